export const SPEEDS = [1, 2, 5, 10, 30, 60, 120, 300, 600, 1200, 1800, 3600];

/** About how long someone cares to watch. */
const WATCHED_S = 200;

/** @param {number} totalS */
export const watchableSpeed = (totalS) => SPEEDS.find((speed) => totalS / speed <= WATCHED_S) ?? 3600;
