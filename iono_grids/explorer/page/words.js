// Axes and numbers as people read and type them.

const MONTHS =
  "January February March April May June July August September October November December"
    .split(" ");
const SWITCHES = { 0: 0, false: 0, 1: 1, true: 1 };
export const YEARS = [1700, 2250];
const LIMITS = {
  UT: [0, 24],
  local_time: [0, 24],
  month: [1, 12],
  R12: [0, 400],
  power: [1e-6, 1e7],
};
const CLOCK = "an hour from 0 to 24, such as 18:20";
const ALLOWED = {
  time: `a date from ${YEARS.join(" to ")}, such as 2024-04-25T14:00`,
  UT: CLOCK,
  local_time: CLOCK,
  month: "a whole number from 1 to 12",
  R12: "a number from 0 to 400",
  power: "watts from 0.000001 to 10000000",
  lat: "degrees, such as 51.5 or 33.9S",
  lon: "degrees, such as -0.6 or 74W",
};

/** The axes and the options, as the catalogue describes them. The page fills this in at its start. */
export const SETTINGS = {};
export const isText = (key) => SETTINGS[key]?.form === "text";
export const isSwitch = (key) => SETTINGS[key]?.form === "switch";

/** As the address, Python and the command take it. A time is in seconds since 1970. */
export function spell(axis, value) {
  if (typeof value === "string") return value;
  if (axis !== "time") return String(Number(value.toFixed(10)));
  return new Date(Math.round(value * 1000)).toISOString().replace(/(:00)?\.000Z$|Z$/, "");
}

/** Hours as 12:20. */
export function clock(hours) {
  const minutes = Math.round(60 * hours);
  return [Math.floor(minutes / 60), minutes % 60].map((n) => String(n).padStart(2, "0")).join(":");
}

export function describe(axis, value) {
  if (axis === "month") return MONTHS[value - 1] ?? `month = ${value}`;
  if (axis === "time") return `${spell(axis, value).replace("T", " ")} UT`;
  if (axis === "long_path") return value ? "long path" : "short path";
  if (axis === "UT") return `${clock(value)} UT`;
  return axis === "height" ? `${spell(axis, value)} km` : `${axis} = ${spell(axis, value)}`;
}

function parseTime(text) {
  const unit = { now: 60, today: 86400 }[text.toLowerCase()]; // s
  if (unit) return Math.floor(Date.now() / 1000 / unit) * unit;
  const match = text.match(/^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::[\d.]+)?))?Z?$/i);
  const isKnown = match && text.slice(0, 4) >= YEARS[0] && text.slice(0, 4) <= YEARS[1];
  const time = isKnown ? Date.parse(`${match[1]}T${match[2] ?? "00:00"}Z`) : NaN;
  // A browser would take 30 February for a day in March.
  return time >= -Infinity && new Date(time).toISOString().startsWith(match[1]) ? time / 1000 : NaN;
}

/** Write minutes and seconds, as in 51°30'N, as decimals of a degree. */
const inDegrees = (text) =>
  text.replace(
    /(\d+)\s*°\s*([0-5]?\d(?:\.\d+)?)\s*['′](?:\s*([0-5]?\d(?:\.\d+)?)\s*["″])?/,
    (_, degrees, minutes, seconds = 0) =>
      (Number(degrees) + minutes / 60 + seconds / 3600).toFixed(6),
  );

/** Throws an error that quotes the text, unless it is a value of the axis. */
export function parse(axis, typed) {
  const text = typed.trim().replace("−", "-");
  if (isText(axis)) return text;
  const letters = { lat: "NS", lon: "EW" }[axis.replace("tx_", "")];
  if (/^(power|height|top|bottom|tx_height)$/.test(axis) && /^[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new Error(
      `“${typed}” is ambiguous: it may be a fraction or thousands, so drop the comma`,
    );
  }
  const bare = axis === "power" ? text.replace(/\s*W$/i, "") : text;
  const match = (letters ? inDegrees(bare) : bare).toUpperCase().replace(",", ".")
    .match(/^([-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)\s*°?\s*([NSEW]?)$/);
  const hours = /^(UT|local_time)$/.test(axis) && text.match(/^(\d\d?(?=:)|\d\d):?([0-5]\d)$/);
  let value = NaN;
  if (axis === "time") value = parseTime(text);
  else if (isSwitch(axis)) value = SWITCHES[text.toLowerCase()];
  else if (hours) value = Number(hours[1]) + hours[2] / 60;
  else if (match && !match[2]) value = Number(match[1]);
  else if (match && letters?.includes(match[2]) && match[1] >= 0) {
    value = match[2] === letters[0] ? Number(match[1]) : -match[1];
  }
  const [low, high] = LIMITS[axis] ?? [-Infinity, Infinity];
  if (!Number.isFinite(value) || value < low || value > high || (axis === "month" && value % 1)) {
    const allowed = ALLOWED[axis.replace("tx_", "")] ?? (isSwitch(axis) ? "0 or 1" : "a number");
    throw new Error(`“${typed}” is not a value of ${axis}, which takes ${allowed}`);
  }
  return value;
}

/** No model is good to more digits than these. The curve's CSV has them all. */
export function meaningfulNumber(value, { units, isWhole }) {
  const size = Math.abs(value);
  if (size >= 1e5) return value.toExponential(2);
  if (isWhole || units === "%" || size >= 1000) return value.toFixed(0);
  return value.toFixed(units.startsWith("dB") || size >= 100 ? 1 : size >= 1 ? 2 : 3);
}

export function shortNumber(value) {
  const rounded = Number(value.toPrecision(5));
  return Math.abs(rounded) < 1e5 ? String(rounded) : rounded.toExponential().replace("+", "");
}

export const withUnits = ({ name, units }) => units ? `${name} [${units}]` : name;

export const sentence = (words) =>
  `${words.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase())}.`;
