// Find and make the page's elements.

export const $ = (selector) => document.querySelector(selector);
export const create = (name, properties) => Object.assign(document.createElement(name), properties);

export function shape(name, attributes, textContent = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return Object.assign(element, { textContent });
}

export const text = (words, x, y, anchor = "middle", more = {}) =>
  shape("text", { x, y, "text-anchor": anchor, ...more }, words);
