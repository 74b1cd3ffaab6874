/** @import { Store } from '../lib/store.js' */
/** @import { Summary } from '../lib/types.js' */
/** @import { MissionApi } from './api.js' */
/** @import { Choices, Loaded, State } from './state.js' */
import { RequestError } from "../lib/http.js";
import { LiveFeed } from "../lib/live.js";
import { newsOf } from "./news.js";
import { selectionIn } from "./selection.js";
import { showsParking } from "./state.js";
import { viewOf } from "./view.js";

const EVENTS = ["mission", "plan", "planning", "run", "report", "compare", "deleted"];

/**
 * Fetches the summary, and then only the parts that it shows to have changed.
 *
 * @param {MissionApi} api
 * @param {Choices} choices
 * @param {Loaded} [known]
 * @returns {Promise<Loaded>}
 */
export async function load(api, choices, known) {
  const summary = await api.summary();
  const answeredAt = Date.now();
  const same = known?.summary.revision === summary.revision ? known : undefined;
  const version = choices.pinnedVersion ?? summary.plan?.version;
  const knownVersions = known?.summary.plan?.version === summary.plan?.version ? known?.versions : null;
  const [scenario, plan, parking, versions, progress] = await Promise.all([
    same?.scenario ?? api.scenario(),
    version === undefined ? null : known?.plan?.version === version ? known.plan : api.plan(version),
    showsParking(choices) ? (same?.parking ?? api.parking()) : null,
    choices.tab === "versions" || mayHaveMissedChange(summary, known)
      ? (knownVersions ?? api.versions().then(({ items }) => items))
      : null,
    summary.run?.mode === "field" && summary.plan ? api.progress() : null,
  ]);
  const isAsKnown = known?.scenario === scenario && known.plan === plan;
  const view = isAsKnown ? known.view : viewOf(scenario, plan, summary.run?.losses);
  return { summary, answeredAt, scenario, plan, view, parking, versions, progress };
}

/**
 * A search can better a change's version before this page has seen it, and then only the list has its reason.
 *
 * @type {(summary: Summary, known?: Loaded) => boolean}
 */
const mayHaveMissedChange = ({ plan }, known) =>
  plan?.cause === "search" && plan.version > (known?.summary.plan?.version ?? Infinity) + 1;

/**
 * Null where the server holds none.
 *
 * @param {MissionApi} api
 */
export const comparisonOf = (api) =>
  api.comparison().catch((error) => (error.status === 404 ? null : Promise.reject(error)));

/**
 * Keeps the store in step with the server.
 *
 * @param {Store<State>} store
 * @param {MissionApi} api
 */
export function follow(store, api) {
  const feed = new LiveFeed(api.eventsUrl, EVENTS, async () => {
    try {
      const loaded = await load(api, store.state, store.state);
      const before = store.state;
      store.set({ ...loaded, ...selectionIn(loaded.view, before), news: newsOf(loaded, before) });
      if (before.comparison?.state === "working") store.set({ comparison: await comparisonOf(api) });
    } catch (error) {
      if (!(error instanceof RequestError && error.status === 404)) throw error;
      feed.stop();
      store.set({ isDeleted: true });
    }
  });
  // Readings come several times a second, and fetching the progress for each would hold up planning and reports.
  feed.onData("telemetry", (data) => store.set({ telemetry: JSON.parse(data).items }));
  // A stream opens with the last event of each name, so a mission without photos never asks for any.
  feed.onData("photos", () => store.set({ photoEvents: store.state.photoEvents + 1 }));
  feed.onData("logs", () => store.set({ logEvents: store.state.logEvents + 1 }));
  store.watch(["pinnedVersion", "tab", "tool", "hiddenLayers"], () => feed.catchUp());
  return feed;
}
