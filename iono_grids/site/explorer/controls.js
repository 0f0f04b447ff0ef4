// A slider and a box for each axis of the variable.

import { axisLabel, describe, spell } from "./words.js";

const create = (name, properties) => Object.assign(document.createElement(name), properties);

export function fillSelect(select, pairs, chosen) {
  const values = [...select.options].map((option) => option.value);
  if (String(values) !== String(pairs.map(([value]) => value))) {
    select.replaceChildren(...pairs.map(([value, text]) => new Option(text, value)));
  }
  select.value = chosen;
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

/** Returns a function that shows a state's values in the new controls. */
export function makeControls(parent, variable, { onSlide, onType }) {
  const rows = variable.axes.map((axis) => {
    const { min, max, value, stop } = stopsOf(variable.rulers[axis]);
    const slider = create("input", {
      type: "range",
      id: `slide-${axis}`,
      min,
      max,
      disabled: min >= max,
    });
    const box = create("input", {
      id: `type-${axis}`,
      ariaLabel: `${axis}, typed`,
      autocomplete: "off",
    });
    slider.addEventListener("input", () => onSlide(axis, value(slider.valueAsNumber)));
    box.addEventListener("change", () => onType(axis, box.value));
    const row = create("div", { className: `axis ${axis}` });
    row.append(create("label", { htmlFor: slider.id, textContent: axisLabel(axis) }), slider, box);
    let shown;
    const show = (at) => {
      if (at[axis] === shown && box === document.activeElement) return; // while it is typed in
      shown = at[axis];
      Object.assign(slider, { value: stop(shown), ariaValueText: describe(axis, shown) });
      box.value = spell(axis, shown);
    };
    return { row, show };
  });
  parent.replaceChildren(...rows.map(({ row }) => row));
  return (at) => rows.forEach(({ show }) => show(at));
}
