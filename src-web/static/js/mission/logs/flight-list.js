/** @import { Page } from '../state.js' */
/** @import { Flight, LogApi } from './api.js' */
import { h } from "../../lib/dom.js";
import { counted, moment, whole } from "../../lib/format.js";
import { toast, toastError } from "../../lib/toast.js";
import { frame } from "../map/camera.js";
import { badge, rowText } from "../panel/row-parts.js";
import { NOTHING_SELECTED } from "../state.js";

const MOST_NAMES = 40;

/**
 * To the second, since flights differ from their plans by less than minutes.
 *
 * @param {number} seconds
 */
function airtime(seconds) {
  const rounded = Math.round(seconds);
  return `${Math.floor(rounded / 60)} min ${String(rounded % 60).padStart(2, "0")} s`;
}

/**
 * A row for each flight; the chosen one opens to name its tasks.
 *
 * @type {(page: Page, api: LogApi, flights: Flight[]) => HTMLElement}
 */
export function flightList(page, api, flights) {
  const { store } = page;

  /** @type {(title: string, ids: string[]) => HTMLElement | false} */
  function named(title, ids) {
    const names = ids.slice(0, MOST_NAMES).map((id) => store.state.view.tasksById.get(id)?.label ?? id);
    const rest = ids.length > names.length ? ` and ${whole(ids.length - names.length)} more` : "";
    return ids.length > 0 && h("p", {}, h("strong", {}, `${title}: `), names.join(", "), rest);
  }

  /** @param {Flight} flight */
  function details({ id, log, visited, planned, whole: isWhole }) {
    const click = () => api.remove(id).then(() => toast("Removed the flight"), toastError);
    return h(
      "div",
      { class: "flight-details" },
      named("Missed", planned?.missed ?? []),
      named("Visited", visited),
      h("p", { class: "muted" }, `From ${log}${isWhole ? "" : ", which lacks the launch or the landing"}.`),
      h(
        "button",
        { class: "button", "data-needs": "operator", "data-key": `remove ${id}`, click },
        "Remove the flight",
      ),
    );
  }

  /** @param {Flight} flight */
  function row(flight) {
    const { id, planned, launchedAt } = flight;
    const isOpen = id === store.state.flightId;
    const click = () => {
      store.set({ ...NOTHING_SELECTED, flightId: isOpen ? null : id });
      if (!isOpen) frame(page, [...flight.track, ...(planned?.path ?? [])]);
    };
    const title = planned
      ? `Stop ${planned.stop}, drone ${planned.drone}${planned.sortie > 1 ? `, sortie ${planned.sortie}` : ""}`
      : "No planned sortie";
    const detail = [`${counted(flight.visited.length, "task")} visited`, launchedAt ? moment(launchedAt) : flight.log];
    const missed = planned && planned.missed.length > 0 && badge(`${whole(planned.missed.length)} missed`, "danger");
    const button = h(
      "button",
      { class: "row version-row", "aria-expanded": String(isOpen), "data-key": id, click },
      rowText(title, detail.join(" · "), missed),
      h(
        "span",
        { class: "time" },
        airtime(flight.airborneS),
        planned && h("small", {}, `plan ${airtime(planned.airborneS)}`),
      ),
    );
    return h("li", { class: isOpen && "open" }, button, isOpen && details(flight));
  }

  return h("ul", { class: "rows" }, ...flights.map(row));
}
