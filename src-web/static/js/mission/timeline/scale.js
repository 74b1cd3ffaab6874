const TICK_STEPS_S = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440].map((minutes) => 60 * minutes);
const LEAST_TICK_GAP_PX = 56;

/**
 * The roundest step that leaves room for its labels.
 *
 * @type {(spanS: number, widthPx: number) => number}
 */
export function tickStepS(spanS, widthPx) {
  const leastS = (spanS * LEAST_TICK_GAP_PX) / Math.max(1, widthPx);
  return TICK_STEPS_S.find((stepS) => stepS >= leastS) ?? 86_400 * Math.ceil(leastS / 86_400);
}

/**
 * Where a key takes the scrubber; undefined for a key that is not its own.
 *
 * @param {string} key
 * @param {{timeS: number, stepS: number, totalS: number, arrivalsS: number[]}} scrubber
 */
export function afterKey(key, { timeS, stepS, totalS, arrivalsS }) {
  return {
    ArrowRight: timeS + stepS,
    ArrowUp: timeS + stepS,
    ArrowLeft: timeS - stepS,
    ArrowDown: timeS - stepS,
    PageUp: arrivalsS.find((arriveS) => arriveS > timeS) ?? totalS,
    PageDown: arrivalsS.findLast((arriveS) => arriveS < timeS) ?? 0,
    Home: 0,
    End: totalS,
  }[key];
}
