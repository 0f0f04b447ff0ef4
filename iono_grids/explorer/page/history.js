// The browser's history, in which each deliberate change is one step.

let lastGesture, retry;

export const endGesture = () => lastGesture = undefined;

/** Changes in a row that name the same gesture, such as a dragged slider, share one step. */
export function record(address, gesture) {
  clearTimeout(retry);
  if (address === location.hash) return;
  try {
    history[gesture && gesture === lastGesture ? "replaceState" : "pushState"](null, "", address);
    lastGesture = gesture;
  } catch { // Safari allows only so many changes in a few seconds
    retry = setTimeout(() => record(address, gesture), 1000);
  }
}
