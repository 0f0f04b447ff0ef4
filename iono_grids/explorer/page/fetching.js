// Fetch the site's own files, each once, and name the one that fails.

const MOST_KEPT = 1500; // tiles, of 64 kB at most
const kept = new Map();
const pending = new Map(); // the paths of unanswered requests for values, by their controllers

/** `view` now has other data than the manifest describes. */
export class Replaced extends Error {}
/** `view` cannot answer, and the message says why. */
class Refused extends Error {}
/** The page has moved on, and no longer wants the answer. */
export class Abandoned extends Error {}

const UNREACHABLE = "Could not load the data, because the server does not answer. If this page " +
  "comes from iono-grids view, start that command again";

export function abandon() {
  for (const [controller, path] of pending) {
    kept.delete(path);
    controller.abort();
  }
  pending.clear();
}

async function failure(response) {
  if (response.headers.get("X-Served-By") !== "iono-grids") {
    return new Error(`the host answered ${response.status}`);
  }
  const words = (await response.text()).replace(/^[a-z](?=[a-z]* [^=])/, (l) => l.toUpperCase());
  return response.status === 409 ? new Replaced(words) : new Refused(words);
}

export const forget = () => kept.clear();

/** A server that has stopped has replaced nothing. */
export const isReplaced = ({ folder, version }) =>
  fetch(`${folder}/version.json?v=${version}`).then(({ status }) => status === 409, () => false);

async function fetched(path, read, settings) {
  const controller = new AbortController();
  if (path.includes("?v=")) pending.set(controller, path);
  try {
    const response = await fetch(path, { ...settings, signal: controller.signal })
      .catch(() => Promise.reject(new Refused(UNREACHABLE)));
    if (!response.ok) throw await failure(response);
    return await read(response);
  } catch (error) {
    if (controller.signal.aborted) throw new Abandoned();
    kept.delete(path); // so that it is tried again
    if (error instanceof Replaced || error instanceof Refused) throw error;
    const cause = error instanceof TypeError
      ? "the connection failed or the file is damaged"
      : error.message;
    throw new Error(`Could not load ${path.split("?")[0]}: ${cause}`);
  } finally {
    pending.delete(controller);
  }
}

function once(path, read, settings) {
  const found = kept.get(path) ?? fetched(path, read, settings);
  kept.delete(path);
  kept.set(path, found);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value);
  return found;
}

/** A path without a version may have changed since the browser stored it. */
export const json = (path) =>
  once(path, (response) => response.json(), path.includes("?") ? {} : { cache: "no-cache" });

/** Little-endian floats, with their bytes shuffled and then deflated. */
export const floats = (path, count) =>
  once(path, async (response) => {
    const stream = response.body.pipeThrough(new DecompressionStream("deflate"));
    const shuffled = new Uint8Array(await new Response(stream).arrayBuffer());
    if (shuffled.length !== 4 * count) throw new Error("the file is damaged");
    const bytes = new Uint8Array(shuffled.length);
    for (let byte = 0; byte < 4; byte++) {
      for (let i = 0; i < count; i++) bytes[4 * i + byte] = shuffled[byte * count + i];
    }
    return new Float32Array(bytes.buffer);
  });
