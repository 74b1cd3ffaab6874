/** @import { Drive, Position, Waypoint } from '../../lib/types.js' */
/** @typedef {{path: Position[], pathS: number[]}} Track where something is, and when; a wait repeats its position */
/** @typedef {(from: Position, to: Position, share: number) => Position} Between */

/**
 * @param {Waypoint[]} waypoints
 * @param {(task: string) => number} dwellS
 * @returns {Track}
 */
export function flightTrack(waypoints, dwellS) {
  const points = waypoints.flatMap(({ at, atS, task }, index) => {
    const leavesS = Math.min(atS + (task ? dwellS(task) : 0), waypoints[index + 1]?.atS ?? atS);
    return (leavesS > atS ? [atS, leavesS] : [atS]).map((timeS) => ({ at, timeS }));
  });
  return { path: points.map(({ at }) => at), pathS: points.map(({ timeS }) => timeS) };
}

/**
 * A drive from another program has no times along its path, and is taken to pass its positions evenly.
 *
 * @param {Drive} drive
 * @returns {Track}
 */
export function driveTrack({ path, pathS, departS, arriveS }) {
  const stepS = (arriveS - departS) / Math.max(1, path.length - 1);
  return { path, pathS: pathS?.length ? pathS : path.map((_, index) => departS + index * stepS) };
}

/**
 * Where a track is at a moment, and how many of its positions are behind by then.
 *
 * @type {(track: Track, timeS: number, between: Between) => {at: Position, passed: number}}
 */
export function along({ path, pathS }, timeS, between) {
  const passed = countUpTo(pathS, timeS);
  if (passed === 0 || passed === path.length) return { at: path[Math.max(0, passed - 1)], passed };
  const share = (timeS - pathS[passed - 1]) / (pathS[passed] - pathS[passed - 1]);
  return { at: between(path[passed - 1], path[passed], share), passed };
}

/**
 * A lost drone's track, which ends where it came down.
 *
 * @type {(track: Track, loss: {at: Position, atS: number}) => Track}
 */
export function cutShort({ path, pathS }, { at, atS }) {
  const passed = countUpTo(pathS, atS);
  return { path: [...path.slice(0, passed), at], pathS: [...pathS.slice(0, passed), atS] };
}

/**
 * How many of the ascending times are no later than this one.
 *
 * @type {(times: number[], timeS: number) => number}
 */
export function countUpTo(times, timeS) {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] <= timeS) low = middle + 1;
    else high = middle;
  }
  return low;
}
