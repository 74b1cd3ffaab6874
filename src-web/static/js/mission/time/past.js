// What is behind and what is ahead. A clock decides that, except in a field run, where only the crew's reports do.

/** @import { Progress } from '../../lib/types.js' */
/** @import { State } from '../state.js' */
/** @import { SortieView, StopView, TaskState, TaskView } from '../view.js' */
import { hasEnded } from "../state.js";
import { shownS, stateAt } from "./moment.js";

/**
 * @typedef {object} Past
 * @property {(task: TaskView) => TaskState} stateOf
 * @property {(drive: number) => boolean} hasSetOut on the drive with this index
 * @property {(stop: StopView) => boolean} hasReached
 * @property {(stop: StopView) => boolean} hasLeft
 * @property {(stop: StopView, sortie: SortieView) => boolean} hasLaunched
 */

/**
 * The past as it stands now, which decides what can still be changed.
 *
 * @param {State} state
 */
export const pastNow = (state) => (followsReports(state) ? reported(state.progress) : clocked(state, state.nowS));

/**
 * The past of the moment on show.
 *
 * @param {State} state
 */
export const pastShown = (state) => (state.scrubS === null ? pastNow(state) : clocked(state, shownS(state)));

/**
 * Reports count stops as the latest version does, so they say nothing about an earlier one.
 *
 * @param {State} state
 * @returns {state is State & {progress: Progress}}
 */
export const followsReports = (state) => state.progress !== null && state.pinnedVersion === null;

/** @type {(state: State, timeS: number | null) => Past} */
function clocked({ plan }, timeS) {
  /** @param {number} momentS */
  const isBehind = (momentS) => timeS !== null && momentS <= timeS;
  return {
    stateOf: (task) => stateAt(task, timeS),
    hasSetOut: (drive) => isBehind(plan?.drives[drive].departS ?? Infinity),
    hasReached: ({ arriveS }) => isBehind(arriveS),
    hasLeft: ({ departS }) => isBehind(departS),
    hasLaunched: (_, { launchS }) => isBehind(launchS),
  };
}

/** @type {(progress: Progress) => Past} */
function reported({ truck, drones, visited }) {
  const done = new Set(visited);
  const current = truck.stop || Infinity;
  /** @param {StopView} stop */
  const hasReached = ({ number }) => number < current || (number === current && truck.state === "parked");
  return {
    stateOf: ({ task, state }) => (done.has(task.id) ? "done" : state),
    hasSetOut: (drive) => drive < current,
    hasReached,
    hasLeft: ({ number }) => number < current,
    hasLaunched(stop, { drone, number }) {
      const { state, sortie } = drones.find((entry) => entry.drone === drone) ?? {};
      if (stop.number !== current || !sortie) return hasReached(stop);
      return number < sortie.sortie || (number === sortie.sortie && state === "flying");
    },
  };
}

/**
 * Whether it is too late to move a task or change its dwell. A crew's drone keeps the waypoints that it took off with.
 *
 * @type {(state: State, task: TaskView) => boolean}
 */
export function isFixed(state, task) {
  const past = pastNow(state);
  const isAloft = state.progress && task.visit && past.hasLaunched(task.visit.stop, task.visit.sortie);
  return Boolean(isAloft) || hasEnded(state.summary) || ["done", "cancelled"].includes(past.stateOf(task));
}
