/** @import { Stage } from '../state.js' */
/** @import { Moment } from './moment.js' */
import { momentAt, shownS } from "./moment.js";

/**
 * Calls back with where everything is at the moment on show, which may be in every frame, and with null where the plan
 * is shown as a whole.
 *
 * @param {Stage} stage
 * @param {(moment: Moment | null) => void} listener
 */
export function watchMoment({ store, surface }, listener) {
  store.watch(["view", "summary", "scrubS", "nowS", "hiddenLayers"], (state) => {
    const { plan, view, summary } = state;
    const timeS = shownS(state);
    listener(plan && timeS !== null ? momentAt({ plan, view, fleet: summary.fleet, out: summary.run?.out }, timeS, surface.between) : null);
  });
}
