// Draw a state: the value first, and the slower parts after it. What is out of date is marked.

import { showPath } from "./bands.js";
import { $ } from "./elements.js";
import { abandon, Abandoned, Replaced } from "./fetching.js";
import { drawMap } from "./map.js";
import { showNotes } from "./notes.js";
import { showCurve, showValue } from "./position.js";

// An outdated drawing may go on for this long, so that a dragged slider still shows some maps.
const PATIENCE_MILLISECONDS = 250;
const PARTS = { value: "#value, #tapped", path: "#bands, #path", curve: "#curve", map: "#map" };

function markStale(part, isStale) {
  for (const one of document.querySelectorAll(PARTS[part])) one.classList.toggle("stale", isStale);
}

export class Drawing {
  isBusy = false;
  about; // what holds for the whole of the latest map
  #wanted;
  #timer;
  #isAbandoned = false;

  /** The handlers are `onAbout()`, `onReplaced()` and `onDone(errors)`. */
  constructor(viewport, world, handlers) {
    Object.assign(this, { viewport, world }, handlers);
  }

  /** One drawing at a time, and then one more if the state has moved on. */
  async request(state) {
    if (state.at !== this.#wanted?.at || state.variable !== this.#wanted.variable) {
      Object.keys(PARTS).forEach((part) => markStale(part, true));
    }
    this.#wanted = { ...state };
    if (this.isBusy) {
      this.#timer ??= setTimeout(() => {
        this.#isAbandoned = true;
        abandon();
      }, PATIENCE_MILLISECONDS);
      return;
    }
    $("#explorer").setAttribute("aria-busy", this.isBusy = true);
    for (let drawn; drawn !== this.#wanted;) {
      let errors = await this.#drawParts(drawn = this.#wanted);
      if (errors.some((error) => error instanceof Replaced)) {
        errors = await this.onReplaced().then(() => [], (error) => [error]);
      }
      clearTimeout(this.#timer);
      [this.#timer, this.#isAbandoned] = [undefined, false];
      if (drawn === this.#wanted) this.onDone(errors);
    }
    $("#explorer").setAttribute("aria-busy", this.isBusy = false);
  }

  /** Returns the errors. Each part is drawn even if another fails. */
  async #drawParts(state) {
    const { variable, at } = state;
    const errors = [];
    const tried = async (part, action) => {
      try {
        return this.#isAbandoned ? undefined : await action();
      } catch (error) {
        if (!(error instanceof Abandoned)) errors.push(error);
      } finally {
        if (part && at === this.#wanted.at && !this.#isAbandoned) markStale(part, false);
      }
    };
    const found = await tried("value", () => showValue(state));
    const about = await tried("", () => variable.about(at)) ??
      { ...variable, stations: [], warnings: [] };
    const path = await tried("path", () => variable.path?.(at));
    if (this.#isAbandoned) return errors;
    this.about = about;
    if (at === this.#wanted.at) this.onAbout();
    showPath(state, path);
    showNotes(state, about, [about, found, path].flatMap((own) => own?.warnings ?? []));
    const marks = { ...about, circle: path?.circle };
    await Promise.all([
      tried("curve", () => showCurve(state, found)),
      tried("map", () => drawMap(this.viewport, state, this.world, marks)),
    ]);
    return errors;
  }
}
