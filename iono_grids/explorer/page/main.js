// Tie the page's parts to one state.

import { fillSelect, makeControls } from "./controls.js";
import { $ } from "./elements.js";
import { forget, isReplaced, json, Replaced } from "./fetching.js";
import { drawMap, showPointer } from "./map.js";
import { showNotes } from "./notes.js";
import { downloadCurve, showPath, showPosition } from "./position.js";
import { openProduct } from "./product.js";
import { snippets } from "./snippets.js";
import { fromAddress, toAddress, withVariable } from "./state.js";
import { picked } from "./variable.js";
import { Viewport } from "./viewport.js";
import { parse, spell } from "./words.js";

const FRAME_MILLISECONDS = 350;
const WATCH_MILLISECONDS = 2000;
let listings, world, state, about, showControls, player;
let [notice, isDrawing, isStale] = ["", false, false];

const viewport = new Viewport($("#map"), { onMove: draw, onPick: pick, onHover: showPointer });

/** Run what a user asked for, and say in words what went wrong. */
const guarded = (action) => async (...values) => {
  try {
    await action(...values);
  } catch (error) {
    $("#status").textContent = `${error.message}.`;
  }
};

/** Returns the errors. Each part is drawn even if another fails. */
async function drawParts(shown) {
  const { variable, at } = shown;
  const errors = [];
  const tried = (action) =>
    Promise.resolve().then(action).catch((error) => void errors.push(error));
  about = await tried(() => variable.about(at)) ?? { ...variable, stations: [], warnings: [] };
  if (shown === state) showControls(variable.displayed(at, about));
  const path = await tried(() => variable.path?.(at));
  await tried(() => drawMap(viewport, shown, world, { ...about, circle: path?.circle }));
  showPath(shown, path);
  const warnings = await tried(() => showPosition(shown)) ?? [];
  showNotes(shown, about, [...about.warnings, ...warnings]);
  return errors;
}

/** One drawing at a time, and then one more if the state has moved on. */
async function draw() {
  isStale = true;
  if (isDrawing || !state) return;
  isDrawing = true;
  $("#explorer").setAttribute("aria-busy", "true");
  while (isStale) {
    isStale = false;
    let errors = await drawParts(state);
    if (errors.some((error) => error instanceof Replaced)) {
      errors = await reopen().then(() => [], (error) => [error]);
    }
    const problems = new Set([notice, ...errors.map((error) => `${error.message}.`)]);
    $("#status").textContent = [...problems].join(" ").trim();
    if (errors.length) play(false);
  }
  isDrawing = false;
  $("#explorer").setAttribute("aria-busy", "false");
}

function showVariable(variable) {
  const { product } = variable;
  const variables = Object.values(product.variables)
    .map(({ name, longName, group }) => [name, `${name}: ${longName}`, group]);
  fillSelect($("#product"), listings.map(({ name, title }) => [name, title]), product.name);
  fillSelect($("#variable"), variables, variable.name);
  showControls = makeControls($("#axes"), variable, { onMove: move, onType: guarded(type) });
  $("#play").hidden = !variable.canPlay();
  $("#station").hidden = !variable.isPath;
  const file = decodeURIComponent(product.link.split("/").at(-1));
  Object.assign($("#file"), { href: product.link, textContent: `Download ${file}`, hidden: !file });
  play(false);
}

function showPlaces(at, before = {}) {
  for (const axis of ["lat", "lon"].filter((axis) => at[axis] !== before[axis])) {
    $(`#${axis}`).value = axis in at ? spell(axis, at[axis]) : "";
  }
  if (at.tx_lat !== before.tx_lat || at.tx_lon !== before.tx_lon) {
    $("#transmitter").value = "tx_lat" in at
      ? `${spell("lat", at.tx_lat)}, ${spell("lon", at.tx_lon)}`
      : "";
  }
  $("#long-path").checked = Boolean(at.long_path);
}

function show(next, problem = "") {
  const before = state;
  [state, notice] = [next, problem];
  $("#explorer").hidden = false;
  if (next.variable !== before?.variable) showVariable(next.variable);
  if (next.variable.product.name !== before?.variable.product.name) viewport.fit(next.variable);
  showControls(next.variable.displayed(next.at, about));
  showPlaces(next.at, before?.at);
  for (const [id, text] of Object.entries(snippets(next))) $(`#${id}`).textContent = text;
  draw();
}

function change(next) {
  show(next);
  writeAddress();
}

/** A value that is undefined is taken out of the state. */
function move(values) {
  const at = state.variable.moved(state.at, values, about);
  change({ ...state, at: picked(at, Object.keys(at)) });
}

function type(axis, text) {
  const isFromDate = axis === "R12" && "time" in state.at && !text.trim();
  move({ [axis]: isFromDate ? undefined : parse(axis, text) });
}

const isPlacing = () => $("#place-transmitter").getAttribute("aria-pressed") === "true";
const setPlacing = (isOn) => $("#place-transmitter").setAttribute("aria-pressed", isOn);

function pick(lat, lon) {
  const { variable, at } = state;
  const isTransmitter = variable.isPath && (isPlacing() || variable.lacksTransmitter(at));
  setPlacing(false);
  move(isTransmitter ? { tx_lat: lat, tx_lon: lon } : { lat, lon });
}

async function typeTransmitter() {
  const text = encodeURIComponent($("#transmitter").value);
  const place = await json(`${state.variable.product.folder}/place.json?text=${text}`);
  const [tx_lat, tx_lon] = place.map((angle) => Number(angle.toFixed(4)));
  move({ tx_lat, tx_lon });
}

function writeAddress() {
  try {
    history.replaceState(null, "", toAddress(state, listings));
  } catch { // Safari allows only so many changes in a few seconds
    setTimeout(writeAddress, 1000);
  }
}

function play(isOn) {
  clearInterval(player);
  const nextFrame = () => isDrawing || move(state.variable.nextFrame(state.at));
  player = isOn ? setInterval(nextFrame, FRAME_MILLISECONDS) : undefined;
  $("#play").textContent = isOn ? "Pause" : "Play the day";
}

async function chooseProduct(name) {
  $("#product").value = state.variable.product.name; // until the other has loaded
  const { variables } = await openProduct(name);
  change(withVariable(state, variables[state.variable.name] ?? Object.values(variables)[0]));
}

async function showAddress(hash) {
  listings = await json("explorer/products.json");
  if (!listings.length) throw new Error("Every product of this site is download only");
  const { state: asked, problem } = await fromAddress(hash, listings);
  show(asked, problem);
}

/** Show the same view of data that has been replaced. */
function reopen() {
  forget();
  return showAddress(toAddress(state, listings));
}

/** An address without a state, such as a link to the downloads, leaves the view as it is. */
async function readAddress() {
  const hasState = location.hash.includes("=");
  if (state && location.hash && !hasState) return;
  if (state?.variable.product.isWatched && await isReplaced(state.variable.product)) forget();
  await showAddress(hasState ? location.hash : "");
}

async function watch() {
  const product = state?.variable.product;
  if (product?.isWatched && !isDrawing && await isReplaced(product)) await reopen();
}

function listen() {
  const on = (selector, event, action) => $(selector).addEventListener(event, guarded(action));
  const onSubmit = (selector, action) =>
    on(selector, "submit", (event) => {
      event.preventDefault();
      return action();
    });
  on("#product", "change", ({ target }) => chooseProduct(target.value));
  on(
    "#variable",
    "change",
    ({ target }) => change(withVariable(state, state.variable.product.variables[target.value])),
  );
  onSubmit(
    "#position",
    () => move({ lat: parse("lat", $("#lat").value), lon: parse("lon", $("#lon").value) }),
  );
  onSubmit("#station", typeTransmitter);
  on("#place-transmitter", "click", () => setPlacing(!isPlacing()));
  on("#long-path", "change", ({ target }) => move({ long_path: target.checked ? 1 : undefined }));
  on("#night", "change", draw);
  on("#along", "change", draw);
  on("#csv", "click", downloadCurve);
  on("#play", "click", () => play(!player));
  on("#zoom-in", "click", () => viewport.zoom(2));
  on("#zoom-out", "click", () => viewport.zoom(0.5));
  on("#zoom-reset", "click", () => viewport.fit(state.variable));
  addEventListener("hashchange", guarded(readAddress));
  new ResizeObserver(draw).observe($("#map"));
  setInterval(guarded(watch), WATCH_MILLISECONDS);
}

function linkDownloads() {
  for (const link of document.querySelectorAll(".explore")) {
    link.addEventListener("click", () => scrollTo(0, 0));
  }
  for (const span of document.querySelectorAll(".site")) {
    span.textContent ||= new URL(".", location.href);
  }
}

guarded(async () => {
  linkDownloads();
  world = await json("explorer/world.json");
  listen();
  await readAddress();
})();
