// Meridians and parallels over the map, with their labels.

import { shape, text } from "./elements.js";

const STEPS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 90]; // degrees
const LEAST_GAP = 58; // pixels between lines
const MARGIN = 12; // pixels from the edge, within which a line is left out

function named(angle, [positive, negative]) {
  const value = Number((angle - 360 * Math.round(angle / 360)).toFixed(2));
  return `${Math.abs(value)}°${value % 180 ? (value > 0 ? positive : negative) : ""}`;
}

export function drawGraticule(svg, { width, height, west, north, pixelsPerDegree }) {
  const step = STEPS.find((size) => size * pixelsPerDegree >= LEAST_GAP) ?? STEPS.at(-1);
  const lines = (start, length) =>
    Array.from({ length: length / pixelsPerDegree / step + 2 }, (_, i) => {
      const angle = (Math.floor(start / step) + i) * step;
      return [angle, (angle - start) * pixelsPerDegree];
    }).filter(([, at]) => at > MARGIN && at < length - MARGIN);
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  svg.replaceChildren(
    ...lines(west, width).flatMap(([lon, x]) => [
      shape("path", { d: `M${x},0V${height}` }),
      text(named(lon, "EW"), x, height - 4),
    ]),
    ...lines(-north, height).flatMap(([south, y]) => [
      shape("path", { d: `M0,${y}H${width}` }),
      text(named(-south, "NS"), 3, y - 2, "start"),
    ]),
  );
}
