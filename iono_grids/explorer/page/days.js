// Across a gap in time, find the same time of day on the nearest days, as interpolation/days.py does.

import { DAY } from "./variable.js";

const SAME_TIME = 1e-3; // s
const MOST_RUNS = 40;

export class Days {
  runs = [];

  constructor(nodes, longestCell) {
    this.nodes = nodes;
    nodes.forEach((node, i) => {
      const width = node - nodes[i - 1];
      if (!(width <= longestCell)) this.runs.push({ first: i, last: i, widest: 0 });
      else {
        const run = this.runs.at(-1);
        Object.assign(run, { last: i, widest: Math.max(run.widest, width) });
      }
    });
  }

  /** The place in a run at a time's time of day, on its last day for a `way` of −1. */
  #within({ first, last, widest }, time, way) {
    const { nodes } = this;
    const [start, end] = [nodes[first], nodes[last]];
    let moved = start - SAME_TIME + ((time - start + SAME_TIME) % DAY + DAY) % DAY;
    if (way < 0) moved += DAY * Math.max(Math.floor((end + SAME_TIME - moved) / DAY), 0);
    const closes = start + DAY - end <= widest + SAME_TIME;
    if (moved > end + SAME_TIME && !closes) return undefined;
    let low = first;
    while (low < last && nodes[low + 1] < moved + SAME_TIME) low++;
    if (moved - nodes[low] <= SAME_TIME) return { low, high: low, fraction: 0 };
    const [high, turn] = low === last ? [first, DAY] : [low + 1, 0];
    return { low, high, fraction: (moved - nodes[low]) / (nodes[high] + turn - nodes[low]) };
  }

  #nearest(runs, time, way) {
    return runs.slice(0, MOST_RUNS).map((run) => this.#within(run, time, way)).find(Boolean);
  }

  /** `straight` places the time between its neighbours. There are no sides outside a gap. */
  sides(time, straight) {
    const next = this.runs.findIndex(({ first }) => first === straight.low + 1);
    if (next < 0 || !straight.fraction) return undefined;
    const before = this.#nearest(this.runs.slice(0, next).toReversed(), time, -1);
    const after = this.#nearest(this.runs.slice(next), time, 1);
    const places = [before ?? after ?? straight, after ?? before ?? straight];
    const [start, end] = places.map(({ low, high, fraction }) =>
      this.nodes[low] + fraction * (this.nodes[high] - this.nodes[low])
    );
    const weight = end > start ? (time - start) / (end - start) : 0;
    return { places, weight, span: end - start, isCovered: Boolean(before && after) };
  }
}
