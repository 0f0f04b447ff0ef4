// A radio path's day: hour against frequency, as `iono-grids path` draws it.

import { create, shape, text } from "./elements.js";
import { colourOf, COLOURS, scaleOf } from "./scale.js";

const BOX = { left: 34, right: 322, top: 22, bottom: 222 };
const BAR = { top: 258, height: 8 };
const DASHES = { path_MUF_lower: "5 3", path_MUF: "none", path_MUF_upper: "1.5 3" };
const KEYS = [2, 116, 198, 316]; // where each curve's label starts
const HATCH = 0xff999999; // grey
const share = (percent) => percent / 100;

function picture(rows, scatter) {
  const canvas = create("canvas", { width: rows[0].length, height: rows.length });
  const image = new ImageData(canvas.width, canvas.height);
  const colour = (value, i, j) =>
    value === null ? 0 : scatter[i][j] && (i + j) % 4 === 0 ? HATCH : colourOf(share(value));
  const colours = rows.map((row, i) => row.map((value, j) => colour(value, i, j))).reverse().flat();
  new Uint32Array(image.data.buffer).set(colours);
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** A line that shows on every colour. */
const outlined = (d, name) =>
  ["edge", "line"].map((kind) =>
    shape("path", { class: `${kind} ${name}`, d, "stroke-dasharray": DASHES[name] ?? "none" })
  );

function colourBar() {
  const x = (value) => BOX.left + share(value) * (BOX.right - BOX.left);
  const gradient = shape("linearGradient", { id: "strengths" });
  gradient.append(
    ...COLOURS.map((colour, i) =>
      shape("stop", { offset: i / (COLOURS.length - 1), "stop-color": `rgb(${colour})` })
    ),
  );
  const size = { x: BOX.left, y: BAR.top, width: BOX.right - BOX.left, height: BAR.height };
  return [
    gradient,
    shape("rect", { ...size, fill: "url(#strengths)" }),
    ...scaleOf(0, 100).ticks.map((tick) => text(tick, x(tick), BAR.top + 20)),
    text("days on which the link works [%]", (BOX.left + BOX.right) / 2, BAR.top + 34),
  ];
}

/** `UT` is the hour that the map shows. */
export function drawPathChart(svg, path, UT) {
  const { hours, frequencies, reliability, scatterCells, curves, bands } = path;
  const highest = 1.25 * Math.max(...curves.flatMap(({ values }) => values));
  const rows = reliability.filter((_, i) => frequencies[i] <= highest);
  const [bottom, top] = [frequencies[0], frequencies[rows.length - 1]];
  const x = (hour) => BOX.left + hour / 24 * (BOX.right - BOX.left);
  const y = (f) =>
    BOX.bottom - (Math.min(f, top) - bottom) / (top - bottom) * (BOX.bottom - BOX.top);
  const line = (values) =>
    values.map((f, j) => f ? `${values[j - 1] ? "L" : "M"}${[x(hours[j]), y(f)]}` : "").join("");
  // Each pixel is centred on its hour, so half of the first and of the last is cut off.
  const frame = shape("svg", {
    x: BOX.left,
    y: BOX.top,
    width: BOX.right - BOX.left,
    height: BOX.bottom - BOX.top,
    viewBox: `0.5 0.5 ${hours.length - 1} ${rows.length - 1}`,
    preserveAspectRatio: "none",
  });
  frame.append(
    shape("image", { href: picture(rows, scatterCells), width: hours.length, height: rows.length }),
  );
  const inside = (f) => f >= bottom && f <= top;
  svg.replaceChildren(
    frame,
    ...Object.entries(bands).filter(([, f]) => inside(f)).flatMap(([name, f]) => [
      shape("path", { class: "band", d: `M${BOX.left},${y(f)}H${BOX.right}` }),
      text(name, BOX.right + 3, y(f) + 2.5, "start", { "font-size": 8 }),
    ]),
    ...curves.flatMap(({ name, label, values }, i) => [
      ...outlined(line(values), name),
      ...outlined(`M${KEYS[i]},9h12`, name),
      text(label, KEYS[i] + 16, 12, "start", { "font-size": 8 }),
    ]),
    shape("path", { class: "hour", d: `M${x(UT)},${BOX.top}V${BOX.bottom}` }),
    ...[0, 3, 6, 9, 12, 15, 18, 21, 24].map((hour) => text(hour, x(hour), BOX.bottom + 13)),
    ...scaleOf(bottom, top).ticks.filter(inside).map((f) => text(f, BOX.left - 4, y(f) + 4, "end")),
    text("UT [h]", x(12), BOX.bottom + 27),
    text("frequency [MHz]", -y((bottom + top) / 2), 10, "middle", { transform: "rotate(-90)" }),
    ...colourBar(),
  );
}
