// The panel beside the map: the value at the chosen position, its curve and its radio path.

import { fillSelect } from "./controls.js";
import { csvOf, drawCurve } from "./curve.js";
import { $, create } from "./elements.js";
import { drawPathChart } from "./path-chart.js";
import { describe, fullNumber, sentence } from "./words.js";

let curve;

function say(headline, detail) {
  $("#value").replaceChildren(create("strong", { textContent: headline }), ` ${detail}`);
}

function chosenAxis(variable, at) {
  const axes = variable.curveAxes(at);
  const wanted = [
    curve?.variable.name === variable.name && $("#along").value,
    "height",
    "frequency",
    "time",
    variable.dayAxis,
  ];
  const axis = wanted.find((axis) => axes.includes(axis)) ?? axes[0];
  fillSelect($("#along"), axes.map((name) => [name, variable.rulers[name].label]), axis);
  return axis;
}

async function showValue(variable, at) {
  if (Math.abs(at.lat) > 90) throw new RangeError(`lat = ${at.lat} is beyond the pole`);
  const { 0: value, warnings = [] } = await variable.values(at);
  const doubts = variable.doubts(at, Object.keys(variable.given(at)));
  const notes = [
    `${Object.entries(variable.given(at)).map((pair) => describe(...pair)).join(", ")}.`,
    variable.isEquatorial ? "It holds over the geomagnetic equator only." : "",
    ...doubts.map(sentence),
    Number.isNaN(value) ? variable.comment : "",
  ];
  const number = `${variable.name} = ${fullNumber(value)} ${variable.units}`;
  say(Number.isNaN(value) ? `No value of ${variable.name} here` : number, notes.join(" "));
  return { value, warnings };
}

/** Returns the model's warnings. Nothing of an earlier state is left standing if this one fails. */
export async function showPosition({ variable, at }) {
  let [found, next] = [];
  try {
    if (variable.lacksTransmitter?.(at)) {
      say("", "Click the map to place the transmitter, or type its position or locator.");
    } else if (at.lat === undefined) say("", "Click the map, or type a position, for its value.");
    else {
      found = await showValue(variable, at);
      const axis = chosenAxis(variable, at);
      const nodes = axis && variable.nodesAlong(axis, at);
      next = axis && { variable, axis, at, nodes, values: await variable.values(at, axis, nodes) };
      if (next) drawCurve($("#chart"), next, found.value);
    }
  } catch (error) {
    if (!found) say("No value", `${error.message}.`);
    if (!(error instanceof RangeError)) throw error;
  } finally {
    curve = next;
    $("#curve").hidden = !curve;
  }
  return found?.warnings;
}

export function showPath({ variable, at }, path) {
  $("#path").hidden = !path;
  if (!path) return;
  $("#path figcaption").textContent = path.outline;
  drawPathChart($("#path-chart"), path, variable.displayed(at).UT);
}

export function downloadCurve() {
  const href = URL.createObjectURL(new Blob([csvOf(curve)], { type: "text/csv" }));
  create("a", { href, download: `${curve.variable.name}-along-${curve.axis}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
