// A product's variable, with its values by the rules of lookup.

import { json } from "./fetching.js";
import {
  HOUR,
  midnightOf,
  mix,
  monthAndHour,
  monthOf,
  picked,
  POSITION,
  presentHour,
  Variable,
  without,
} from "./variable.js";

const MOST_NODES = 150; // of a curve
const joined = (place) => place.map((index) => `${index}_`).join("");
const mixLogarithms = (low, high, fraction) => low ** (1 - fraction) * high ** fraction;
const mixRoots = (low, high, fraction) => mix(Math.sqrt(low), Math.sqrt(high), fraction) ** 2;
const lateness = (axis) => ({ R12: 1, F107: 1, height: 2 })[axis] ?? 0;

export class StoredVariable extends Variable {
  /** Fill in what `asked` lacks. A date gives a month and an hour, and the other way round. */
  completed(asked, before) {
    let [all, own] = [{ ...before, ...asked }, asked];
    if ("time" in all && (this.axes.includes("month") || this.axes.includes("UT"))) {
      all = { ...without(all, ["time"]), ...monthAndHour(all) };
      own = "time" in asked
        ? { ...without(asked, ["time"]), ...picked(all, ["month", "UT"]) }
        : own;
    } else if (this.axes.includes("time")) {
      const time = this.rulers.time.covers(all.time) ? all.time : this.#timeLike(monthAndHour(all));
      [all, own] = [{ ...all, time }, asked].map((at) => without(at, ["month", "UT"]));
    }
    return { ...all, ...Object.fromEntries(this.axes.map((a) => [a, this.kept(a, all)])), ...own };
  }

  /** A time in that month and at that hour, as far as the product has them. */
  #timeLike({ month, UT }) {
    const ruler = this.rulers.time;
    const usual = this.usualValue("time");
    const inMonth = [usual, ...ruler.values].find((time) => monthOf(time) === month) ?? usual;
    const time = midnightOf(inMonth) + Math.round(UT * HOUR);
    return ruler.covers(time) ? time : inMonth;
  }

  /** Along time, that is the present hour if the product has it. */
  usualValue(axis) {
    const isCurrent = axis === "time" && this.rulers.time.covers(presentHour());
    return isCurrent ? presentHour() : super.usualValue(axis);
  }

  /** The R12 that a product along time has used. */
  #ownR12(time) {
    const { ownR12 } = this.product;
    if (!ownR12 || !this.usesR12 || !this.rulers.time?.covers(time)) return undefined;
    const { low, high, fraction } = this.bracket("time", time);
    return Number(mix(ownR12[low], ownR12[high], fraction).toFixed(1));
  }

  #isObserved(time) {
    const { observed } = this.product;
    if (!observed || !this.usesR12 || !this.rulers.time?.covers(time)) return undefined;
    const { low, high } = this.bracket("time", time);
    return observed[low] && observed[high];
  }

  /** The times at which the hours of a day are shown, within the product. */
  timesOfDay(time) {
    const ruler = this.rulers.time;
    ruler.clocks ??= [...new Set(ruler.values.map((node) => node - midnightOf(node)))]
      .sort((a, b) => a - b);
    return ruler.clocks.map((clock) => midnightOf(time) + clock).filter((t) => ruler.covers(t));
  }

  /** The values that the result depends on. */
  given = (at) => picked(at, [...this.axes, ...this.positionAxes]);
  moved = (at, values) => ({ ...at, ...values });
  displayed = (at) => ({ ...at, R12: this.#ownR12(at.time) ?? at.R12 });
  about = (at) => ({
    ...this,
    R12: this.#ownR12(at.time),
    isObserved: this.#isObserved(at.time),
    stations: [],
    warnings: this.doubts(at, this.axes),
  });
  curveAxes = () => this.axes.filter((axis) => this.rulers[axis].values.length > 1);
  canPlay = () => this.rulers[this.dayAxis]?.values.length > 1;
  doubts = (at, axes) => axes.map((axis) => this.bracket(axis, at[axis]).doubt).filter(Boolean);

  /** Along time the day goes round, unless the product has only one time a day. */
  nextFrame(at) {
    const { axis, values } = this.rulers[this.dayAxis];
    const today = axis === "time" ? this.timesOfDay(at.time) : [];
    const frames = today.length > 1 ? today : values;
    return { [axis]: frames.find((frame) => frame > at[axis]) ?? frames[0] };
  }

  /** Along time that is the day shown, unless the product has little more than a value a day. */
  nodesAlong(axis, at) {
    const today = axis === "time" ? this.timesOfDay(at.time) : [];
    const nodes = today.length > 2 ? today : this.rulers[axis].values;
    const step = Math.ceil(nodes.length / MOST_NODES);
    return nodes.filter((_, i) => i % step === 0);
  }

  /** Blend the arrays that `read` gives at the corners around `at`. Solar activity and height go last. */
  async #blended(axes, at, read, usualBlend = this.blend) {
    const brackets = axes.map((axis) => this.bracket(axis, at[axis]));
    const number = brackets.findIndex(({ sides }) => sides);
    if (number < 0) return this.#between(axes, brackets, read, usualBlend);
    const { places, weight } = brackets[number].sides;
    const [before, after] = await Promise.all(
      places.map((place) => this.#between(axes, brackets.with(number, place), read, usualBlend)),
    );
    return before.map((value, i) => usualBlend(value, after[i], weight));
  }

  #between(axes, brackets, read, usualBlend) {
    const order = [...axes.keys()].sort((a, b) => lateness(axes[b]) - lateness(axes[a]));
    const from = async ([number, ...rest], place) => {
      if (number === undefined) return read(place);
      const { low, high, fraction } = brackets[number];
      if (!fraction) return from(rest, place.with(number, low));
      const [lower, upper] = await Promise.all(
        [low, high].map((i) => from(rest, place.with(number, i))),
      );
      const isLogarithmic = axes[number] === "height" && this.fallsExponentially;
      const isSquare = lateness(axes[number]) === 1 && this.isDensity;
      const blend = isLogarithmic ? mixLogarithms : isSquare ? mixRoots : usualBlend;
      return lower.map((value, i) => blend(value, upper[i], fraction));
    };
    return from(order, axes.map(() => 0));
  }

  #nodesAt(place, ...window) {
    return this.nodes((tile) => this.address(joined(place) + tile), ...window);
  }

  grid(at, level, rows, columns) {
    return this.#blended(this.axes, at, (place) => this.#nodesAt(place, level, rows, columns));
  }

  async #value(at) {
    const [row, column] = POSITION.map((axis) => this.bracket(axis, at[axis]));
    const { blend } = this;
    const [value] = await this.#blended(this.axes, at, async (place) => {
      const sides = [row, column].map(({ low, high }) => [low, high]);
      const [a, b, c, d] = await this.#nodesAt(place, 0, ...sides);
      return [blend(blend(a, c, row.fraction), blend(b, d, row.fraction), column.fraction)];
    });
    return value;
  }

  /** At the position, or at several nodes of one axis. A static host has only tiles. */
  async values(at, axis, nodes) {
    if (!axis) return [await this.#value(at)];
    if (this.product.isServed) return this.fetchValues({ ...this.given(at), [axis]: nodes });
    return Promise.all(nodes.map((node) => this.#value({ ...at, [axis]: node })));
  }

  /** The least and the greatest value through the day, or NaN where there is none. */
  range(at) {
    const axes = this.axes.filter((axis) => axis !== this.dayAxis);
    const read = async (place) =>
      await json(this.address(`${joined(place)}range.json`)) ?? [NaN, NaN];
    return this.#blended(axes, at, read, mix);
  }
}
