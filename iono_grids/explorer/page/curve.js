// The values at one position along one axis: as a chart, and as CSV.

import { shape, text } from "./elements.js";
import { profileScale, scaleOf } from "./scale.js";
import { DAY, HOUR, midnightOf } from "./variable.js";
import { shortNumber, spell, withUnits } from "./words.js";

const BOX = { left: 52, right: 345, top: 10, bottom: 192 };

/** With the columns that lookup reads. A value that is absent is an empty cell. */
export function csvOf({ variable, axis, at, nodes, values }) {
  const axes = Object.keys(variable.given({ ...at, [axis]: nodes[0] }));
  const quoted = (cell) => /[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const rows = nodes.map((node, i) => [
    ...axes.map((name) => spell(name, name === axis ? node : at[name])),
    Number.isNaN(values[i]) ? "" : Number(values[i].toPrecision(7)),
  ]);
  return [[...axes, variable.name], ...rows].map((row) => `${row.map(quoted).join(",")}\n`).join(
    "",
  );
}

/** The axis's own side of the chart. Times are shown as hours or days from the first midnight. */
function axisSide({ variable, axis, nodes }) {
  const start = axis === "time" ? midnightOf(nodes[0]) : 0;
  const [unit, seconds] = nodes.at(-1) - start > 2 * DAY ? ["days", DAY] : ["hours", HOUR];
  const number = (node) => axis === "time" ? (node - start) / seconds : node;
  const label = axis === "time"
    ? `${unit} from ${spell(axis, start)} UT`
    : variable.rulers[axis].label;
  if (axis === "height" && nodes[0] < 200 && nodes.at(-1) > 2000) {
    const scale = profileScale(nodes.at(-1));
    return { ...scale, label, place: scale.share };
  }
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

/** Leave out values, such as −600 dB, that would flatten the rest of the chart. */
function withinShown(curve, value) {
  const [lowest, highest] = curve.variable.shown;
  const kept = (one) => one < (lowest ?? -Infinity) || one > (highest ?? Infinity) ? NaN : one;
  return [{ ...curve, values: curve.values.map(kept) }, kept(value)];
}

/** Height runs upwards. `value` is that at the state's own place on the axis. */
export function drawCurve(svg, whole, value) {
  const [curve, now] = withinShown(whole, value);
  const ordered = (pair) => curve.axis === "height" ? pair.toReversed() : pair;
  const [across, up] = ordered([axisSide(curve), valueSide(curve)]);
  const x = (share) => BOX.left + share * (BOX.right - BOX.left);
  const y = (share) => BOX.bottom - share * (BOX.bottom - BOX.top);
  const point = (...pair) => [x(across.place(ordered(pair)[0])), y(up.place(ordered(pair)[1]))];
  const path = curve.values.map((value, i) => {
    if (Number.isNaN(value)) return "";
    const to = point(curve.nodes[i], value);
    return Number.isFinite(curve.values[i - 1]) ? `L${to}` : `M${to}L${to}`;
  }).join("");
  const [cx, cy] = point(curve.at[curve.axis], now);
  const gap = whole.values.some(Number.isFinite) ? "No value in the useful range" : "No value";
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
    path ? shape("path", { class: "curve", d: path }) : text(gap, x(0.5), y(0.5)),
    ...Number.isFinite(cx + cy + now) ? [shape("circle", { class: "now", cx, cy, r: 4 })] : [],
  );
}
