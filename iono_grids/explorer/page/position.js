// The panel beside the map: the value at the chosen position, and its curve.

import { fillSelect } from "./controls.js";
import { csvOf, drawCurve } from "./curve.js";
import { $, create } from "./elements.js";
import { Abandoned } from "./fetching.js";
import { describe, meaningfulNumber, sentence } from "./words.js";

let curve;

function say(name, headline, detail, exact = "") {
  $("#value").replaceChildren(
    create("span", { className: "name", textContent: name }),
    create("strong", { textContent: headline, title: exact }),
    ` ${detail}`,
  );
  $("#tapped").textContent = headline;
}

async function valueAt(variable, at) {
  if (Math.abs(at.lat) > 90) throw new RangeError(`lat = ${at.lat} must be from -90 to 90`);
  const { 0: value, warnings = [] } = await variable.values(at);
  const doubts = variable.doubts(at, Object.keys(variable.given(at)));
  const notes = [
    `${Object.entries(variable.given(at)).map((pair) => describe(...pair)).join(", ")}.`,
    variable.isEquatorial ? "It holds over the geomagnetic equator only." : "",
    ...doubts.map(sentence),
    Number.isNaN(value) ? variable.comment : "",
  ];
  const number = `${variable.name} = ${meaningfulNumber(value, variable)} ${variable.units}`;
  const headline = Number.isNaN(value) ? `No value of ${variable.name} here` : number;
  const exact = Number.isNaN(value) ? "" : value.toPrecision(7);
  const name = variable.longName.replace(", monthly median", "");
  say(sentence(name).slice(0, -1), headline, notes.join(" "), exact);
  return { value, warnings };
}

/** Returns the value and the model's warnings. No earlier value is left standing if this fails. */
export async function showValue({ variable, at }) {
  if (variable.lacksTransmitter?.(at)) {
    return say("", "", "Click the map to place the transmitter, or type its position or locator.");
  }
  if (at.lat === undefined) return say("", "", "Click the map, or type a position, for its value.");
  try {
    return await valueAt(variable, at);
  } catch (error) {
    if (!(error instanceof Abandoned)) say("", "No value", `${error.message}.`);
    if (!(error instanceof RangeError)) throw error;
  }
}

function chosenAxis({ variable, at, along }) {
  const axes = variable.curveAxes(at);
  const wanted = [along, "height", "frequency", "time", variable.dayAxis];
  const axis = wanted.find((axis) => axes.includes(axis)) ?? axes[0];
  fillSelect($("#along"), axes.map((name) => [name, variable.rulers[name].label]), axis);
  return axis;
}

/** `found` is what `showValue` has returned. */
export async function showCurve(state, found) {
  const { variable, at } = state;
  const axis = found && chosenAxis(state);
  let next;
  try {
    const nodes = axis && variable.nodesAlong(axis, at);
    next = axis && { variable, axis, at, nodes, values: await variable.values(at, axis, nodes) };
    if (next) drawCurve($("#chart"), next, found.value);
  } catch (error) {
    if (error instanceof Abandoned) next = curve;
    if (!(error instanceof RangeError)) throw error;
  } finally {
    curve = next;
    $("#curve").hidden = !curve;
  }
}

export function downloadCurve() {
  const href = URL.createObjectURL(new Blob([csvOf(curve)], { type: "text/csv" }));
  create("a", { href, download: `${curve.variable.name}-along-${curve.axis}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
