// The selectors, and a slider and a box for each axis of the variable.

import { fromBox, unmark } from "./boxes.js";
import { create } from "./elements.js";
import { DAY, HOUR, hoursOf, midnightOf, presentHour } from "./variable.js";
import { clock, describe, parse, spell, YEARS } from "./words.js";

const TIME_STEPS = [
  ["−1 day", "A day earlier", -DAY],
  ["−1 h", "An hour earlier", -HOUR],
  ["+1 h", "An hour later", HOUR],
  ["+1 day", "A day later", DAY],
];

/** Each choice is a value, its text and optionally its group. */
export function fillSelect(select, choices, chosen) {
  if (select.dataset.choices !== String(choices)) {
    select.dataset.choices = String(choices);
    const groups = new Map();
    for (const [value, text, label] of choices) {
      if (!groups.has(label)) groups.set(label, create("optgroup", { label }));
      groups.get(label).append(new Option(text, value));
    }
    const all = [...groups.values()];
    select.replaceChildren(...all.length === 1 ? [...all[0].children] : all);
  }
  select.value = chosen;
  // A select cannot wrap its text, so a long title is shown in the element behind it.
  const behind = select.parentElement.querySelector(".chosen");
  if (behind) behind.textContent = select.selectedOptions[0]?.text;
}

/** A slider stops at the nodes, but passes through R12, of which products have few. */
function stopsOf(ruler) {
  const count = ruler.values.length;
  if (ruler.axis !== "R12" || count === 1) {
    return {
      min: 0,
      max: count - 1,
      value: (stop) => ruler.values[stop],
      stop: (value) => ruler.nearest(value),
    };
  }
  const [min, max] = ruler.extends
    ? [0, Math.max(ruler.cap, ruler.values.at(-1))]
    : [ruler.values[0], ruler.values.at(-1)];
  return { min: Math.ceil(min), max: Math.floor(max), value: Number, stop: Number };
}

/** Returns a function that puts a value in the box, unless the user is typing there. */
function watched(box, axis, onType, guarded) {
  const apply = guarded(() => fromBox(box, () => onType(axis, box.value)));
  // A browser reports a date after each key, so an unfinished one waits until the box is left.
  box.addEventListener(
    "change",
    () => box.validity.valid && (box.value || box.type === "text") && apply(),
  );
  box.addEventListener("blur", () => box.validity.valid || apply());
  let shown;
  return (value) => {
    if (value === shown && (box === document.activeElement || box.ariaInvalid)) return;
    shown = value;
    unmark(box);
    const text = value === undefined ? "" : axis === "UT" ? clock(value) : spell(axis, value);
    if (box.value !== text) box.value = text;
  };
}

function sliderRow(variable, axis, { onMove, onType, guarded }) {
  const ruler = variable.rulers[axis];
  const { min, max, value, stop } = stopsOf(ruler);
  const disabled = min >= max;
  const slider = create("input", { type: "range", id: `slide-${axis}`, min, max, disabled });
  const box = create("input", {
    id: `type-${axis}`,
    ariaLabel: `${axis}, typed`,
    autocomplete: "off",
  });
  slider.addEventListener("input", () => onMove({ [axis]: value(slider.valueAsNumber) }, axis));
  const [row, showInBox] = [
    create("div", { className: `axis ${axis}` }),
    watched(box, axis, onType, guarded),
  ];
  row.append(create("label", { htmlFor: slider.id, textContent: ruler.label }), slider, box);
  const show = ({ [axis]: now }) => {
    showInBox(now);
    if (now === undefined) return;
    Object.assign(slider, { value: stop(now), ariaValueText: describe(axis, now) });
  };
  return { row, show };
}

function dateRow(variable, { onMove, onStep, onType, guarded }) {
  const [min, max] = [`${YEARS[0]}-01-01T00:00`, `${YEARS[1]}-12-31T23:59`];
  const box = create("input", { id: "type-time", type: "datetime-local", min, max });
  const showInBox = watched(box, "time", onType, guarded);
  const button = (textContent, title, onclick) => create("button", { textContent, title, onclick });
  const steps = TIME_STEPS.map(([text, title, step]) => button(text, title, () => onStep(step)));
  const now = () => onMove({ time: presentHour(), R12: undefined });
  const buttons = create("span", { className: "steps" });
  buttons.append(...steps, button("Now", "The present hour", now));
  const row = create("div", { className: "date" });
  const label = create("label", { htmlFor: box.id, textContent: variable.rulers.time.label });
  row.append(label, box, buttons);
  const show = ({ time }) => {
    showInBox(time);
    steps[0].disabled = steps.at(-1).disabled = time === undefined; // a month has no days
  };
  return { row, show };
}

/** A product along time has one control for the date, and one for the hour of that day. */
function dayRows(variable, { onMove, guarded }) {
  const { values } = variable.rulers.time;
  const dateOf = (time) => spell("time", time).slice(0, 10);
  const [min, max] = [values[0], values.at(-1)].map(dateOf);
  const date = create("input", { id: "type-date", type: "date", min, max });
  const slider = create("input", { type: "range", id: "slide-time", min: 0 });
  const hour = create("input", { id: "type-time", ariaLabel: "UT, typed", autocomplete: "off" });
  let shown, stops;
  const moveTo = (time) => onMove({ time: Math.min(Math.max(time, values[0]), values.at(-1)) });
  const typedDate = () => onMove({ time: parse("time", date.value) + shown - midnightOf(shown) });
  const typedHour = (_, text) =>
    onMove({ time: midnightOf(shown) + Math.round(parse("UT", text) * HOUR) });
  date.addEventListener("change", guarded(typedDate));
  slider.addEventListener("input", () => onMove({ time: stops[slider.valueAsNumber] }, "time"));
  const showHour = watched(hour, "UT", typedHour, guarded);
  const buttons = create("span", { className: "steps" });
  for (const [textContent, title, step] of [TIME_STEPS[0], TIME_STEPS.at(-1)]) {
    buttons.append(create("button", { textContent, title, onclick: () => moveTo(shown + step) }));
  }
  const [dateRow, hourRow] = ["date", "axis"].map((className) => create("div", { className }));
  dateRow.append(create("label", { htmlFor: date.id, textContent: "date" }), date, buttons);
  hourRow.append(create("label", { htmlFor: slider.id, textContent: "UT [h]" }), slider, hour);
  const row = create("div");
  row.append(dateRow, hourRow);
  const show = ({ time }) => {
    [shown, stops] = [time, variable.timesOfDay(time)];
    if (date.value !== dateOf(time)) date.value = dateOf(time);
    showHour(hoursOf(time));
    Object.assign(slider, { max: Math.max(stops.length - 1, 0), disabled: stops.length < 2 });
    slider.value = Math.max(stops.findLastIndex((stop) => stop <= time), 0);
    slider.ariaValueText = describe("time", time);
  };
  return { row, show };
}

/** Returns a function that shows a state's values in the new controls. */
export function makeControls(parent, variable, handlers) {
  const timeRows = variable.product.isLive ? dateRow : dayRows;
  const rows = variable.axes.map((axis) =>
    axis === "time" ? timeRows(variable, handlers) : sliderRow(variable, axis, handlers)
  );
  parent.replaceChildren(...rows.map(({ row }) => row));
  return (at) => rows.forEach(({ show }) => show(at));
}
