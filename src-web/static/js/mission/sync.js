/** @import { Store } from '../lib/store.js' */
/** @import { MissionApi } from './api.js' */
/** @import { Choices, Loaded, State } from './state.js' */
import { RequestError } from "../lib/http.js";
import { LiveFeed } from "../lib/live.js";
import { showsParking } from "./state.js";
import { viewOf } from "./view.js";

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
  const same = known?.summary.revision === summary.revision ? known : undefined;
  const version = choices.pinnedVersion ?? summary.plan?.version;
  const knownVersions = known?.summary.plan?.version === summary.plan?.version ? known?.versions : null;
  const [scenario, plan, parking, versions] = await Promise.all([
    same?.scenario ?? api.scenario(),
    version === undefined ? null : known?.plan?.version === version ? known.plan : api.plan(version),
    showsParking(choices) ? (same?.parking ?? api.parking()) : null,
    choices.tab === "versions" ? (knownVersions ?? api.versions().then(({ items }) => items)) : null,
  ]);
  const view = known?.scenario === scenario && known.plan === plan ? known.view : viewOf(scenario, plan);
  return { summary, scenario, plan, view, parking, versions };
}

/**
 * Keeps the store in step with the server.
 *
 * @param {Store<State>} store
 * @param {MissionApi} api
 */
export function follow(store, api) {
  const feed = new LiveFeed(api.eventsUrl, ["mission", "plan", "planning", "deleted"], async () => {
    try {
      store.set(await load(api, store.state, store.state));
    } catch (error) {
      if (!(error instanceof RequestError && error.status === 404)) throw error;
      feed.stop();
      store.set({ isDeleted: true });
    }
  });
  store.watch(["pinnedVersion", "tab", "tool", "hiddenLayers"], () => feed.catchUp());
  return feed;
}
