// The part of the world that the canvas shows, and the gestures and keys that move it.

const NARROWEST = 0.1; // degrees across
const CLICK_PIXELS = 5;
const PAN_KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const ZOOM_KEYS = { "+": 2, "=": 2, "-": 0.5 };

/** The longitude, the latitude and the span that show all of a variable, with a margin. */
function whole({ rulers, isEquatorial }) {
  const ends = (ruler, usual) => ruler ? [ruler.nodes[0], ruler.nodes.at(-1)] : usual;
  const [west, east] = ends(rulers.lon, [-180, 180]);
  const [south, north] = ends(rulers.lat, isEquatorial ? [-20, 20] : [-90, 90]);
  const span = 1.1 * Math.max(east - west, 2 * (north - south)) || 40;
  return [east - west >= 360 ? 0 : (west + east) / 2, (south + north) / 2, span];
}

export class Viewport {
  lon = 0;
  lat = 0;
  span = 360; // degrees across, and twice those from bottom to top
  #pointers = new Map();
  #travelled = 0;

  constructor(canvas, { onMove, onPick, onHover }) {
    Object.assign(this, { canvas, onMove, onPick });
    canvas.addEventListener("pointerdown", (event) => this.#press(event));
    canvas.addEventListener("pointermove", (event) => this.#drag(event));
    canvas.addEventListener("pointermove", (event) => onHover(this.#shares(event)));
    canvas.addEventListener("pointerleave", () => onHover());
    canvas.addEventListener("pointerup", (event) => this.#release(event));
    canvas.addEventListener("pointercancel", (event) => this.#pointers.delete(event.pointerId));
    canvas.addEventListener("keydown", (event) => this.#key(event));
    canvas.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
  }

  /** From shares of the canvas, across from the left and down from the top. */
  lonAt = (x) => this.lon + (x - 0.5) * this.span;
  latAt = (y) => this.lat - (y - 0.5) * this.span / 2;

  moveTo(...wanted) {
    this.#place(...wanted);
    this.onMove([this.lon, this.lat, this.span].map((degrees) => Number(degrees.toFixed(5))));
  }

  /** Without a zoom, the whole of the variable is shown. */
  show(zoom, variable) {
    this.#place(...zoom ?? whole(variable));
  }

  #place(lon, lat, span) {
    this.span = Math.min(Math.max(span, NARROWEST), 360);
    const furthest = 90 - this.span / 4;
    this.lat = Math.min(Math.max(lat, -furthest), furthest);
    this.lon = lon - 360 * Math.round(lon / 360);
    this.canvas.classList.toggle("zoomed", this.span < 360);
  }

  zoom(factor, [x, y] = [0.5, 0.5]) {
    const span = Math.min(Math.max(this.span / factor, NARROWEST), 360);
    this.moveTo(this.lonAt(x) - (x - 0.5) * span, this.latAt(y) + (y - 0.5) * span / 2, span);
  }

  #shares({ clientX, clientY }) {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    return [(clientX - left) / width, (clientY - top) / height];
  }

  /** To as many decimals as a pixel is worth. */
  #pick([x, y]) {
    const decimals = Math.max(Math.ceil(Math.log10(360 / this.span)) + 1, 1);
    const lon = this.lonAt(x) - 360 * Math.round(this.lonAt(x) / 360);
    this.onPick(Number(this.latAt(y).toFixed(decimals)), Number(lon.toFixed(decimals)));
  }

  #press(event) {
    if (event.button) return;
    this.canvas.setPointerCapture(event.pointerId);
    this.#travelled = this.#pointers.size ? Infinity : 0;
    this.#pointers.set(event.pointerId, this.#shares(event));
  }

  #drag(event) {
    const [before, now] = [this.#pointers.get(event.pointerId), this.#shares(event)];
    if (!before) return;
    const [, other] = [...this.#pointers].find(([id]) => id !== event.pointerId) ?? [];
    const apart = (a, b) => Math.hypot(a[0] - b[0], (a[1] - b[1]) / 2);
    this.#travelled = Math.max(this.#travelled, apart(before, now) * this.canvas.clientWidth);
    if (this.#travelled < CLICK_PIXELS) return;
    this.#pointers.set(event.pointerId, now);
    if (other) this.zoom(apart(now, other) / apart(before, other) || 1, other);
    else {this.moveTo(
        this.lonAt(0.5 + before[0] - now[0]),
        this.latAt(0.5 + before[1] - now[1]),
        this.span,
      );}
  }

  #release(event) {
    if (this.#pointers.delete(event.pointerId) && this.#travelled < CLICK_PIXELS) {
      this.#pick(this.#shares(event));
    }
  }

  #wheel(event) {
    if (this.span === 360 && event.deltaY >= 0) return; // the page scrolls
    event.preventDefault();
    this.zoom(2 ** (-Math.sign(event.deltaY) / 3), this.#shares(event));
  }

  #key(event) {
    const [pan, factor] = [PAN_KEYS[event.key], ZOOM_KEYS[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (pan) this.moveTo(this.lonAt(0.5 + pan[0] / 12), this.latAt(0.5 - pan[1] / 6), this.span);
    else if (factor) this.zoom(factor);
    else if (event.key === "Enter") this.#pick([0.5, 0.5]);
    else return;
    event.preventDefault();
  }
}
