// What is shown: a product, a variable and a value of each axis. The address holds it.

import { openProduct } from "./product.js";
import { parse, spell } from "./words.js";

const POSITION = ["lat", "lon"];

function usual(variable, ruler) {
  const noon = ruler.axis === "time" ? ruler.values[0] + 12 * 3600 : 0;
  return ruler.values[ruler.nearest(variable.usual[ruler.axis] ?? noon)];
}

/** The same state with another variable. A value that it does not cover gives way. */
export function withVariable({ at: before }, variable) {
  const at = before.lat === undefined ? {} : { lat: before.lat, lon: before.lon };
  for (const axis of variable.axes) {
    const ruler = variable.rulers[axis];
    at[axis] = ruler.covers(before[axis]) ? before[axis] : usual(variable, ruler);
  }
  return { variable, at };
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
  const state = withVariable(
    { at: {} },
    product.variables[holders.includes(listing) ? name : listing.variables[0]],
  );
  for (const [axis, text] of asked) {
    try {
      if ([...state.variable.axes, ...POSITION].includes(axis)) state.at[axis] = parse(axis, text);
      else if (!["product", "variable"].includes(axis)) {
        throw new Error(`${state.variable.name} here has no ${axis}`);
      }
    } catch (error) {
      problems.push(error.message);
    }
  }
  if (!POSITION.every((axis) => axis in state.at)) {
    if (POSITION.some((axis) => axis in state.at)) {
      problems.push("A position needs both lat and lon");
    }
    POSITION.forEach((axis) => delete state.at[axis]);
  }
  return { state, problem: problems.length ? `${problems.join(". ")}. The rest is shown.` : "" };
}

export function toAddress({ variable, at }, listings) {
  const axes = [...variable.axes, ...POSITION].filter((axis) => axis in at);
  const parts = [
    `variable=${variable.name}`,
    ...axes.map((axis) => `${axis}=${spell(axis, at[axis])}`),
  ];
  if (listings.length > 1) parts.unshift(`product=${encodeURIComponent(variable.product.name)}`);
  return `#${parts.join("&")}`;
}
