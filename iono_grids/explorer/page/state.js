// What is shown: a product, a variable and a value of each axis. The address holds it.

import { openProduct } from "./product.js";
import { picked, POSITION } from "./variable.js";
import { parse, spell } from "./words.js";

const PAIRS = { "A position": POSITION, "A transmitter": ["tx_lat", "tx_lon"] };

/** The same state with another variable. A value that it does not cover gives way. */
export const withVariable = ({ at }, variable) => ({
  variable,
  at: variable.completed(picked(at, POSITION), at),
});

function valuesOf(asked, variable, problems) {
  const at = {};
  for (const [key, text] of asked) {
    try {
      if (variable.keys.includes(key)) at[key] = parse(key, text);
      else if (!["product", "variable"].includes(key)) {
        throw new Error(`${variable.name} here has no ${key}`);
      }
    } catch (error) {
      problems.push(error.message);
    }
  }
  for (const [words, pair] of Object.entries(PAIRS)) {
    if (pair.filter((key) => key in at).length !== 1) continue;
    problems.push(`${words} needs both ${pair.join(" and ")}`);
    pair.forEach((key) => delete at[key]);
  }
  if ("time" in at && ("month" in at || "UT" in at)) {
    problems.push("A time stands for month and UT, so those are not used");
  }
  return at;
}

/** The state that an address asks for, and words for whatever in it cannot be shown. */
export async function fromAddress(hash, listings) {
  const asked = new URLSearchParams(hash.slice(1));
  const [productName, name, problems] = [asked.get("product"), asked.get("variable"), []];
  const named = listings.find((listing) => listing.name === productName);
  if (productName && !named) problems.push(`There is no product “${productName}” here`);
  const holders = listings.filter((listing) => listing.variables.includes(name));
  const listing = named ?? holders[0] ?? listings[0];
  if (name && !holders.includes(listing)) {
    problems.push(`${listing.name} has no variable “${name}”`);
  }
  const product = await openProduct(listing.name);
  const variable = product.variables[holders.includes(listing) ? name : listing.variables[0]];
  const state = { variable, at: variable.completed(valuesOf(asked, variable, problems), {}) };
  return { state, problem: problems.length ? `${problems.join(". ")}. The rest is shown.` : "" };
}

export function toAddress({ variable, at }, listings) {
  const values = { ...variable.given(at), ...picked(at, POSITION) };
  const parts = [
    `variable=${variable.name}`,
    ...Object.entries(values).map(([key, value]) => `${key}=${spell(key, value)}`),
  ];
  const { name, isLive } = variable.product;
  if (listings.length > 1 && !isLive) parts.unshift(`product=${encodeURIComponent(name)}`);
  return `#${parts.join("&")}`;
}
