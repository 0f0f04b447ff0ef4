// Tie the page's parts to one state.

import { fillSelect, makeControls } from "./controls.js";
import { Drawing } from "./drawing.js";
import { $ } from "./elements.js";
import { forget, isReplaced, json } from "./fetching.js";
import { fillChoices, showForms, STATION_KEYS, taken, typedEnds, typedPosition } from "./forms.js";
import { endGesture, record } from "./history.js";
import { pointLinksAt, scrollToPart } from "./links.js";
import { rangeToLock, showPointer } from "./map.js";
import { downloadCurve } from "./position.js";
import { openProduct } from "./product.js";
import { snippets } from "./snippets.js";
import { fromAddress, toAddress, whatChanged, withVariable } from "./state.js";
import { picked } from "./variable.js";
import { Viewport } from "./viewport.js";
import { parse, SETTINGS } from "./words.js";

const FRAME_MILLISECONDS = 350;
const WATCH_MILLISECONDS = 2000;
let listings, state, drawing, controls, player;
let [notice, failures] = ["", []]; // of the user's last action, and of the last drawing

const viewport = new Viewport($("#map"), {
  onMove: (zoom) => change({ ...state, zoom }, "zoom"),
  onPick: guarded(pick),
  onHover: showPointer,
});

function showStatus() {
  $("#status").textContent = [...new Set([notice, ...failures])].join(" ").trim();
}

/** Run what a user asked for, and say in words what went wrong. */
function guarded(action) {
  return async (...values) => {
    try {
      await action(...values);
    } catch (error) {
      notice = `${error.message}.`;
      showStatus();
    }
  };
}

function finishDrawing(errors) {
  failures = errors.map((error) => `${error.message}.`);
  showStatus();
  if (errors.length) play(false);
}

function showVariable(variable) {
  const { product } = variable;
  const variables = Object.values(product.variables)
    .map(({ name, longName, group }) => [name, `${name}: ${longName}`, group]);
  fillSelect($("#product"), listings.map(({ name, title }) => [name, title]), product.name);
  fillSelect($("#variable"), variables, variable.name);
  const file = decodeURIComponent(product.link.split("/").at(-1));
  Object.assign($("#file"), { href: product.link, textContent: `Download ${file}`, hidden: !file });
  // Replaced data with the same axes keeps its controls, and what is being typed in them.
  const layout = JSON.stringify([product.name, variable.name, variable.rulers]);
  if (layout === controls?.layout) return;
  const onStep = (seconds) => move(state.variable.stepped(state.at, seconds));
  const handlers = { onMove: move, onStep, onType: type, guarded };
  controls = { layout, show: makeControls($("#axes"), variable, handlers) };
  $("#play").hidden = !variable.canPlay();
  play(false);
}

const showControls = () => controls.show(state.variable.displayed(state.at, drawing.about));

function show(next, problem = "") {
  const before = state;
  [state, notice] = [next, problem];
  $("#explorer").hidden = false;
  if (next.variable !== before?.variable) showVariable(next.variable);
  viewport.show(next.zoom, next.variable);
  showControls();
  showForms(next);
  for (const [id, text] of Object.entries(snippets(next))) $(`#${id}`).textContent = text;
  pointLinksAt(toAddress(next, listings));
  drawing.request(next);
}

function change(next, gesture, problem = gesture === "play" ? notice : "") {
  show(next, problem);
  record(toAddress(state, listings), gesture);
}

/** A value that is undefined is taken out of the state. */
function move(values, gesture) {
  const at = state.variable.moved(state.at, values, drawing.about);
  change({ ...state, at: picked(at, Object.keys(at)) }, gesture);
}

function typedValue(key, text) {
  const mayBeEmpty = STATION_KEYS.includes(key) || (key === "R12" && "time" in state.at);
  return mayBeEmpty && !text.trim() ? undefined : state.variable.accepted(key, parse(key, text));
}

/** Only `view` knows the antennas, so it is asked before the page takes one. */
async function typedOption(key, text) {
  const [value, { folder }] = [typedValue(key, text), state.variable.product];
  if (value && key.endsWith("antenna")) {
    await json(`${folder}/path_reliability/trial.json?${key}=${encodeURIComponent(value)}`);
  }
  return value;
}

/** The keys of one date share a step in the history. */
const type = (key, text) => move({ [key]: typedValue(key, text) }, key === "time" && "date");

const isPlacing = () => $("#place-transmitter").getAttribute("aria-pressed") === "true";
const setPlacing = (isOn) => $("#place-transmitter").setAttribute("aria-pressed", isOn);

async function pick(lat, lon) {
  const { variable } = state;
  const isLacking = variable.lacksTransmitter?.(state.at) &&
    (!$("#transmitter").value.trim() || $("#transmitter").ariaInvalid);
  const isTransmitter = variable.isPath && (isPlacing() || isLacking);
  const replaced = isTransmitter ? "transmitter" : "receiver";
  const typed = variable.isPath ? await typedEnds(variable.product, replaced) : {};
  setPlacing(false);
  move({ ...typed, ...isTransmitter ? { tx_lat: lat, tx_lon: lon } : { lat, lon } });
}

function play(isOn) {
  clearInterval(player);
  const nextFrame = () => drawing.isBusy || move(state.variable.nextFrame(state.at), "play");
  player = isOn ? setInterval(nextFrame, FRAME_MILLISECONDS) : undefined;
  $("#play").textContent = isOn ? "Pause" : "Play the day";
  endGesture();
}

async function chooseProduct(name) {
  $("#product").value = state.variable.product.name; // until the other has loaded
  const { variables } = await openProduct(name);
  const variable = variables[state.variable.name] ?? Object.values(variables)[0];
  const next = withVariable(state, variable, drawing.about);
  change(next, undefined, whatChanged(state.variable.displayed(state.at, drawing.about), next));
}

async function stateOf(hash) {
  listings = await json("explorer/products.json");
  if (!listings.length) throw new Error("Every product of this site is download only");
  return fromAddress(hash, listings);
}

/** Show the same view of data that has been replaced. */
async function reopen() {
  forget();
  const { state: { variable }, problem } = await stateOf(toAddress(state, listings));
  show({ ...state, variable, at: variable.completed(state.at, {}) }, problem || notice);
}

/** An address without a state, such as a link to the downloads, leaves the view as it is. */
async function readAddress() {
  const hasState = location.hash.includes("=");
  if (state && location.hash && !hasState) return;
  play(false);
  if (state?.variable.product.isWatched && await isReplaced(state.variable.product)) forget();
  const { state: asked, problem } = await stateOf(hasState ? location.hash : "");
  show(asked, problem);
  scrollToPart(hasState ? new URLSearchParams(location.hash).get("part") : location.hash.slice(1));
}

async function watch() {
  const product = state?.variable.product;
  if (product?.isWatched && !drawing.isBusy && await isReplaced(product)) await reopen();
}

/** A link within the page is a step in the history, and needs no new drawing. */
function followLink(event) {
  const link = event.target.closest("a[href^='#']");
  if (!link || !state || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const { part } = link.dataset;
  if (part) record(link.hash);
  scrollToPart(part ?? "explorer");
  return part ?? chooseProduct(new URLSearchParams(link.hash.slice(1)).get("product"));
}

function listen() {
  const on = (selector, event, action) => $(selector).addEventListener(event, guarded(action));
  const onSubmit = (selector, action) =>
    on(selector, "submit", (event) => {
      event.preventDefault();
      return action();
    });
  const onChange = (selector, action) => on(selector, "change", ({ target }) => action(target));
  const ifChecked = ({ checked }, value) => checked ? value : undefined;
  onChange("#product", ({ value }) => chooseProduct(value));
  onChange("#variable", ({ value }) => {
    change(withVariable(state, state.variable.product.variables[value], drawing.about));
  });
  onSubmit("#position", async () => move(await typedPosition()));
  onSubmit("#station", async () => move(await typedEnds(state.variable.product)));
  for (const key of STATION_KEYS) {
    onChange(
      `#${key}`,
      async () => move({ [key]: await taken(key, (text) => typedOption(key, text)) }),
    );
  }
  onChange("#long-path", (box) => move({ long_path: ifChecked(box, 1) }));
  onChange("#modern", (box) => move({ maps: ifChecked(box, "modern") }));
  onChange("#lock", async ({ checked }) => {
    const { variable } = state;
    const colours = checked ? await rangeToLock(state) : undefined;
    if (state.variable === variable) change({ ...state, colours });
  });
  onChange("#night", ({ checked }) => change({ ...state, night: checked ? undefined : 0 }));
  onChange("#along", ({ value }) => change({ ...state, along: value }));
  onChange("#axes", ({ type }) => type === "range" && endGesture()); // a slider has been let go
  on("#axes", "focusout", ({ target }) => target.type === "datetime-local" && endGesture());
  on("#place-transmitter", "click", () => setPlacing(!isPlacing()));
  on("#csv", "click", downloadCurve);
  on("#play", "click", () => play(!player));
  on("#zoom-in", "click", () => viewport.zoom(2));
  on("#zoom-out", "click", () => viewport.zoom(0.5));
  on("#zoom-reset", "click", () => change({ ...state, zoom: undefined }));
  on("body", "click", followLink);
  addEventListener("hashchange", guarded(readAddress));
  new ResizeObserver(() => state && drawing.request(state)).observe($("#map"));
  setInterval(guarded(watch), WATCH_MILLISECONDS);
}

guarded(async () => {
  for (const span of document.querySelectorAll(".site")) {
    span.textContent ||= new URL(".", location.href);
  }
  const handlers = { onAbout: showControls, onReplaced: reopen, onDone: finishDrawing };
  drawing = new Drawing(viewport, await json("explorer/world.json"), handlers);
  Object.assign(SETTINGS, await json("explorer/settings.json"));
  fillChoices();
  listen();
  await readAddress();
})();
