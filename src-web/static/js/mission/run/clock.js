/** @import { Store } from '../../lib/store.js' */
/** @import { Loaded, State } from '../state.js' */
import { ROUNDING_S } from "../time/moment.js";

/** A field run's clock moves nothing on the map. */
const FIELD_TICK_MS = 1000;

/**
 * The mission's present, counted on from the server's last word; null until the start.
 *
 * @type {(loaded: Pick<Loaded, 'summary' | 'answeredAt'>, epochMs: number) => number | null}
 */
export function presentS({ summary: { run, status, plan }, answeredAt }, epochMs) {
  // The truck must not stop just short of home.
  if (run && status === "completed") return Math.max(run.nowS, plan?.totalS ?? 0) + ROUNDING_S;
  if (!run?.ticking) return run?.nowS ?? null;
  return Math.min(run.limitS ?? Infinity, run.nowS + (run.speed * Math.max(0, epochMs - answeredAt)) / 1000);
}

/**
 * Keeps `nowS` going without asking the server.
 *
 * @param {Store<State>} store
 */
export function runClock(store) {
  let isScheduled = false;
  function tick() {
    const { summary, nowS: wasS } = store.state;
    const nowS = presentS(store.state, Date.now());
    const isTicking = nowS !== null && summary.run?.ticking;
    // An answer that was slow on its way is behind the screen; waiting for it looks better than flying backwards.
    store.set({ nowS: isTicking ? Math.max(nowS, wasS ?? 0) : nowS });
    if (!isTicking || isScheduled) return;
    isScheduled = true;
    const next = () => {
      isScheduled = false;
      tick();
    };
    if (summary.run?.mode === "field") setTimeout(next, FIELD_TICK_MS);
    else requestAnimationFrame(next);
  }
  store.watch(["summary"], tick);
}
