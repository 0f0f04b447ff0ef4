// The words under the map, which say what its numbers are.

import { $, create } from "./elements.js";
import { unused } from "./state.js";
import { describe, sentence } from "./words.js";

function activity({ variable, at }, about) {
  if (!variable.product.isLive && about.R12 !== undefined) {
    return `For this date the product used the smoothed sunspot number R12 = ${about.R12}.`;
  }
  if (!variable.product.isLive || !("time" in at) || !("R12" in variable.rulers)) return "";
  if ("R12" in at) return "R12 is your own. Empty its box to take it from the date.";
  return `R12 follows from the date${about.isPredicted ? ", and is a prediction" : ""}.`;
}

function dailyIndices({ product }, { isObserved, isForecast }) {
  if (isObserved !== false) return isObserved && "This day's flux and ap were observed.";
  const basis = isForecast ? "your forecast" : "a quiet, typical day";
  const shown = product.isLive ? basis : "a forecast or a quiet day";
  return `This day's flux and ap are not observed, so the modern maps show ${shown}.`;
}

function remarks(state, about) {
  const { variable, at } = state;
  const kept = Object.entries(unused(state)).map((pair) => describe(...pair));
  return [
    activity(state, about),
    about.cap && variable.displayed(at, about).R12 > about.cap &&
    `R12 is above the cap of ${about.cap}, from which foF2 and M(3000)F2 no longer change.`,
    dailyIndices(state.variable, about),
    kept.length && `This variable does not use ${kept.join(", ")}.`,
  ].filter(Boolean).join(" ");
}

function kind({ variable, at }, { stations, isObserved }) {
  if (variable.measured.length && "time" in at) {
    return `It is an estimate for that day.${
      stations.length ? " Triangles mark the stations." : ""
    }`;
  }
  return isObserved
    ? "It is a median for that day's indices, and not a measurement."
    : "It is a median climatology, and not the weather of a day.";
}

export function showNotes(state, about, warnings) {
  const dated = "time" in state.at ? [] : state.variable.measured;
  const all = [...warnings, ...dated.map((key) => `${key} belong to dates, so a month has none`)];
  $("#source").textContent = `Source: ${about.source}. ${kind(state, about)}`;
  $("#activity").textContent = remarks(state, about);
  $("#warnings").replaceChildren(
    ...[...new Set(all)].map((words) => create("li", { textContent: sentence(words) })),
  );
}
