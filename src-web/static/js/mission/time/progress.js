/** @import { Store } from '../../lib/store.js' */
/** @import { State } from '../state.js' */
import { countUpTo } from "./track.js";

const LEAST_GAP_MS = 200;
/** A large mission takes longer to redraw, and would leave no frames for what moves. */
const GAP_MS_A_TASK = 0.15;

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
    timer = window.setTimeout(
      () => {
        timer = 0;
        check();
      },
      Math.max(LEAST_GAP_MS, GAP_MS_A_TASK * store.state.view.tasks.length),
    );
    listener(store.state);
  }
  store.watch(["view", "scrubS", "nowS"], check);
}

/**
 * Calls back when one of the keys changes, and as the mission goes on.
 *
 * @param {Store<State>} store
 * @param {(keyof State)[]} keys
 * @param {(state: State) => void} listener
 * @param {(state: State) => unknown} [concern] all that the listener needs of time: it is spared while that stays the same
 */
export function watchPresent(store, keys, listener, concern = ({ nowS }) => nowS) {
  /** @type {unknown} */
  let told;
  /** @param {State} state */
  function tell(state) {
    told = concern(state);
    listener(state);
  }
  store.watch(["view", "progress", ...keys], tell);
  watchProgress(
    store,
    ({ nowS }) => nowS,
    (state) => concern(state) !== told && tell(state),
  );
}
