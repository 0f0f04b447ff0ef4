// What is shown. The address holds all of it, including values that this variable does not use.
// `at` has the axes and the options. `zoom`, `along`, `colours` and `night` say how it is shown.

import { openProduct } from "./product.js";
import { monthAndHour, picked, POSITION, presentHour, without } from "./variable.js";
import { describe, parse, SETTINGS, spell } from "./words.js";

const PAIRS = { "A position": POSITION, "A transmitter": ["tx_lat", "tx_lon"] };

function numbers(key, text, count, example) {
  const found = text.split(",").map((part) => part.trim() ? Number(part) : NaN);
  if (found.length === count && found.every(Number.isFinite)) return found;
  throw new Error(`“${text}” is not a value of ${key}, which takes numbers such as ${example}`);
}

const DISPLAY = {
  zoom: (text) => numbers("zoom", text, 3, "10,50,90 for the longitude, latitude and width"),
  colours: (text) => numbers("colours", text, 2, "2,14"),
  along: (text) => text,
  night: (text) => numbers("night", text, 1, "0")[0] ? undefined : 0,
};

/** The same state with another variable. A value that it does not cover gives way. */
export function withVariable(state, variable, about) {
  const shown = state.variable.displayed(state.at, about);
  const at = { ...state.at };
  if (!variable.product.isLive && variable.axes.includes("R12")) at.R12 = shown.R12;
  else if (state.variable.product.ownR12 && variable.product.isLive) delete at.R12;
  const colours = variable.name === state.variable.name ? state.colours : undefined;
  return { ...state, variable, colours, at: variable.completed({}, picked(at, Object.keys(at))) };
}

/** Words for the month, the hour or the like that a state could not keep from the values `before`. */
export function whatChanged(before, { variable, at }) {
  const [old, now] = [before, at].map((own) => ({ ...own, ...monthAndHour(own) }));
  const isSameMoment = old.month === now.month && old.UT === now.UT;
  const timed = variable.axes.includes("time") ? ["month", "UT", isSameMoment && "time"] : [];
  const changes = [...timed, ...variable.axes.filter((axis) => axis !== "time")]
    .filter((key) => Math.abs(old[key] - now[key]) > 1e-3)
    .map((key) => `${describe(key, now[key])} in place of ${describe(key, old[key])}`);
  return changes.length ? `This product shows ${changes.join(", and ")}.` : "";
}

function valuesOf(asked, problems) {
  const [at, display] = [{}, {}];
  for (const [key, text] of asked) {
    try {
      if (Object.hasOwn(SETTINGS, key)) at[key] = parse(key, text);
      else if (Object.hasOwn(DISPLAY, key)) display[key] = DISPLAY[key](text);
      else if (!["product", "variable", "part"].includes(key)) {
        throw new Error(`The explorer has no setting “${key}”`);
      }
    } catch (error) {
      problems.push(error.message);
    }
  }
  for (const [words, pair] of Object.entries(PAIRS)) {
    if (pair.filter((key) => key in at).length !== 1) continue;
    problems.push(`${words} needs both ${pair.join(" and ")}`);
    pair.forEach((key) => delete at[key]);
  }
  if ("time" in at && ("month" in at || "UT" in at)) {
    problems.push("A time stands for month and UT, so those are not used");
  }
  return [at, display];
}

/** The state that an address asks for, and words for whatever in it cannot be shown. */
export async function fromAddress(hash, listings) {
  const asked = new URLSearchParams(hash.slice(1));
  const [productName, name, problems] = [asked.get("product"), asked.get("variable"), []];
  const named = listings.find((listing) => listing.name === productName);
  if (productName && !named) problems.push(`There is no product “${productName}” here`);
  const holders = listings.filter((listing) => listing.variables.includes(name));
  // A visitor who names nothing needs no R12 for a product that has the present hour.
  const isCurrent = ({ period }) => period?.[0] <= presentHour() && presentHour() <= period[1];
  const listing = named ?? holders[0] ?? (!hash && listings.find(isCurrent) || listings[0]);
  if (name && !holders.includes(listing)) {
    problems.push(`${listing.name} has no variable “${name}”`);
  }
  const product = await openProduct(listing.name);
  const variable = product.variables[holders.includes(listing) ? name : listing.variables[0]];
  const [at, display] = valuesOf(asked, problems);
  const state = { ...display, variable, at: variable.completed(at, {}) };
  const problem = problems.length ? `${problems.join(". ")}. The rest is shown.` : "";
  return { state, problem: problem || whatChanged(at, state) };
}

/** The values that neither the variable nor its path depends on. */
export function unused({ variable, at }) {
  const users = [variable, ...variable.isPath ? [variable.product.variables.path_reliability] : []];
  const used = users.flatMap((own) => Object.keys(own.given(at)));
  return without(at, [...used, ...POSITION, ...variable.product.ownR12 ? ["R12"] : []]);
}

export function toAddress(state, listings) {
  const { variable, at } = state;
  const own = { ...variable.given(at), ...picked(at, POSITION) };
  const encoded = (text) => encodeURIComponent(text).replaceAll("%3A", ":").replaceAll("%2C", ",");
  const values = Object.entries({ ...without(at, Object.keys(own)), ...own });
  const parts = [
    ["variable", variable.name],
    ...Object.entries(picked(state, Object.keys(DISPLAY))),
    ...values.map(([key, value]) => [key, spell(key, value)]),
  ];
  const { name, isLive } = variable.product;
  if (listings.length > 1 && !isLive) parts.unshift(["product", name]);
  return `#${parts.map(([key, text]) => `${key}=${encoded(text)}`).join("&")}`;
}
