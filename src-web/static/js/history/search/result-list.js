/** @import { Entry, Page, Results } from './state.js' */
import { byId, byKey, emptyState, fill, h, icon } from "../../lib/dom.js";
import { areaName } from "./areas.js";
import { apiUrl, isFiltered, rehearsalsOf } from "./query.js";

const NOTHING = {
  missions: ["No mission matches", "No missions yet", "Missions are listed here from the moment they are made."],
  visits: ["No visit matches", "No visits yet", "A task counts as visited once a drone has flown to it."],
  unserved: [
    "No such task was left",
    "No task was left unserved",
    "Tasks that a mission ends without are listed here.",
  ],
};

/** @param {Page} page */
export function resultList(page) {
  const { store } = page;
  store.watch(["query", "results"], ({ query, results }) => {
    byId(query.show).ariaBusy = String(results?.query !== query);
  });
  store.watch(["results"], ({ results }) => {
    if (!results) return;
    for (const other of Object.keys(NOTHING)) fill(byId(other));
    fill(byId(results.query.show), ...(results.error ? [failure(page, results.error)] : listing(page, results)));
    byId(results.query.show).scrollTop = 0;
    byId("downloads").hidden = results.entries.length === 0;
    byId("download-csv").setAttribute("href", apiUrl(results.query, "csv"));
    byId("download-geojson").setAttribute("href", apiUrl(results.query, "geojson"));
  });
  store.watch(["pointedKey"], ({ pointedKey }) => {
    byId("panel").querySelector(".pointed")?.classList.remove("pointed");
    if (pointedKey) byKey(byId("panel"), pointedKey)?.classList.add("pointed");
  });
}

/** @type {(page: Page, results: Results) => (Node | false)[]} */
function listing(page, { query, entries, next }) {
  const answer = !query.cursor && (areaName(query) || query.q) && entries[0]?.answer;
  /** @type {(label: string, cursor?: string) => HTMLElement} */
  const turn = (label, cursor) => h("button", { class: "button", click: () => page.search({ cursor }) }, label);
  return [
    !!answer && h("p", { class: "note answer" }, answer),
    !!next && h("p", { class: "aside muted" }, `The list and the map show ${entries.length}. A download has them all.`),
    entries.length ? h("ul", {}, ...entries.map((entry) => row(page, entry))) : nothing(page),
    rehearsalNote(page),
    h(
      "nav",
      { class: "actions end pages", "aria-label": "Pages" },
      query.cursor && turn("Back to the newest"),
      next && turn("Older", next),
    ),
  ];
}

/** @type {(page: Page, entry: Entry) => HTMLElement} */
function row({ store }, { key, title, url, badges, lines, pictures = [] }) {
  const [point, leave] = [key, null].map((pointedKey) => () => store.set({ pointedKey }));
  const events = { mouseenter: point, focus: point, mouseleave: leave, blur: leave };
  const tags = badges.map(({ text, kind = "" }) => h("span", { class: `badge ${kind}` }, text));
  const head = h("span", { class: "result-head" }, h("strong", {}, title), ...tags);
  const text = h("span", { class: "row-text" }, head, ...lines.map((line) => h("small", {}, line)));
  const images = pictures.map((src) => h("img", { src, alt: "", loading: "lazy" }));
  if (images.length > 0) text.append(h("span", { class: "photo-strip" }, ...images));
  return h("li", {}, h("a", { class: "row result", href: url, "data-key": key, ...events }, text));
}

/** @param {Page} page */
function nothing({ store }) {
  const { query } = store.state;
  const [unmatched, none, meaning] = NOTHING[query.show];
  if (!isFiltered(query)) return emptyState("history", none, meaning);
  const isPlace = query.show === "visits" && areaName(query) && !(query.q || query.status || query.from || query.to);
  const everything = h("a", { href: `/history?show=${query.show}` }, "Clear the search");
  return emptyState("search", isPlace && query.rehearsals !== "only" ? "Never visited" : unmatched, everything);
}

/** @param {Page} page */
function rehearsalNote({ store, search }) {
  const { query } = store.state;
  if (query.show === "missions" || rehearsalsOf(query) !== "exclude") return false;
  const include = h("button", { class: "link", click: () => search({ rehearsals: "include" }) }, "Show them too");
  return h("p", { class: "aside muted" }, "Rehearsals do not count, since nothing was flown. ", include);
}

/** @type {(page: Page, message: string) => HTMLElement} */
function failure({ store, search }, message) {
  const again = h("button", { class: "button", click: () => search({}) }, "Try again");
  const { query } = store.state;
  const clear =
    (isFiltered(query) || query.cursor) && h("a", { class: "button", href: "/history" }, "Clear the search");
  const actions = h("div", { class: "actions" }, again, clear);
  const heading = h("strong", {}, "The search failed");
  return h("div", { class: "empty", role: "alert" }, icon("warning"), heading, h("p", {}, message), actions);
}
