// Open a product's manifest, or that of the live models.

import { json } from "./fetching.js";
import { LiveVariable } from "./live.js";
import { Ruler } from "./ruler.js";
import { StoredVariable } from "./stored.js";

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

export async function openProduct(name) {
  const folder = `explorer/data/${encodeURIComponent(name)}`;
  const product = { ...await json(`${folder}/product.json`), folder };
  const rulers = product.rulers.map((described) => new Ruler(described));
  const Kind = product.isLive ? LiveVariable : StoredVariable;
  product.variables = mapValues(
    product.variables,
    (described, name) =>
      new Kind(product, {
        ...described,
        name,
        rulers: mapValues(described.rulers, (number) => rulers[number]),
      }),
  );
  return product;
}
