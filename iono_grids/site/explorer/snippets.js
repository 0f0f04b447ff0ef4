// The Python and the command that give the numbers shown.

import { spell } from "./words.js";

/** Without a position, Python gives the whole map and the command one node of it. */
export function snippets({ variable, at }) {
  const { python, shell } = variable.product;
  const own = variable.allAxes;
  const keywords = own.filter((axis) => axis in at)
    .map((axis) =>
      `${axis}=${axis === "time" ? `"${spell(axis, at[axis])}"` : spell(axis, at[axis])}`
    );
  const somewhere = (ruler) => ruler.values[ruler.nearest(0)];
  const flags = own.map((axis) =>
    `--${axis.replaceAll("_", "-")} ${spell(axis, at[axis] ?? somewhere(variable.rulers[axis]))}`
  );
  return {
    python: [
      "import iono_grids as ig",
      ...python.startsWith("xr.") ? ["import xarray as xr"] : [],
      "",
      `product = ${python}`,
      `found = ig.lookup(product, ${[`variables=["${variable.name}"]`, ...keywords].join(", ")})`,
      `print(found["${variable.name}"].values)`,
    ].join("\n"),
    command: ["iono-grids lookup", shell, "--variable", variable.name, ...flags].join(" "),
  };
}
