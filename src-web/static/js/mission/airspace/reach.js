/** @import { Position, Reach } from '../../lib/types.js' */
/** @import { Stage, State } from '../state.js' */
import { request } from "../../lib/http.js";
import { pause } from "../../lib/pause.js";

/** While a search runs, the server is left alone for this many times as long as its last answer took. */
const REST_FACTOR = 3;

/** A page's maps mostly show the same plan, and share one answer. */
let last = { key: "", answer: Promise.resolve({ items: /** @type {Reach[]} */ ([]) }) };

/**
 * Whether reach is a plain circle.
 *
 * @param {State} state
 */
export const isRound = ({ scenario, summary }) =>
  !scenario.noFly?.length && !scenario.wind?.speedMps && !summary.fleet.flight;

/** @param {Position} at */
export const placeKey = (at) => at.join();

/** @param {State} state */
function fetchReach({ summary, plan }) {
  const url = `/api/missions/${summary.id}/coverage?version=${plan?.version}`;
  const key = `${url} ${summary.revision}`;
  if (last.key !== key) last = { key, answer: request("GET", url) };
  return last.answer;
}

/**
 * Keeps each stop's reach in wind, round zones and over hills, which the server works out, one request at a time.
 *
 * @param {Stage} stage
 */
export function followReach({ store }) {
  let air = "";
  let isAsking = false;
  async function update() {
    const { scenario, summary, plan } = store.state;
    const asked = JSON.stringify([scenario.noFly, scenario.wind, summary.fleet]);
    if (asked !== air) {
      air = asked;
      store.set({ reach: new Map() });
    }
    const { reach } = store.state;
    if (isAsking || isRound(store.state) || !plan?.stops.some(({ at }) => !reach.has(placeKey(at)))) return;
    isAsking = true;
    const askedMs = performance.now();
    // After a failure no reach is drawn, and the next version asks again.
    const { items } = await fetchReach(store.state).catch(() => ({ items: [] }));
    if (asked === air) {
      store.set({ reach: items.reduce((all, { at, polygons }) => all.set(placeKey(at), polygons), new Map(reach)) });
    }
    if (store.state.summary.planning.state === "working") await pause(REST_FACTOR * (performance.now() - askedMs));
    isAsking = false;
    if (asked !== air || plan !== store.state.plan) await update();
  }
  store.watch(["scenario", "plan"], update);
}
