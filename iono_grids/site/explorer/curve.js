// The values at one position along one axis: as a chart, and as CSV.

import { scaleOf } from "./scale.js";
import { axisLabel, shortNumber, spell, withUnits } from "./words.js";

const MOST_NODES = 150;
const DAY = 86400; // s
const BOX = { left: 52, right: 345, top: 10, bottom: 192 };

/** Along time that is the day shown, unless the product has little more than a value a day. */
function nodesAlong(variable, axis, at) {
  let nodes = variable.rulers[axis].values;
  const midnight = Math.floor(at.time / DAY) * DAY;
  const today = axis === "time" ? nodes.filter((t) => t >= midnight && t <= midnight + DAY) : [];
  if (today.length > 2) nodes = today;
  const step = Math.ceil(nodes.length / MOST_NODES);
  return nodes.filter((_, i) => i % step === 0);
}

export async function curveOf(variable, axis, at) {
  const nodes = nodesAlong(variable, axis, at);
  const values = await Promise.all(nodes.map((node) => variable.value({ ...at, [axis]: node })));
  return { variable, axis, at, nodes, values };
}

/** With the columns that lookup reads. A value that is absent is an empty cell. */
export function csvOf({ variable, axis, at, nodes, values }) {
  const axes = variable.allAxes;
  const rows = nodes.map((node, i) => [
    ...axes.map((name) => spell(name, name === axis ? node : at[name])),
    Number.isNaN(values[i]) ? "" : Number(values[i].toPrecision(7)),
  ]);
  return [[...axes, variable.name], ...rows].map((row) => `${row.join(",")}\n`).join("");
}

function shape(name, attributes, textContent = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return Object.assign(element, { textContent });
}

/** The axis's own side of the chart. Times are shown as hours or days from the first midnight. */
function axisSide({ axis, nodes }) {
  const start = axis === "time" ? Math.floor(nodes[0] / DAY) * DAY : 0;
  const [unit, seconds] = nodes.at(-1) - start > 2 * DAY ? ["days", DAY] : ["hours", 3600];
  const number = (node) => axis === "time" ? (node - start) / seconds : node;
  const label = axis === "time" ? `${unit} from ${spell(axis, start)} UT` : axisLabel(axis);
  const steps = axis === "height" ? undefined : [1, 2, 3, 4, 6, 10];
  const scale = scaleOf(
    number(nodes[0]),
    number(nodes.at(-1)),
    axis === "height" && nodes[0] > 0,
    steps,
  );
  return { ...scale, label, place: (node) => scale.share(number(node)) };
}

function valueSide({ variable, values }) {
  const known = values.filter(Number.isFinite);
  const scale = scaleOf(Math.min(...known), Math.max(...known), variable.fallsExponentially);
  return { ...scale, label: withUnits(variable), place: scale.share };
}

/** Height runs upwards. `now` is the value at the state's own place on the axis. */
export function drawCurve(svg, curve, now) {
  const ordered = (pair) => curve.axis === "height" ? pair.toReversed() : pair;
  const [across, up] = ordered([axisSide(curve), valueSide(curve)]);
  const x = (share) => BOX.left + share * (BOX.right - BOX.left);
  const y = (share) => BOX.bottom - share * (BOX.bottom - BOX.top);
  const point = (...pair) => [x(across.place(ordered(pair)[0])), y(up.place(ordered(pair)[1]))];
  const text = (words, x, y, anchor = "middle", more = {}) =>
    shape("text", { x, y, "text-anchor": anchor, ...more }, words);
  const path = curve.values.map((value, i) => {
    if (Number.isNaN(value)) return "";
    const to = point(curve.nodes[i], value);
    return Number.isFinite(curve.values[i - 1]) ? `L${to}` : `M${to}L${to}`;
  }).join("");
  const [cx, cy] = point(curve.at[curve.axis], now);
  svg.setAttribute("aria-label", `${curve.variable.name} along ${curve.axis}`);
  svg.replaceChildren(
    ...across.ticks.flatMap((tick) => [
      shape("path", { class: "grid", d: `M${x(across.share(tick))},${BOX.top}V${BOX.bottom}` }),
      text(shortNumber(tick), x(across.share(tick)), BOX.bottom + 15),
    ]),
    ...up.ticks.flatMap((tick) => [
      shape("path", { class: "grid", d: `M${BOX.left},${y(up.share(tick))}H${BOX.right}` }),
      text(shortNumber(tick), BOX.left - 4, y(up.share(tick)) + 4, "end"),
    ]),
    text(across.label, x(0.5), BOX.bottom + 32),
    text(up.label, -y(0.5), 10, "middle", { transform: "rotate(-90)" }),
    path ? shape("path", { class: "curve", d: path }) : text("No value", x(0.5), y(0.5)),
    ...Number.isFinite(now) ? [shape("circle", { class: "now", cx, cy, r: 4 })] : [],
  );
}
