// What stored and live variables share. `at` holds the value of each axis that is shown.

import { floats, json } from "./fetching.js";
import { spell } from "./words.js";

export const POSITION = ["lat", "lon"];
export const HOUR = 3600; // s
export const DAY = 24 * HOUR;
const ONLY_NODE = { low: 0, high: 0, fraction: 0 };

export const midnightOf = (time) => Math.floor(time / DAY) * DAY;
export const mix = (low, high, fraction) => low + fraction * (high - low);
const wrapped = (value, period) => (value % period + period) % period;

export const monthOf = (time) => new Date(time * 1000).getUTCMonth() + 1;
export const hoursOf = (time) => Number(((time - midnightOf(time)) / HOUR).toFixed(4));
export const presentHour = () => Math.floor(Date.now() / 1000 / HOUR) * HOUR;
export const monthAndHour = ({ time, month, UT }) =>
  time === undefined ? { month, UT } : { month: monthOf(time), UT: hoursOf(time) };

function blendOf({ isWhole, cycle }) {
  if (isWhole) return (low, high, fraction) => fraction < 0.5 ? low : high;
  if (!cycle) return mix;
  const [least, period] = cycle;
  return (low, high, fraction) => {
    const turn = wrapped(high - low + period / 2, period) - period / 2;
    return wrapped(low + fraction * turn - least, period) + least;
  };
}

export const picked = (at, keys) =>
  Object.fromEntries(keys.filter((key) => at[key] !== undefined).map((key) => [key, at[key]]));

export const without = (at, keys) =>
  picked(at, Object.keys(at).filter((key) => !keys.includes(key)));

export class Variable {
  constructor(product, described) {
    Object.assign(this, described, { product, blend: blendOf(described) });
    this.positionAxes = POSITION.filter((axis) => axis in this.rulers);
  }

  /** The address of one of the variable's files. A field may hold a list of values. */
  address(file, fields = {}) {
    const query = Object.entries(fields).map(([key, values]) =>
      `&${key}=${[values].flat().map((value) => encodeURIComponent(spell(key, value)))}`
    );
    return `${this.product.folder}/${this.name}/${file}?v=${this.product.version}${query.join("")}`;
  }

  /** Give a typed value back, or throw an error that says why this variable cannot take it. */
  accepted(axis, value) {
    const [low, high] = this.limits?.[axis] ?? [];
    if (!(value < low || value > high)) return value;
    throw new Error(`For ${this.name}, the ${this.rulers[axis].label} is from ${low} to ${high}`);
  }

  /** A variable without that axis is the same all along it. */
  bracket(axis, value) {
    return this.rulers[axis]?.bracket(value) ?? ONLY_NODE;
  }

  /** The value at which an axis is first shown. */
  usualValue(axis) {
    const ruler = this.rulers[axis];
    const noon = axis === "time" ? ruler.values[0] + 12 * HOUR : 0;
    return ruler.values[ruler.nearest(this.usual[axis] ?? noon)];
  }

  /** The same value where this variable covers it, and otherwise its usual one. */
  kept(axis, before) {
    return this.rulers[axis].covers(before[axis]) ? before[axis] : this.usualValue(axis);
  }

  /** Ask `view` for the values at one position, in one request. */
  async fetchValues(fields) {
    const { values, warnings = [] } = await json(this.address("values.json", fields));
    return Object.assign(values.map((value) => value ?? NaN), { warnings });
  }

  /** The nodes in some rows and columns of a map, counted at a level. */
  async nodes(addressOf, level, rows, columns) {
    const side = this.product.tile;
    const [height, width] = this.shape.map((size) => Math.ceil(size / 2 ** level));
    const tilesOf = (nodes) => [...new Set(nodes.map((node) => Math.floor(node / side)))];
    const values = new Float32Array(rows.length * columns.length);
    const fill = async (down, across) => {
      const [top, left] = [down * side, across * side];
      const [tall, wide] = [Math.min(side, height - top), Math.min(side, width - left)];
      const tile = await floats(addressOf(`${level}_${down}_${across}_tile.bin`), tall * wide);
      rows.forEach((row, i) => {
        if (row < top || row >= top + tall) return;
        columns.forEach((column, j) => {
          if (column < left || column >= left + wide) return;
          values[i * columns.length + j] = tile[(row - top) * wide + column - left];
        });
      });
    };
    await Promise.all(
      tilesOf(rows).flatMap((down) => tilesOf(columns).map((across) => fill(down, across))),
    );
    return values;
  }
}
