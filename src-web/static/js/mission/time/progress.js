/** @import { Store } from '../../lib/store.js' */
/** @import { State } from '../state.js' */
import { countUpTo } from "./track.js";

const LEAST_GAP_MS = 150;

/**
 * Calls back when a clock passes a launch, a landing, a visit, an arrival or a departure, a few times a second at
 * most. It serves whatever is too costly to redraw in every frame.
 *
 * @param {Store<State>} store
 * @param {(state: State) => number | null} clock
 * @param {(state: State) => void} listener
 */
export function watchProgress(store, clock, listener) {
  let told = -1;
  let timer = 0;
  function check() {
    if (timer) return;
    const timeS = clock(store.state);
    const passed = timeS === null ? -1 : countUpTo(store.state.view.milestones, timeS);
    if (passed === told) return;
    told = passed;
    timer = window.setTimeout(() => {
      timer = 0;
      check();
    }, LEAST_GAP_MS);
    listener(store.state);
  }
  store.watch(["view", "scrubS", "nowS"], check);
}
