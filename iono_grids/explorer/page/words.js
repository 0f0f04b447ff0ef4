// Axes and numbers as people read and type them.

const MONTHS =
  "January February March April May June July August September October November December"
    .split(" ");
const SWITCHES = { 0: 0, false: 0, 1: 1, true: 1 };

/** As the address, Python and the command take it. A time is in seconds since 1970. */
export function spell(axis, value) {
  if (axis !== "time") return String(Number(value.toFixed(10)));
  return new Date(Math.round(value * 1000)).toISOString().replace(/(:00)?\.000Z$|Z$/, "");
}

export function describe(axis, value) {
  if (axis === "month") return MONTHS[value - 1] ?? `month = ${value}`;
  if (axis === "time") return `${spell(axis, value).replace("T", " ")} UT`;
  if (axis === "long_path") return value ? "long path" : "short path";
  if (axis === "UT") return `${spell(axis, value)} UT`;
  return axis === "height" ? `${spell(axis, value)} km` : `${axis} = ${spell(axis, value)}`;
}

function parseTime(text) {
  const unit = { now: 60, today: 86400 }[text.toLowerCase()]; // s
  if (unit) return Math.floor(Date.now() / 1000 / unit) * unit;
  const match = text.match(/^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::[\d.]+)?))?Z?$/i);
  const time = match ? Date.parse(`${match[1]}T${match[2] ?? "00:00"}Z`) : NaN;
  // A browser would take 30 February for a day in March.
  return time >= -Infinity && new Date(time).toISOString().startsWith(match[1]) ? time / 1000 : NaN;
}

/** Throws an error that quotes the text, unless it is a value of the axis. */
export function parse(axis, typed) {
  const text = typed.trim().replace("−", "-");
  const letters = { lat: "NS", lon: "EW" }[axis.replace("tx_", "")];
  const match = text.toUpperCase().replace(",", ".")
    .match(/^([-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)\s*°?\s*([NSEW]?)$/);
  const clock = /^(UT|local_time)$/.test(axis) && text.match(/^(\d\d?):([0-5]\d)$/);
  let value = NaN;
  if (axis === "time") value = parseTime(text);
  else if (axis === "long_path") value = SWITCHES[text.toLowerCase()];
  else if (clock) value = Number(clock[1]) + clock[2] / 60;
  else if (match && !match[2]) value = Number(match[1]);
  else if (match && letters?.includes(match[2]) && match[1] >= 0) {
    value = match[2] === letters[0] ? Number(match[1]) : -match[1];
  }
  if (!Number.isFinite(value)) throw new Error(`“${typed}” is not a value of ${axis}`);
  return value;
}

export const fullNumber = (value) =>
  Math.abs(value) < 1e5 ? value.toFixed(3) : value.toExponential(4);

export function shortNumber(value) {
  const rounded = Number(value.toPrecision(5));
  return Math.abs(rounded) < 1e5 ? String(rounded) : rounded.toExponential().replace("+", "");
}

export const withUnits = ({ name, units }) => units ? `${name} [${units}]` : name;

export const sentence = (words) =>
  `${words.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase())}.`;
