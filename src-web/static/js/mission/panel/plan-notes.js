/** @import { PlanNote } from '../../lib/types.js' */
/** @import { Page, State } from '../state.js' */
import { byId, fill, h, say } from "../../lib/dom.js";
import { counted, sentence, whole } from "../../lib/format.js";
import { messageOf } from "../../lib/http.js";
import { pause } from "../../lib/pause.js";
import { flightSettings } from "../flights/settings.js";
import { sortieNumber } from "../flights/sortie-profile.js";
import { frame } from "../map/camera.js";
import { hasEnded, NOTHING_SELECTED } from "../state.js";

/** A search brings one version after another, and checking each would slow it. */
const PAUSE_MS = 2000;
const MOST_LINKED = 12;

/** @type {Record<string, string | undefined>} */
const NAMES = {
  hidden: "Hidden by hills",
  "terrain-unknown": "Terrain unknown",
  "height-range": "Outside the format’s heights",
  "into-reserve": "Uses the reserve",
  "over-battery": "Outlasts the battery",
  separation: "Drones pass close",
  "shots-barred": "Shots left out",
};

/**
 * What the files of the plan on show would warn of: a line of causes, which unfolds to their sorties.
 *
 * @param {Page} page
 */
export function planNotes(page) {
  const { store, api } = page;
  let [shownKey, isAsking] = ["", false];

  async function update() {
    const query = queryFor(store.state);
    const key = JSON.stringify(query);
    if (isAsking || key === shownKey) return;
    shownKey = key;
    if (!query) return show([], 0);
    isAsking = true;
    await api.planNotes(query).then(
      ({ items }) => show(items, query.version),
      (error) => showLine("The flights could not be checked", [h("li", {}, messageOf(error))]),
    );
    if (store.state.summary.planning.state === "working") await pause(PAUSE_MS);
    isAsking = false;
    return update();
  }

  /** @type {(notes: PlanNote[], version: number) => void} */
  function show(notes, version) {
    const causes = notes.map(({ cause, sorties }) => {
      const name = NAMES[cause] ?? sentence(cause.replaceAll("-", " "));
      return `${name}: ${counted(sorties.length, "sortie")}`;
    });
    const rest = causes.length > 1 ? ` · ${counted(causes.length - 1, "more note")}` : "";
    const parts = notes.map(({ text, sorties }, index) =>
      h(
        "li",
        {},
        h("p", {}, causes.length > 1 && h("strong", {}, `${causes[index]}. `), text),
        ...sorties.slice(0, MOST_LINKED).map((sortie) => link(page, sortie, version)),
        sorties.length > MOST_LINKED && `and ${whole(sorties.length - MOST_LINKED)} more`,
      ),
    );
    showLine((causes[0] ?? "") + rest, parts);
  }

  store.watch(["plan", "summary"], update);
  flightSettings.watch(["droneFormat"], update);
}

/**
 * Null where there is nothing left to fly.
 *
 * @param {State} state
 */
const queryFor = ({ plan, summary }) =>
  plan?.stops.length && summary.crs !== "plane" && !hasEnded(summary)
    ? { version: plan.version, format: flightSettings.state.droneFormat }
    : null;

/** @type {(line: string, parts: HTMLElement[]) => void} */
function showLine(line, parts) {
  byId("plan-notes").hidden = !line;
  say(byId("plan-notes-line"), line);
  fill(byId("plan-notes-list"), ...parts);
}

/** @type {(page: Page, concerned: PlanNote['sorties'][0], version: number) => HTMLElement} */
function link(page, { stop: number, sortie: wanted, drone, detail }, version) {
  const click = () => {
    const { state } = page.store;
    const stop = state.plan?.version === version ? state.view.stops[number - 1] : undefined;
    const sortie = stop?.sorties.find((one) => sortieNumber(state, stop, one) === wanted);
    if (!stop || !sortie) return;
    byId("plan-notes").removeAttribute("open");
    page.store.set({ ...NOTHING_SELECTED, stopKey: stop.key, sortieIndex: sortie.index, tab: "stops" });
    frame(page, sortie.path);
  };
  return h("button", { class: "link", title: `${sentence(detail)}.`, click }, `Stop ${number}, drone ${drone}`);
}
