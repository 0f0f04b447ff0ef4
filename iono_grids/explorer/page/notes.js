// The words under the map, which say what its numbers are.

import { $, create } from "./elements.js";
import { sentence } from "./words.js";

function activity({ variable, at }, about) {
  if (!variable.product.isLive || !("time" in at) || !("R12" in variable.rulers)) return "";
  if ("R12" in at) return "R12 is your own. Empty its box to take it from the date.";
  return `R12 follows from the date${about.isPredicted ? ", and is a prediction" : ""}.`;
}

export function showNotes(state, about, warnings) {
  const kind = state.variable.hasSoundings
    ? `It is an estimate for that day.${
      about.stations.length ? " Triangles mark the stations." : ""
    }`
    : "It is a median climatology, and not the weather of a day.";
  $("#source").textContent = `Source: ${about.source}. ${kind}`;
  $("#activity").textContent = activity(state, about);
  $("#warnings").replaceChildren(
    ...[...new Set(warnings)].map((words) => create("li", { textContent: sentence(words) })),
  );
}
