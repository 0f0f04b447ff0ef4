// A variable's values under each pixel of a view, as colours.

import { colourOf } from "./scale.js";
import { mix } from "./variable.js";

const EQUATOR_HALF_WIDTH = 3; // degrees: the band in which an equatorial variable is drawn

/** The finest level at which the view has few enough nodes. */
function levelOf(variable, ...sides) {
  const counts = sides.map((brackets) => {
    const lows = brackets.filter(Boolean).map(({ low }) => low);
    // The median step between pixels passes over the jump at the date line.
    const jumps = lows.slice(1).map((low, i) => Math.abs(low - lows[i]));
    const usual = jumps.toSorted((a, b) => a - b)[jumps.length >> 1] + 2;
    return jumps.reduce((sum, jump) => sum + Math.min(jump, usual), 1);
  });
  const wanted = Math.ceil(Math.log2(Math.max(...counts) / variable.mostShown));
  return Math.min(Math.max(wanted, 0), variable.levels - 1);
}

/** The nodes that some brackets need at a level, and the brackets as places among those. */
function thinned(brackets, size, level) {
  const [places, last] = [new Map(), Math.ceil(size / 2 ** level) - 1];
  const place = (node) => {
    const kept = Math.min(Math.round(node / 2 ** level), last);
    if (!places.has(kept)) places.set(kept, places.size);
    return places.get(kept);
  };
  const own = brackets.map((b) =>
    b && { low: place(b.low), high: place(b.high), fraction: b.fraction }
  );
  return [[...places.keys()], own];
}

function equatorAt(equator, lon) {
  const place = ((lon - equator[0][0]) % 360 + 360) % 360 / (360 / equator.length);
  const [low, high] = [0, 1].map((i) => equator[(Math.floor(place) + i) % equator.length][1]);
  return mix(low, high, place % 1);
}

/** Gives the image and its values, or null if there are none. A pixel without one stays clear. */
export async function raster(variable, at, scale, view, world) {
  const { width, height } = view;
  const lats = Array.from(
    { length: height },
    (_, y) => view.north - (y + 0.5) / view.pixelsPerDegree,
  );
  const lons = Array.from(
    { length: width },
    (_, x) => view.west + (x + 0.5) / view.pixelsPerDegree,
  );
  const sides = [["lat", lats], ["lon", lons]].map(([axis, values]) =>
    values.map((value) =>
      variable.rulers[axis]?.covers(value) === false ? null : variable.bracket(axis, value)
    )
  );
  const level = levelOf(variable, ...sides);
  const [[rows, down], [columns, across]] = sides.map((side, i) =>
    thinned(side, variable.shape[i], level)
  );
  const grid = await variable.grid(at, level, rows, columns);
  const band = variable.isEquatorial && lons.map((lon) => equatorAt(world.equator, lon));
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const [values, { blend }] = [new Float32Array(width * height).fill(NaN), variable];
  let isEmpty = true;
  down.forEach((row, y) => {
    if (!row) return;
    const [lower, upper] = [row.low * columns.length, row.high * columns.length];
    const line = columns.map((_, j) => blend(grid[lower + j], grid[upper + j], row.fraction));
    across.forEach((column, x) => {
      if (!column || (band && Math.abs(lats[y] - band[x]) > EQUATOR_HALF_WIDTH)) return;
      const value = blend(line[column.low], line[column.high], column.fraction);
      if (Number.isNaN(value)) return;
      values[y * width + x] = value;
      pixels[y * width + x] = colourOf(scale.share(value));
      isEmpty = false;
    });
  });
  return isEmpty ? null : { image, values };
}
