// The boxes for places and for the station. A box changes only when its own value does.

import { fromBox, unmark } from "./boxes.js";
import { $ } from "./elements.js";
import { json } from "./fetching.js";
import { parse, SETTINGS, spell } from "./words.js";

const ENDS = { transmitter: ["tx_lat", "tx_lon"], receiver: ["lat", "lon"] };
export const STATION_KEYS = [...document.querySelectorAll("[data-option]")].map(({ id }) => id);
const filled = {}; // the text that the state last gave each box

function fill(id, text) {
  if (filled[id] === text) return;
  $(`#${id}`).value = filled[id] = text;
  unmark($(`#${id}`));
}

/** Read a box. The next state then fills it, even if its value stays the same. */
export async function taken(id, read) {
  const value = await fromBox($(`#${id}`), () => read($(`#${id}`).value));
  filled[id] = undefined;
  return value;
}

export function fillChoices() {
  for (const key of STATION_KEYS) {
    $(`#${key}`).append(...(SETTINGS[key].choices ?? []).map((own) => new Option(own, own)));
  }
}

export function showForms({ variable, at, colours, night }) {
  for (const axis of ENDS.receiver) fill(axis, axis in at ? spell(axis, at[axis]) : "");
  for (const [id, axes] of Object.entries(ENDS)) {
    fill(id, axes[0] in at ? axes.map((axis) => spell(axis, at[axis])).join(", ") : "");
  }
  for (const key of STATION_KEYS) fill(key, spell(key, at[key] ?? SETTINGS[key].usual));
  $("#long-path").checked = Boolean(at.long_path);
  $("#modern").checked = at.maps === "modern";
  $("#lock").checked = Boolean(colours);
  $("#night").checked = night !== 0;
  $("#station").hidden = $("#equipment").hidden = !variable.isPath;
  $("#position").hidden = Boolean(variable.isPath);
  $("#modern").parentElement.hidden = !variable.options?.includes("maps");
  $("#environment").parentElement.hidden = !variable.isPath &&
    !variable.options?.includes("environment");
}

/** The ends of a path that have been typed and not yet applied. `replaced` is not read. */
export async function typedEnds({ folder }, replaced) {
  const found = {};
  const place = (text) =>
    text.trim() && json(`${folder}/place.json?text=${encodeURIComponent(text)}`);
  for (const [id, axes] of Object.entries(ENDS)) {
    if ($(`#${id}`).value === filled[id]) continue;
    const typed = await taken(id, id === replaced ? () => "" : place);
    if (typed) axes.forEach((axis, i) => found[axis] = Number(typed[i].toFixed(4)));
  }
  return found;
}

export async function typedPosition() {
  const read = (axis) => fromBox($(`#${axis}`), () => parse(axis, $(`#${axis}`).value));
  const [lat, lon] = await Promise.all(ENDS.receiver.map(read));
  for (const axis of ENDS.receiver) filled[axis] = undefined;
  return { lat, lon };
}
