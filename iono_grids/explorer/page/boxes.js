// A box shows the value in use, or else it is marked as wrong until it is mended.

import { create } from "./elements.js";

const messages = new WeakMap();

export function unmark(box) {
  box.ariaInvalid = null;
  messages.get(box)?.remove();
}

/** Give what `read` gives. If that fails, its message stays beside the box. */
export async function fromBox(box, read) {
  unmark(box);
  try {
    return await read();
  } catch (error) {
    unmark(box);
    box.ariaInvalid = "true";
    messages.set(box, create("small", { className: "wrong", textContent: `${error.message}.` }));
    box.parentElement.append(messages.get(box));
    throw error;
  }
}
