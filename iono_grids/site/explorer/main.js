// Tie the page's parts to one state.

import { fillSelect, makeControls } from "./controls.js";
import { json } from "./fetching.js";
import { drawMap } from "./map.js";
import { downloadCurve, showPosition } from "./position.js";
import { openProduct } from "./product.js";
import { snippets } from "./snippets.js";
import { fromAddress, toAddress, withVariable } from "./state.js";
import { Viewport } from "./viewport.js";
import { parse, spell } from "./words.js";

const FRAME_MILLISECONDS = 350;
const $ = (selector) => document.querySelector(selector);
let listings, world, state, showControls, player;
let [notice, isDrawing, isStale] = ["", false, false];

const viewport = new Viewport($("#map"), {
  onMove: draw,
  onPick: (lat, lon) => move({ lat, lon }),
});

/** Run what a user asked for, and say in words what went wrong. */
const guarded = (action) => async (...values) => {
  try {
    await action(...values);
  } catch (error) {
    $("#status").textContent = `${error.message}.`;
  }
};

/** One drawing at a time, and then one more if the state has moved on. */
async function draw() {
  isStale = true;
  if (isDrawing || !state) return;
  isDrawing = true;
  $("#explorer").ariaBusy = "true";
  while (isStale) {
    isStale = false;
    const shown = state;
    const problems = new Set([notice]);
    const note = (error) => problems.add(`${error.message}.`);
    await drawMap(viewport, shown.variable, shown.at, world).catch(note);
    await showPosition(shown).catch(note);
    $("#status").textContent = [...problems].join(" ").trim();
    if (problems.size > 1) play(false);
  }
  isDrawing = false;
  $("#explorer").ariaBusy = "false";
}

function showVariable(variable) {
  const { product } = variable;
  const variables = Object.values(product.variables).map((
    v,
  ) => [v.name, `${v.name}: ${v.longName}`]);
  fillSelect($("#product"), listings.map(({ name, title }) => [name, title]), product.name);
  fillSelect($("#variable"), variables, variable.name);
  showControls = makeControls($("#axes"), variable, {
    onSlide: (axis, value) => move({ [axis]: value }),
    onType: guarded((axis, text) => move({ [axis]: parse(axis, text) })),
  });
  $("#source").textContent =
    `Source: ${variable.source}. A median climatology, not a day's weather.`;
  $("#play").hidden = !(variable.rulers[variable.dayAxis]?.values.length > 1);
  const file = decodeURIComponent(product.link.split("/").at(-1));
  Object.assign($("#file"), { href: product.link, textContent: `Download ${file}`, hidden: !file });
  play(false);
}

function show(next, problem = "") {
  const before = state;
  [state, notice] = [next, problem];
  $("#explorer").hidden = false;
  if (next.variable !== before?.variable) showVariable(next.variable);
  if (next.variable.product.name !== before?.variable.product.name) viewport.fit(next.variable);
  showControls(next.at);
  for (const axis of ["lat", "lon"]) {
    if (next.at[axis] !== before?.at[axis]) {
      $(`#${axis}`).value = axis in next.at ? spell(axis, next.at[axis]) : "";
    }
  }
  for (const [id, text] of Object.entries(snippets(next))) $(`#${id}`).textContent = text;
  draw();
}

function change(next) {
  show(next);
  writeAddress();
}

const move = (values) => change({ ...state, at: { ...state.at, ...values } });

function writeAddress() {
  try {
    history.replaceState(null, "", toAddress(state, listings));
  } catch { // Safari allows only so many changes in a few seconds
    setTimeout(writeAddress, 1000);
  }
}

function play(isOn) {
  clearInterval(player);
  player = isOn ? setInterval(nextFrame, FRAME_MILLISECONDS) : undefined;
  $("#play").textContent = isOn ? "Pause" : "Play the day";
}

function nextFrame() {
  if (isDrawing) return;
  const ruler = state.variable.rulers[state.variable.dayAxis];
  move({
    [ruler.axis]: ruler.values[(ruler.nearest(state.at[ruler.axis]) + 1) % ruler.values.length],
  });
}

async function chooseProduct(name) {
  $("#product").value = state.variable.product.name; // until the other has loaded
  const { variables } = await openProduct(name);
  change(withVariable(state, variables[state.variable.name] ?? Object.values(variables)[0]));
}

/** An address without a state, such as a link to the downloads, leaves the view as it is. */
async function readAddress() {
  if (state && location.hash && !location.hash.includes("=")) return;
  const { state: asked, problem } = await fromAddress(location.hash, listings);
  show(asked, problem);
}

function listen() {
  const on = (selector, event, action) => $(selector).addEventListener(event, guarded(action));
  on("#product", "change", ({ target }) => chooseProduct(target.value));
  on(
    "#variable",
    "change",
    ({ target }) => change(withVariable(state, state.variable.product.variables[target.value])),
  );
  on("#position", "submit", (event) => {
    event.preventDefault();
    move({ lat: parse("lat", $("#lat").value), lon: parse("lon", $("#lon").value) });
  });
  on("#along", "change", draw);
  on("#csv", "click", downloadCurve);
  on("#play", "click", () => play(!player));
  on("#zoom-in", "click", () => viewport.zoom(2));
  on("#zoom-out", "click", () => viewport.zoom(0.5));
  on("#zoom-reset", "click", () => viewport.fit(state.variable));
  addEventListener("hashchange", guarded(readAddress));
  new ResizeObserver(draw).observe($("#map"));
}

function linkDownloads() {
  $("#to-downloads").hidden = !$("#downloads");
  for (const link of document.querySelectorAll(".explore")) {
    link.addEventListener("click", () => scrollTo(0, 0));
  }
  for (const span of document.querySelectorAll(".site")) {
    span.textContent ||= new URL(".", location.href);
  }
}

guarded(async () => {
  linkDownloads();
  [listings, world] = await Promise.all(
    ["products", "world"].map((name) => json(`explorer/${name}.json`)),
  );
  listen();
  await readAddress();
})();
