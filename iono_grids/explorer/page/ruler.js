// Place a value among a product's nodes, as interpolation/rulers.py does.

import { Days } from "./days.js";
import { spell } from "./words.js";

const ON_NODE = 1e-9;
const ON_EDGE = 2e-5;

function unpack(packed) {
  if (Array.isArray(packed)) return packed;
  const { start, step, count, last } = packed;
  return Array.from({ length: count }, (_, i) => i < count - 1 ? start + i * step : last);
}

/** R12 from the smoothed flux (ITU-R P.371). */
const sunspotNumber = (flux) =>
  (Math.sqrt(0.728 ** 2 + 4 * 0.00089 * Math.max(flux - 63.7, 0)) - 0.728) / (2 * 0.00089);

/** The cell of the ascending values that holds a value, or the nearest cell. */
function cellOf(values, value) {
  let [low, high] = [0, values.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (values[middle] < value) low = middle;
    else high = middle;
  }
  return low;
}

export class Ruler {
  constructor(described) {
    Object.assign(this, described);
    for (const key of ["values", "nodes", "index"]) this[key] = unpack(described[key]);
    this.extends = this.cap !== null && this.nodes.length > 1;
    this.days = this.longestCell ? new Days(this.nodes, this.longestCell) : undefined;
  }

  #reduced(value) {
    if (this.period) {
      return value - this.period * Math.floor((value - this.nodes[0] + ON_EDGE) / this.period);
    }
    return Math.min(this.axis === "F107" ? sunspotNumber(value) : value, this.cap ?? Infinity);
  }

  covers(value) {
    if (!(value >= this.limits[0] && value <= this.limits[1])) return false;
    if (this.axis === "month") return this.nodes.includes(value);
    const at = this.#reduced(value);
    if (this.hole && at > this.hole[0] + ON_EDGE && at < this.hole[1] - ON_EDGE) return false;
    return this.extends || (at >= this.nodes[0] - ON_EDGE && at <= this.nodes.at(-1) + ON_EDGE);
  }

  /** The stored indices on either side. On a node, both are that node. A gap in time has `sides`. */
  bracket(value) {
    if (!this.covers(value)) {
      const ends = new Set([this.values[0], this.values.at(-1)].map((v) => spell(this.axis, v)));
      const held = this.axis === "month" ? this.values.join(", ") : [...ends].join(" to ");
      throw new RangeError(
        `${this.axis} = ${spell(this.axis, value)} is outside the product, which has ${held}`,
      );
    }
    const { nodes, index } = this;
    const only = (node) => ({ low: index[node], high: index[node], fraction: 0 });
    if (nodes.length === 1) return only(0);
    const at = this.#reduced(value);
    const cell = cellOf(nodes, at);
    const width = nodes[cell + 1] - nodes[cell];
    let fraction = (at - nodes[cell]) / width;
    if (!this.extends) fraction = Math.min(Math.max(fraction, 0), 1);
    if (Math.abs(fraction) <= ON_NODE) return only(cell);
    if (Math.abs(fraction - 1) <= ON_NODE) return only(cell + 1);
    const stored = (place) => ({ ...place, low: index[place.low], high: index[place.high] });
    const straight = { low: cell, high: cell + 1, fraction };
    const gap = this.days?.sides(at, straight);
    const sides = gap && { places: gap.places.map(stored), weight: gap.weight };
    return { ...stored(straight), sides, doubt: this.#doubt(cell, gap) };
  }

  /** Words for why an interpolation within a cell is not reliable, if it is not. */
  #doubt(cell, gap) {
    if (gap && !gap.isCovered) {
      return "the product has no days around this one with this time of day";
    }
    if (this.wideCells.includes(cell) || gap?.span > this.longestSpan + ON_EDGE) {
      return `the product's nodes of ${this.axis} are too far apart to trust this`;
    }
    return this.largeError &&
      `between the product's nodes of ${this.axis}, the error is ${this.largeError}`;
  }

  /** The stored value that stands in best for another. Across a gap, it keeps the time of day. */
  nodeFor(value) {
    if (!this.covers(value) || this.extends) return this.values[this.nearest(value)];
    const { sides, ...straight } = this.bracket(value);
    const { low, high, fraction } = sides?.places[Math.round(sides.weight)] ?? straight;
    return this.values[fraction < 0.5 ? low : high];
  }

  /** The place among `values` of the one nearest to a value. */
  nearest(value) {
    const cell = cellOf(this.values, value);
    return cell + (this.values[cell + 1] - value < value - this.values[cell] ? 1 : 0);
  }
}
