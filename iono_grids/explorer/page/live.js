// A variable that `view` computes on demand.
// It is shown either at a time, with R12 from the date unless one is given, or at a month, UT and R12.

import { json } from "./fetching.js";
import {
  DAY,
  HOUR,
  midnightOf,
  monthAndHour,
  picked,
  POSITION,
  presentHour,
  Variable,
  without,
} from "./variable.js";

const MONTHLY = ["month", "R12", "UT"];
const USUAL = { month: 1, R12: 100, UT: 12 };

export class LiveVariable extends Variable {
  get #otherAxes() {
    return this.axes.filter((axis) => axis !== "time" && !MONTHLY.includes(axis));
  }

  /** Fill in what `asked` lacks. All else stays as the variable changes. */
  completed(asked, before) {
    const others = Object.fromEntries(this.#otherAxes.map((a) => [a, this.kept(a, before)]));
    const at = { ...before, ...others, ...asked };
    if ("time" in at) return without(at, ["month", "UT"]);
    if (MONTHLY.some((axis) => axis in at)) return { ...USUAL, ...at };
    return { ...at, time: presentHour() };
  }

  given(at) {
    return picked(at, [...this.axes, ...this.options, ...this.positionAxes]);
  }

  #ofMap = (at) => without(this.given(at), POSITION);

  /** A time replaces the month and the hour, and a month replaces the time. */
  moved(at, values, about) {
    if ("time" in values) {
      return { ...without(at, "time" in at ? [] : MONTHLY), ...values };
    }
    if ("time" in at && "UT" in values) {
      return { ...at, time: midnightOf(at.time) + Math.round(values.UT * HOUR) };
    }
    if ("time" in at && "month" in values) {
      return {
        ...USUAL,
        ...picked(this.displayed(at, about), MONTHLY),
        ...without(at, ["time"]),
        ...values,
      };
    }
    return { ...at, ...values };
  }

  /** Without a date, only the hour can move. */
  stepped(at, seconds) {
    return "time" in at ? { time: at.time + seconds } : { UT: (at.UT + seconds / HOUR + 24) % 24 };
  }

  /** The options of the command line that apply, each as a keyword and a flag. */
  fixed(at) {
    const met = { "": true, time: "time" in at, series: "time" in at && !("R12" in at) };
    return Object.values(this.fixedOptions).filter(({ needs }) => met[needs]);
  }

  /** What the controls show. */
  displayed(at, about) {
    if (!("time" in at)) return at;
    const R12 = at.R12 ?? (Number.isFinite(about?.R12) ? Number(about.R12.toFixed(1)) : undefined);
    return { ...at, ...monthAndHour(at), R12 };
  }

  lacksTransmitter = (at) => this.isPath && at.tx_lat === undefined;
  canPlay = () => "UT" in this.rulers;
  doubts = () => [];

  about(at) {
    if (this.lacksTransmitter(at)) return { ...this, stations: [], warnings: [] };
    return json(this.address("about.json", this.#ofMap(at)));
  }

  curveAxes(at) {
    const unused = "time" in at ? ["month", "UT", this.measured.length && "R12"] : ["time"];
    return this.axes.filter((axis) => !unused.includes(axis));
  }

  nextFrame(at) {
    return { UT: (Math.floor(this.displayed(at).UT) + 1) % 24 };
  }

  nodesAlong(axis, at) {
    if (axis !== "time") return this.rulers[axis].values;
    return Array.from({ length: 49 }, (_, i) => midnightOf(at.time) + i * DAY / 48);
  }

  grid(at, ...window) {
    return this.nodes((tile) => this.address(tile, this.#ofMap(at)), ...window);
  }

  values(at, axis, nodes) {
    return this.fetchValues({ ...this.given(at), ...axis && { [axis]: nodes } });
  }

  /** One request serves every hour of a day. */
  #wholeDay(at) {
    return "time" in at ? { ...at, time: midnightOf(at.time) } : { ...at, UT: 0 };
  }

  async range(at) {
    const { range } = await json(this.address("range.json", this.#ofMap(this.#wholeDay(at))));
    return range ?? [NaN, NaN];
  }

  /** The variable that takes every option of a path, once both of its ends are placed. */
  link(at) {
    const isPlaced = this.isPath && at.tx_lat !== undefined && Math.abs(at.lat) <= 90;
    return isPlaced ? this.product.variables.path_reliability : undefined;
  }

  /** The great circle and the path's day. */
  path(at) {
    const link = this.link(at);
    const fields = link && without(link.given(this.#wholeDay(at)), ["frequency"]);
    return link && json(link.address("path.json", fields));
  }
}
