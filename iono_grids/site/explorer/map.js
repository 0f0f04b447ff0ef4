// Draw the map: its colours, coastlines, day-night line, marker and colour bar.

import { raster } from "./raster.js";
import { COLOURS, scaleOf, tightened } from "./scale.js";
import { shortNumber, withUnits } from "./words.js";

const NO_VALUE = "#d9d9d9";
const RADIANS = Math.PI / 180;
const DAY = 86400; // s

/** The points at which the Sun is on the horizon, if the state says where the Sun is. */
export function dayNightLine(at, world) {
  let [day, UT] = [at.day_of_year ?? world.midMonth[at.month - 1], at.UT];
  if (at.time !== undefined) {
    const newYear = Date.UTC(new Date(at.time * 1000).getUTCFullYear(), 0) / 1000;
    [day, UT] = [Math.floor((at.time - newYear) / DAY) + 1, (at.time - newYear) % DAY / 3600];
  }
  if (day === undefined || UT === undefined) return [];
  const [declination, noon] = [world.declination, world.noonHourAngle].map((all) =>
    all[Math.round(day) - 1]
  );
  return Array.from({ length: 1441 }, (_, i) => {
    const lon = i / 4 - 180;
    const hourAngle = (15 * (UT - 12) + lon + noon) * RADIANS;
    return [lon, Math.atan(-Math.cos(hourAngle) / Math.tan(declination * RADIANS)) / RADIANS];
  });
}

function trace(context, lines, view) {
  context.beginPath();
  for (const turn of [-360, 0, 360]) {
    for (const line of lines) {
      line.forEach(([lon, lat], i) => {
        // The coast is cut along the date line, and those cuts are not coasts.
        const isCut = !i || Math.abs(lon - line[i - 1][0]) > 180 ||
          Math.abs(lon) + Math.abs(line[i - 1][0]) > 359.9;
        const [x, y] = [lon + turn - view.west, view.north - lat].map((d) =>
          d * view.pixelsPerDegree
        );
        context[isCut ? "moveTo" : "lineTo"](x, y);
      });
    }
  }
}

function stroke(context, strokeStyle, lineWidth, dashes = []) {
  Object.assign(context, { strokeStyle, lineWidth });
  context.setLineDash(dashes);
  context.stroke();
}

function drawLines(context, at, view, world) {
  trace(context, world.coasts, view);
  stroke(context, "#111", 0.8);
  trace(context, [dayNightLine(at, world)], view);
  stroke(context, "#333", 3, [7, 4]);
  stroke(context, "#fff", 1.5, [7, 4]);
  if (at.lat === undefined) return;
  const east = ((at.lon - view.west) % 360 + 360) % 360;
  context.beginPath();
  context.arc(
    east * view.pixelsPerDegree,
    (view.north - at.lat) * view.pixelsPerDegree,
    5,
    0,
    2 * Math.PI,
  );
  stroke(context, "#fff", 5);
  stroke(context, "#e8590c", 2.5);
}

function drawLegend(variable, scale) {
  const stops = COLOURS.map((colour) => `rgb(${colour})`);
  document.querySelector("#colour-bar").style.background = `linear-gradient(to right, ${stops})`;
  document.querySelector("#legend-title").textContent = `${
    withUnits(variable)
  }: ${variable.longName}`;
  document.querySelector("#ticks").replaceChildren(...scale.ticks.map((tick) => {
    const label = Object.assign(document.createElement("span"), { textContent: shortNumber(tick) });
    label.style.left = `${100 * scale.share(tick)}%`;
    return label;
  }));
}

/** If the values cannot be had, the map is left grey, and never as it was. */
export async function drawMap(viewport, variable, at, world) {
  const { canvas, span } = viewport;
  const width = Math.max(canvas.clientWidth, 2);
  const view = {
    width,
    height: Math.round(width / 2),
    west: viewport.lonAt(0),
    north: viewport.latAt(0),
    pixelsPerDegree: width / span,
  };
  let [scale, picture, words] = [scaleOf(NaN, NaN), null, "The map could not be drawn"];
  try {
    const range = await variable.range(at);
    scale = tightened(scaleOf(...range, variable.units === "m⁻³"), ...range);
    const image = await raster(variable, at, scale, view, world);
    [picture, words] = image
      ? [await createImageBitmap(image), ""]
      : [null, "No value on this map"];
  } finally {
    Object.assign(canvas, {
      width: width * devicePixelRatio,
      height: view.height * devicePixelRatio,
    });
    const context = canvas.getContext("2d");
    context.scale(devicePixelRatio, devicePixelRatio);
    context.fillStyle = NO_VALUE;
    context.fillRect(0, 0, width, view.height);
    if (picture) context.drawImage(picture, 0, 0);
    drawLines(context, at, view, world);
    Object.assign(context, {
      fillStyle: "#111",
      font: "bold 16px sans-serif",
      textAlign: "center",
    });
    context.fillText(words, width / 2, 24);
    canvas.setAttribute("aria-label", words || `Map of ${variable.name}`);
    drawLegend(variable, scale);
  }
}
