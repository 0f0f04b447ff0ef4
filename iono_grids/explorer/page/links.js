// The links within the page. Each carries the view, so that a new tab or Back shows it again.

import { $ } from "./elements.js";

const partLinks = [...document.querySelectorAll("a[href^='#']")]
  .filter(({ hash }) => !hash.includes("="));
for (const link of partLinks) link.dataset.part = link.hash.slice(1);

export function pointLinksAt(address) {
  for (const link of partLinks) link.hash = `${address}&part=${link.dataset.part}`;
}

export function scrollToPart(id) {
  const target = id && $(`#${CSS.escape(id)}`);
  if (!target) return;
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
}
