// A product's variables, and their values by the rules of lookup.

import { floats, json } from "./fetching.js";
import { Ruler } from "./ruler.js";

const ONLY_NODE = { low: 0, high: 0, fraction: 0 };
const joined = (place) => place.map((index) => `${index}_`).join("");
export const mix = (low, high, fraction) => low + fraction * (high - low);
const mixLogarithms = (low, high, fraction) => low ** (1 - fraction) * high ** fraction;

export async function openProduct(name) {
  const folder = `explorer/data/${encodeURIComponent(name)}`;
  const product = { ...await json(`${folder}/product.json`), folder };
  const rulers = mapValues(product.rulers, (described) => new Ruler(described));
  product.variables = mapValues(
    product.variables,
    (described, name) =>
      new Variable(product, {
        ...described,
        name,
        rulers: mapValues(described.rulers, (key) => rulers[key]),
      }),
  );
  return product;
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

class Variable {
  constructor(product, described) {
    Object.assign(this, described, { product });
    this.allAxes = [...this.axes, ...["lat", "lon"].filter((axis) => axis in this.rulers)];
  }

  #path(place, ending) {
    const { folder, version } = this.product;
    return `${folder}/${this.name}/${joined(place)}${ending}?v=${version}`;
  }

  /** Along lat or lon. A variable without that axis is the same all along it. */
  bracket(axis, value) {
    return this.rulers[axis]?.bracket(value) ?? ONLY_NODE;
  }

  /** Blend the arrays that `read` gives at the corners around `at`. Height goes last. */
  #blended(axes, at, read) {
    const brackets = axes.map((axis) => this.bracket(axis, at[axis]));
    const order = [...axes.keys()].sort((a, b) => (axes[b] === "height") - (axes[a] === "height"));
    const from = async ([number, ...rest], place) => {
      if (number === undefined) return read(place);
      const { low, high, fraction } = brackets[number];
      if (!fraction) return from(rest, place.with(number, low));
      const [lower, upper] = await Promise.all(
        [low, high].map((i) => from(rest, place.with(number, i))),
      );
      const blend = axes[number] === "height" && this.fallsExponentially ? mixLogarithms : mix;
      return lower.map((value, i) => blend(value, upper[i], fraction));
    };
    return from(order, axes.map(() => 0));
  }

  /** The nodes in some rows and columns of one map, counted at a level. */
  async #nodes(place, level, rows, columns) {
    const side = this.product.tile;
    const [height, width] = this.shape.map((size) => Math.ceil(size / 2 ** level));
    const tilesOf = (nodes) => [...new Set(nodes.map((node) => Math.floor(node / side)))];
    const values = new Float32Array(rows.length * columns.length);
    const fill = async (down, across) => {
      const [top, left] = [down * side, across * side];
      const [tall, wide] = [Math.min(side, height - top), Math.min(side, width - left)];
      const tile = await floats(
        this.#path([...place, level, down, across], "tile.bin"),
        tall * wide,
      );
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

  grid(at, level, rows, columns) {
    return this.#blended(this.axes, at, (place) => this.#nodes(place, level, rows, columns));
  }

  async value(at) {
    const [row, column] = ["lat", "lon"].map((axis) => this.bracket(axis, at[axis]));
    const [value] = await this.#blended(this.axes, at, async (place) => {
      const [a, b, c, d] = await this.#nodes(place, 0, [row.low, row.high], [
        column.low,
        column.high,
      ]);
      return [mix(mix(a, c, row.fraction), mix(b, d, row.fraction), column.fraction)];
    });
    return value;
  }

  /** The least and the greatest value through the day, or NaN where there is none. */
  range(at) {
    const axes = this.axes.filter((axis) => axis !== this.dayAxis);
    return this.#blended(
      axes,
      at,
      async (place) => await json(this.#path(place, "range.json")) ?? [NaN, NaN],
    );
  }
}
