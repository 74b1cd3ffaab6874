/** @import { Stage, State } from '../state.js' */
/** @import { Moment } from './moment.js' */
/** @import { Between } from './track.js' */
import { momentAt, reportedMoment, shownS } from "./moment.js";
import { followsReports } from "./past.js";

/**
 * Calls back with where everything is at the moment on show, which may be in every frame.
 *
 * @param {Stage} stage
 * @param {(moment: Moment | null) => void} listener
 */
export function watchMoment({ store, surface }, listener) {
  store.watch(["view", "summary", "progress", "telemetry", "scrubS", "nowS", "hiddenLayers"], (state) =>
    listener(momentShown(state, surface.between)),
  );
}

/**
 * Null where the plan is shown as a whole.
 *
 * @type {(state: State, between: Between) => Moment | null}
 */
export function momentShown(state, between) {
  const { plan, view, summary } = state;
  const timeS = shownS(state);
  if (!plan || timeS === null) return null;
  if (state.scrubS === null && followsReports(state)) {
    return reportedMoment({ plan, view }, state.progress, state.telemetry ?? state.progress.telemetry);
  }
  return momentAt({ plan, view, fleet: summary.fleet, out: summary.run?.out }, timeS, between);
}
