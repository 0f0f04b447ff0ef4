// Scales with round ends and ticks, and the colours along them.

// Viridis, by Stéfan van der Walt and Nathaniel Smith (CC0), at nine even steps.
export const COLOURS = "440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725"
  .split(" ").map((hex) => [0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16)));
const MOST_DECADES = 6;

const steps = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** `share` gives 0 at the first tick and 1 at the last. */
export function scaleOf(least, most, mayBeLogarithmic, roundSteps = [1, 2, 2.5, 5, 10]) {
  if (!Number.isFinite(most - least)) return { ticks: [], share: () => 0.5 };
  if (mayBeLogarithmic && most > 0 && most > 50 * least) {
    const last = Math.ceil(Math.log10(most));
    const first = Math.max(Math.floor(Math.log10(Math.max(least, 1e-30))), last - MOST_DECADES);
    const share = (value) => (Math.log10(Math.max(value, 10 ** first)) - first) / (last - first);
    return { ticks: steps(first, last).map((power) => 10 ** power), share };
  }
  const rough = (Math.abs(most - least) || Math.abs(most) || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * roundSteps.find((factor) => factor * power >= rough * 0.999);
  const first = Math.floor(Math.min(least, most) / step);
  const last = Math.max(Math.ceil(Math.max(least, most) / step), first + 1);
  const share = (value) => (value / step - first) / (last - first);
  return { ticks: steps(first, last).map((count) => count * step), share };
}

/** Heights are linear through the F region, which takes most of the axis, and logarithmic above. */
export function profileScale(highest) {
  const [top, part] = [700, 0.8]; // km, and the share of the axis below it
  const share = (height) =>
    part * Math.min(height / top, 1) +
    (1 - part) * Math.log(Math.max(height / top, 1)) / Math.log(highest / top);
  const ticks = [...steps(0, 7).map((n) => 100 * n), 3000, 20000].filter((h) => h <= highest);
  return { ticks, share };
}

/** The same scale from the least value to the greatest, so that all the colours are used. */
export function tightened({ ticks, share }, least, most) {
  const [low, high] = [share(least), share(most)];
  const inside = ticks.filter((tick) => share(tick) >= low - 1e-9 && share(tick) <= high + 1e-9);
  if (inside.length < 2) return { ticks, share };
  return { ticks: inside, share: (value) => (share(value) - low) / (high - low) };
}

/** 256 opaque pixels, as the bytes of an ImageData hold them. */
const PALETTE = new Uint32Array(
  Uint8Array.from(
    steps(0, 255).flatMap((i) => {
      const place = i / 255 * (COLOURS.length - 1);
      const [low, high] = [COLOURS[Math.floor(place)], COLOURS[Math.ceil(place)]];
      return [...low.map((part, channel) => part + place % 1 * (high[channel] - part)), 255];
    }),
  ).buffer,
);

export const colourOf = (share) => PALETTE[Math.round(255 * Math.min(Math.max(share, 0), 1))];
