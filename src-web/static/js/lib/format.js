// Figures as crews read them. The pages are in English, so the digits are grouped in English too.

const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const TENTHS = new Intl.NumberFormat("en", { minimumFractionDigits: 1, maximumFractionDigits: 1 });
const MOMENT = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
const TIME_OF_DAY = new Intl.DateTimeFormat("en-GB", { timeStyle: "short" });

/** @param {number} value */
export const whole = (value) => WHOLE.format(value);

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string} text */
export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {number} share */
export const percent = (share) => `${Math.round(100 * share)}%`;

/** @param {number} metres */
export const kilometres = (metres) => `${(metres < 99_950 ? TENTHS : WHOLE).format(metres / 1000)} km`;

/** @param {number} metres */
export const distance = (metres) => (metres < 999.5 ? `${whole(metres)} m` : kilometres(metres));

/**
 * A height above the launch point, or below it.
 *
 * @param {number} metres
 */
export const height = (metres) => `${metres <= -0.5 ? "−" : "+"}${whole(Math.abs(metres))} m`;

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds > 0 && seconds < 59.5) return `${whole(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)} min`;
}

/**
 * A time since the mission's start, as hours and minutes.
 *
 * @param {number} seconds
 */
export function elapsed(seconds) {
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}`;
}

/** @param {string} instant */
export const moment = (instant) => MOMENT.format(new Date(instant));

/** @param {number} epochMs */
export const timeOfDay = (epochMs) => TIME_OF_DAY.format(epochMs);

/** @param {number} value */
const twoDigits = (value) => String(value).padStart(2, "0");
