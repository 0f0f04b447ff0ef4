// Draw the map: its colours, night side, coastlines, markers and colour bar.

import { $, create } from "./elements.js";
import { Abandoned } from "./fetching.js";
import { drawGraticule } from "./graticule.js";
import { raster } from "./raster.js";
import { COLOURS, scaleOf, tightened } from "./scale.js";
import { DAY, HOUR } from "./variable.js";
import { shortNumber, withUnits } from "./words.js";

const NO_VALUE = "#d9d9d9";
const RADIANS = Math.PI / 180;
const NIGHT = "rgb(0 0 20 / 22%)";
const ACCENT = "#e8590c";
let [drawn, pointer] = [];

/** The Sun's declination and its hour angle at Greenwich, if the state says where the Sun is. */
function sunOf(at, world) {
  let [day, UT] = [at.day_of_year ?? world.midMonth[at.month - 1], at.UT];
  if (at.time !== undefined) {
    const newYear = Date.UTC(new Date(at.time * 1000).getUTCFullYear(), 0) / 1000;
    [day, UT] = [Math.floor((at.time - newYear) / DAY) + 1, (at.time - newYear) % DAY / HOUR];
  }
  if (day === undefined || UT === undefined) return;
  const [declination, noon] = [world.declination, world.noonHourAngle].map((all) =>
    all[Math.round(day) - 1]
  );
  return { declination: declination || 0.001, hourAngle: 15 * (UT - 12) + noon };
}

/** The points at which the Sun is on the horizon. */
export function dayNightLine(at, world) {
  const sun = sunOf(at, world);
  return Array.from({ length: sun ? 1441 : 0 }, (_, i) => {
    const lon = i / 4 - 180;
    const cosine = Math.cos((sun.hourAngle + lon) * RADIANS);
    return [lon, Math.atan(-cosine / Math.tan(sun.declination * RADIANS)) / RADIANS];
  });
}

const pixelOf = (view, lon, lat) =>
  [lon - view.west, view.north - lat].map((degrees) => degrees * view.pixelsPerDegree);

function shadeNight(context, at, view, world) {
  const [sun, line] = [sunOf(at, world), dayNightLine(at, world)];
  if (!sun) return;
  const darkPole = -90 * Math.sign(sun.declination);
  const turns = [-360, 0, 360].flatMap((turn) => line.map(([lon, lat]) => [lon + turn, lat]));
  context.beginPath();
  for (const corner of [[-540, darkPole], ...turns, [540, darkPole]]) {
    context.lineTo(...pixelOf(view, ...corner));
  }
  context.fillStyle = NIGHT;
  context.fill();
}

function trace(context, lines, view) {
  context.beginPath();
  for (const turn of [-360, 0, 360]) {
    for (const line of lines) {
      line.forEach(([lon, lat], i) => {
        // The coast is cut along the date line, and those cuts are not coasts.
        const isCut = !i || Math.abs(lon - line[i - 1][0]) > 180 ||
          Math.abs(lon) + Math.abs(line[i - 1][0]) > 359.9;
        context[isCut ? "moveTo" : "lineTo"](...pixelOf(view, lon + turn, lat));
      });
    }
  }
}

function stroke(context, strokeStyle, lineWidth, dashes = []) {
  Object.assign(context, { strokeStyle, lineWidth });
  context.setLineDash(dashes);
  context.stroke();
}

/** A regular polygon, or with an `inner` radius a star. */
function mark(context, view, [lat, lon], { corners, radius, inner = radius, fill }) {
  const [x, y] = pixelOf(view, view.west + ((lon - view.west) % 360 + 360) % 360, lat);
  context.beginPath();
  for (let i = 0; i < corners; i++) {
    const [length, angle] = [i % 2 ? inner : radius, 2 * Math.PI * i / corners];
    context.lineTo(x + length * Math.sin(angle), y - length * Math.cos(angle));
  }
  context.closePath();
  if (!fill) return;
  context.fillStyle = fill;
  context.fill();
  stroke(context, "#111", 1);
}

function drawMarks(context, { variable, at }, view, { stations, circle = [] }) {
  trace(context, [circle], view);
  stroke(context, "#fff", 4);
  stroke(context, ACCENT, 2);
  for (const place of stations) mark(context, view, place, { corners: 3, radius: 6, fill: "#fff" });
  const { tx_lat, tx_lon } = { ...variable.transmitter, ...variable.given(at) };
  if (tx_lat !== undefined) {
    mark(context, view, [tx_lat, tx_lon], { corners: 10, radius: 10, inner: 4.5, fill: "#fff" });
  }
  if (at.lat === undefined) return;
  mark(context, view, [at.lat, at.lon], { corners: 24, radius: 5 });
  stroke(context, "#fff", 5);
  stroke(context, ACCENT, 2.5);
}

function drawLines(context, at, view, world) {
  trace(context, world.coasts, view);
  stroke(context, "rgb(255 255 255 / 55%)", 2.2); // it shows on dark colours
  stroke(context, "#111", 0.8);
  trace(context, [dayNightLine(at, world)], view);
  stroke(context, "#333", 3, [7, 4]);
  stroke(context, "#fff", 1.5, [7, 4]);
}

function drawLegend(variable, longName, scale) {
  const stops = COLOURS.map((colour) => `rgb(${colour})`);
  $("#colour-bar").style.background = `linear-gradient(to right, ${stops})`;
  $("#legend-title").textContent = `${withUnits(variable)}: ${longName}`;
  $("#ticks").replaceChildren(...scale.ticks.map((tick) => {
    const label = create("span", { textContent: shortNumber(tick) });
    label.style.left = `${100 * scale.share(tick)}%`;
    return label;
  }));
}

/** An arrowhead at an end of a locked bar says that the map has values beyond it. */
function markBeyond(colours, { values = [], scale }) {
  const [low, high] = colours ?? [NaN, NaN];
  const ends = {
    below: values.some((value) => value < low && scale.share(value) <= 0),
    above: values.some((value) => value > high && scale.share(value) >= 1),
  };
  for (const [end, isPassed] of Object.entries(ends)) {
    $("#colour-bar").classList.toggle(end, isPassed);
  }
  const passed = Object.keys(ends).filter((end) => ends[end]).join(" and ");
  $("#beyond").textContent = passed && `The map has values ${passed} the locked range.`;
}

/** Say what is drawn at these shares of the map's width and height. */
export function showPointer(shares) {
  pointer = shares?.every((share) => share >= 0 && share < 1) ? shares : undefined;
  $("#pointer").textContent = "";
  if (!pointer || !drawn) return;
  const { view, values, variable } = drawn;
  const [x, y] = [Math.floor(pointer[0] * view.width), Math.floor(pointer[1] * view.height)];
  const [lat, east] = [
    view.north - (y + 0.5) / view.pixelsPerDegree,
    view.west + (x + 0.5) / view.pixelsPerDegree,
  ];
  const decimals = Math.max(Math.ceil(Math.log10(view.pixelsPerDegree)), 1);
  const angles = [[lat, "NS"], [east - 360 * Math.round(east / 360), "EW"]]
    .map(([angle, letters]) =>
      `${Math.abs(angle).toFixed(decimals)}°${letters[Number(angle < 0)]}`
    );
  const value = values[y * view.width + x];
  const words = `${shortNumber(Number(value.toPrecision(3)))} ${variable.units}`;
  $("#pointer").textContent = `${angles.join(" ")}: ${Number.isNaN(value) ? "no value" : words}`;
}

/** The map on the screen may still be that of another variable, so ask for the range itself. */
export const rangeToLock = async ({ variable, at }) =>
  (await rangeOf(variable, at)).map((end) => Number(end.toPrecision(5)));

async function rangeOf(variable, at) {
  const [lowest, highest] = [variable.shown[0] ?? -Infinity, variable.shown[1] ?? Infinity];
  return (await variable.range(at)).map((end) => Math.min(Math.max(end, lowest), highest));
}

function paint(canvas, state, view, world, about, { picture, words }) {
  const [width, height] = [view.width, view.height].map((side) => side * devicePixelRatio);
  const context = Object.assign(canvas, { width, height }).getContext("2d");
  const at = state.variable.given(state.at);
  context.scale(devicePixelRatio, devicePixelRatio);
  context.fillStyle = NO_VALUE;
  context.fillRect(0, 0, view.width, view.height);
  if (picture) context.drawImage(picture, 0, 0);
  if (picture && state.night !== 0) shadeNight(context, at, view, world);
  drawLines(context, at, view, world);
  drawMarks(context, state, view, about);
  Object.assign(context, { fillStyle: "#111", font: "bold 16px sans-serif", textAlign: "center" });
  context.fillText(words, view.width / 2, 24);
  canvas.setAttribute("aria-label", words || `Map of ${state.variable.name}`);
}

async function coloured({ variable, at, colours }, view, world) {
  if (variable.lacksTransmitter?.(at)) return { words: "Click to place the transmitter" };
  const range = colours ?? await rangeOf(variable, at);
  const scale = tightened(scaleOf(...range, variable.units === "m⁻³"), ...range);
  const found = await raster(variable, at, scale, view, world);
  if (!found) return { scale, words: "No value on this map" };
  const picture = await createImageBitmap(found.image);
  return { scale, picture, values: found.values, words: "" };
}

/** If the values cannot be had, the map is left grey, and never as it was. */
export async function drawMap(viewport, state, world, about) {
  const width = Math.max(viewport.canvas.clientWidth, 2);
  const view = {
    width,
    height: Math.round(width / 2),
    west: viewport.lonAt(0),
    north: viewport.latAt(0),
    pixelsPerDegree: width / viewport.span,
  };
  const found = await coloured(state, view, world)
    .catch((error) => ({ error, words: "The map could not be drawn" }));
  if (found.error instanceof Abandoned) return;
  paint(viewport.canvas, state, view, world, about, found);
  drawLegend(state.variable, about.longName, found.scale ?? scaleOf(NaN, NaN));
  markBeyond(state.colours, found);
  drawGraticule($("#graticule"), view);
  drawn = found.values && { ...found, view, variable: state.variable };
  showPointer(pointer);
  if (found.error) throw found.error;
}
