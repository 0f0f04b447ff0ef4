// The Python and the command that give the numbers shown.

import { spell } from "./words.js";

function keyword([key, value]) {
  if (key === "long_path") return `${key}=${value ? "True" : "False"}`;
  return `${key}=${key === "time" ? `"${spell(key, value)}"` : spell(key, value)}`;
}

function flag([key, value]) {
  const name = `--${key.replaceAll("_", "-")}`;
  if (key === "long_path") return value ? [name] : [];
  return `${name} ${spell(key, value)}`;
}

/** Without a position, both give the whole map. */
function ofTheModels(variable, at) {
  if (variable.lacksTransmitter(at)) return { python: "", command: "" };
  const given = Object.entries(variable.given(at));
  const call = `ig.${variable.name}(${[...given.map(keyword), ...variable.keywords].join(", ")})`;
  const [command, output] = "lat" in at ? ["station", ["-o -"]] : ["map", ["-o map.png"]];
  return {
    python: `import iono_grids as ig\n\nfound = ${call}\nprint(found.values)`,
    command: [
      "iono-grids",
      command,
      variable.name,
      ...given.flatMap(flag),
      ...variable.flags,
      ...output,
    ].join(" "),
  };
}

/** Without a position, Python gives the whole map and the command one node of it. */
function ofAProduct(variable, at) {
  const { python, shell } = variable.product;
  const keywords = Object.entries(variable.given(at)).map(keyword);
  const somewhere = variable.positionAxes.map((axis) => [axis, variable.usualValue(axis)]);
  const flags = Object.entries(variable.given({ ...Object.fromEntries(somewhere), ...at })).map(
    flag,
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

export const snippets = ({ variable, at }) =>
  (variable.product.isLive ? ofTheModels : ofAProduct)(variable, at);
