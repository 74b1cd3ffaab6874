/** @import { Region } from '../../lib/types.js' */
/** @import { Page, State } from './state.js' */
import { byId } from "../../lib/dom.js";
import { messageOf, request } from "../../lib/http.js";
import { Store } from "../../lib/store.js";
import { toastError } from "../../lib/toast.js";
import { createMap } from "../../map/create-map.js";
import { earth } from "../../map/surface.js";
import { areaTools } from "./area-tools.js";
import { backdrop } from "./backdrop.js";
import { ENTRY_OF } from "./entries.js";
import { filters } from "./filters.js";
import { apiUrl, pageUrl, queryOf } from "./query.js";
import { resultList } from "./result-list.js";
import { resultMap } from "./result-map.js";

/** @type {State} */
const first = {
  query: queryOf(location.search),
  results: null,
  regions: [],
  pointedKey: null,
  tool: null,
  corners: [],
};
const store = new Store(first);
const map = createMap(byId("map"), earth()).setMinZoom(1).setView([30, 0], 2, { animate: false });

/** @type {Page['search']} */
function search(change) {
  const query = { ...store.state.query, cursor: undefined, ...change };
  if (pageUrl(query) !== pageUrl(store.state.query)) history.pushState(null, "", pageUrl(query));
  store.set({ query });
}

/** @param {State} state */
async function load({ query }) {
  let found;
  try {
    /** @type {{items: never[], next: string | null}} */
    const { items, next } = await request("GET", apiUrl(query));
    found = { entries: items.map((item) => ENTRY_OF[query.show](item)), next };
  } catch (error) {
    found = { entries: [], next: null, error: messageOf(error) };
  }
  // A slow answer must not replace that of a later search.
  if (store.state.query === query) store.set({ results: { query, ...found }, pointedKey: null });
}

addEventListener("popstate", () => store.set({ query: queryOf(location.search), tool: null, corners: [] }));
for (const mount of [filters, resultList, backdrop, resultMap, areaTools]) mount({ store, map, search });
// The regions decide how the first results are framed.
request("GET", "/api/regions")
  .then((/** @type {{items: Region[]}} */ { items }) => store.set({ regions: items.filter(({ bounds }) => bounds) }))
  .catch(toastError)
  .finally(() => store.watch(["query"], load));
