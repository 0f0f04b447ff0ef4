// The panel beside the map: the value at the chosen position, and its curve.

import { fillSelect } from "./controls.js";
import { csvOf, curveOf, drawCurve } from "./curve.js";
import { axisLabel, describe, fullNumber } from "./words.js";

const $ = (selector) => document.querySelector(selector);
let curve;

function say(headline, detail) {
  const strong = Object.assign(document.createElement("strong"), { textContent: headline });
  $("#value").replaceChildren(strong, ` ${detail}`);
}

function chosenAxis(variable) {
  const axes = variable.axes.filter((axis) => variable.rulers[axis].values.length > 1);
  const wanted = [
    curve?.variable === variable && $("#along").value,
    "height",
    "frequency",
    variable.dayAxis,
  ];
  const axis = wanted.find((axis) => axes.includes(axis)) ?? axes[0];
  fillSelect($("#along"), axes.map((name) => [name, axisLabel(name)]), axis);
  return axis;
}

async function showValue(variable, at) {
  if (Math.abs(at.lat) > 90) throw new RangeError(`lat = ${at.lat} is beyond the pole`);
  const value = await variable.value(at);
  const axes = variable.allAxes;
  const wide = axes.filter((axis) => variable.bracket(axis, at[axis]).isWide);
  const notes = [
    `${axes.map((axis) => describe(axis, at[axis])).join(", ")}.`,
    variable.isEquatorial ? "It holds over the geomagnetic equator only." : "",
    wide.length
      ? `The product's nodes of ${wide.join(" and ")} are too far apart to trust this.`
      : "",
    Number.isNaN(value) ? variable.comment : "",
  ];
  const number = `${variable.name} = ${fullNumber(value)} ${variable.units}`;
  say(Number.isNaN(value) ? `No value of ${variable.name} here` : number, notes.join(" "));
  return value;
}

/** Nothing of an earlier state is left standing if this one fails. */
export async function showPosition({ variable, at }) {
  let [value, next] = [];
  try {
    if (at.lat === undefined) return say("", "Click the map, or type a position, for its value.");
    value = await showValue(variable, at);
    const axis = chosenAxis(variable);
    next = axis && await curveOf(variable, axis, at);
    if (next) drawCurve($("#chart"), next, value);
  } catch (error) {
    if (value === undefined) say("No value", `${error.message}.`);
    if (!(error instanceof RangeError)) throw error;
  } finally {
    curve = next;
    $("#curve").hidden = !curve;
  }
}

export function downloadCurve() {
  const href = URL.createObjectURL(new Blob([csvOf(curve)], { type: "text/csv" }));
  const download = `${curve.variable.name}-along-${curve.axis}.csv`;
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
