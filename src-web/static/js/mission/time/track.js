/** @import { Drive, Position, Waypoint } from '../../lib/types.js' */
/**
 * Where something is, and when. A wait repeats its position.
 *
 * @typedef {object} Track
 * @property {Position[]} path
 * @property {number[]} pathS
 * @property {number[]} [heightsM] above the launch point, in real flight
 */
/** @typedef {(from: Position, to: Position, share: number) => Position} Between */

/**
 * @param {Waypoint[]} waypoints
 * @param {(waypoint: Waypoint) => number} stayS
 * @returns {Track}
 */
export function flightTrack(waypoints, stayS) {
  const points = waypoints.flatMap((waypoint, index) => {
    const { atS, brakeS = 0 } = waypoint;
    const [reachesS, leavesS] = [atS - brakeS, Math.min(atS + stayS(waypoint), waypoints[index + 1]?.atS ?? atS)];
    return (leavesS > reachesS ? [reachesS, leavesS] : [atS]).map((timeS) => ({ ...waypoint, timeS }));
  });
  return {
    path: points.map(({ at }) => at),
    pathS: points.map(({ timeS }) => timeS),
    heightsM: waypoints[0].heightM === undefined ? undefined : points.map(({ heightM = 0 }) => heightM),
  };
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
 * How far above its launch point a drone is at a moment; undefined in level flight.
 *
 * @type {(track: Track, timeS: number) => number | undefined}
 */
export function heightAt({ pathS, heightsM }, timeS) {
  if (!heightsM) return undefined;
  const passed = countUpTo(pathS, timeS);
  if (passed === 0 || passed === pathS.length) return heightsM[Math.max(0, passed - 1)];
  const share = (timeS - pathS[passed - 1]) / (pathS[passed] - pathS[passed - 1]);
  return heightsM[passed - 1] + share * (heightsM[passed] - heightsM[passed - 1]);
}

/**
 * All the height that a drone gains along a track, its take-off included.
 *
 * @param {Track} track
 */
export const climbM = ({ heightsM = [] }) =>
  heightsM.slice(1).reduce((sum, toM, leg) => sum + Math.max(0, toM - heightsM[leg]), 0);

/**
 * A lost drone's track, which ends where it came down.
 *
 * @type {(track: Track, loss: {at: Position, atS: number}) => Track}
 */
export function cutShort(track, { at, atS }) {
  const { path, pathS, heightsM } = track;
  const passed = countUpTo(pathS, atS);
  return {
    path: [...path.slice(0, passed), at],
    pathS: [...pathS.slice(0, passed), atS],
    heightsM: heightsM && [...heightsM.slice(0, passed), heightAt(track, atS) ?? 0],
  };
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
