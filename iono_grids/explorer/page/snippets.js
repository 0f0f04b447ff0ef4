// The Python and the command that give the numbers shown.

import { $ } from "./elements.js";
import { picked } from "./variable.js";
import { isSwitch, isText, spell } from "./words.js";

function keyword([key, value]) {
  if (isSwitch(key)) return `${key}=${value ? "True" : "False"}`;
  const isQuoted = key === "time" || isText(key);
  return `${key}=${isQuoted ? JSON.stringify(spell(key, value)) : spell(key, value)}`;
}

function flag([key, value]) {
  const name = `--${key.replaceAll("_", "-")}`;
  if (isSwitch(key)) return value ? [name] : [];
  const text = spell(key, value);
  return `${name} ${/^[\w.,:=+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
}

/** Without a position, both give the whole map. */
function ofTheModels(variable, at) {
  if (variable.lacksTransmitter(at)) return { python: "", command: "" };
  const given = Object.entries(variable.given(at));
  const keywords = [...given.map(keyword), ...variable.fixed(at).map((own) => own.keyword)];
  const call = `ig.${variable.name}(${keywords.join(", ")})`;
  const [command, output] = "lat" in at ? ["station", ["-o -"]] : ["map", ["-o map.png"]];
  return {
    python: `import iono_grids as ig\n\nfound = ${call}\nprint(found.values)`,
    command: [
      "iono-grids",
      command,
      variable.name,
      ...given.flatMap(flag),
      ...variable.fixed(at).map((own) => own.flag),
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

/** For a visitor who cannot get the package. xarray has none of its rules of interpolation. */
function withXarrayAlone(variable, at) {
  const nodes = Object.entries(variable.given(at)).map(([axis, value]) =>
    keyword([axis, variable.rulers[axis].nodeFor(value)])
  );
  return {
    python: [
      "import xarray as xr",
      "",
      `ds = xr.open_dataset(${variable.product.python})`,
      `found = ds["${variable.name}"].sel(${[...nodes, 'method="nearest"'].join(", ")})`,
      "print(found.values)  # at the nearest node, where the page interpolates",
    ].join("\n"),
    command: "",
  };
}

function ofAPath(link, at) {
  if (!link) return "";
  const options = link.options.filter((key) => !["tx_lat", "tx_lon"].includes(key));
  const given = picked(at, ["month", "R12", ...options]);
  return [
    `iono-grids path --from ${at.tx_lat},${at.tx_lon} --to ${at.lat},${at.lon}`,
    ..."time" in at ? [`--time ${spell("time", at.time).slice(0, 10)}`] : [],
    ...Object.entries(given).flatMap(flag),
    ...link.fixed(at).map((own) => own.flag),
  ].join(" ");
}

export function snippets({ variable, at }) {
  const { isLive, isServed } = variable.product;
  const ofStored = isServed || $("#repository") ? ofAProduct : withXarrayAlone;
  return {
    ...(isLive ? ofTheModels : ofStored)(variable, at),
    "path-command": ofAPath(variable.link?.(at), at),
  };
}
