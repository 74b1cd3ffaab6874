/** @import { Drive } from '../../lib/types.js' */
/** @import { Edits } from '../edit/edits.js' */
/** @import { Page, State } from '../state.js' */
/** @import { Past } from '../time/past.js' */
/** @import { StopView } from '../view.js' */
import { byId, emptyState, fill, h, icon } from "../../lib/dom.js";
import { counted, distance, duration, elapsed, whole } from "../../lib/format.js";
import { may } from "../../lib/session.js";
import { stopActions } from "../edit/stop-actions.js";
import { flightSettings } from "../flights/settings.js";
import { sortieProfile } from "../flights/sortie-profile.js";
import { frame } from "../map/camera.js";
import { NOTHING_SELECTED } from "../state.js";
import { pastNow } from "../time/past.js";
import { watchPresent } from "../time/progress.js";
import { badge, rowText, time } from "./row-parts.js";
import { sortieRow } from "./sortie-row.js";

/**
 * The truck's day from base to base; the selected stop opens to show its sorties.
 *
 * @param {Page} page
 * @param {Edits} edits
 */
export function stopList(page, edits) {
  const list = byId("stops");
  /** @param {State} state */
  function render({ view, plan }) {
    byId("stop-count").textContent = view.stops.length ? whole(view.stops.length) : "";
    if (!plan || view.stops.length === 0) {
      const advice =
        view.tasks.length || !may("operator")
          ? "Stops appear here once a plan serves a task."
          : "Click tasks onto the map, upload a file, or draw an area to take its towers.";
      fill(list, emptyState("route", "No stops yet", advice));
      return;
    }
    const home = h("li", {}, driveRow(plan.drives[plan.drives.length - 1]), baseRow("Back at base", plan.totalS));
    const past = pastNow(page.store.state);
    const stops = view.stops.map((stop) => stopItem(page, edits, stop, past));
    fill(list, h("ol", { class: "itinerary" }, h("li", {}, baseRow("Leave base", 0)), ...stops, home));
  }
  watchPresent(page.store, ["summary", "news", "stopKey", "sortieIndex"], render, (state) => {
    const { hasReached, hasLeft } = pastNow(state);
    return state.view.stops.filter(hasReached).length + state.view.stops.filter(hasLeft).length;
  });
  flightSettings.watch(["droneFormat", "clearanceM", "ceilingM"], () => render(page.store.state));
  // A mission that is well under way opens at what comes next.
  const next = list.querySelector("li:has(.left) + li:has(.stop-row:not(.left))");
  if (next instanceof HTMLElement) list.scrollTop = next.offsetTop;
  page.store.watch(["stopKey", "sortieIndex", "tab"], () => {
    const chosen = list.querySelector('[aria-pressed="true"]') ?? list.querySelector(".open");
    // Waits for the sheet and the tab to take their places.
    requestAnimationFrame(() => chosen?.scrollIntoView({ block: "nearest" }));
  });
}

/** @type {(text: string, timeS: number) => HTMLElement} */
const baseRow = (text, timeS) =>
  h("div", { class: "row" }, h("span", { class: "number base" }, icon("home")), rowText(text), time(elapsed(timeS)));

/** @param {Drive} drive */
const driveRow = ({ distanceM, departS, arriveS }) =>
  h("div", { class: "drive" }, `Drive ${distance(distanceM)} · ${duration(arriveS - departS)}`);

/** @type {(page: Page, edits: Edits, stop: StopView, past: Past) => HTMLElement} */
function stopItem(page, edits, stop, past) {
  const { stopKey, summary, news } = page.store.state;
  const isOpen = stopKey === stop.key;
  const click = () => {
    page.store.set({ ...NOTHING_SELECTED, stopKey: isOpen ? null : stop.key });
    if (!isOpen) frame(page, [stop.at, ...stop.sorties.flatMap(({ path }) => path)]);
  };
  const tasks = stop.sorties.reduce((sum, { taskIds }) => sum + taskIds.length, 0);
  const marks = [
    past.hasReached(stop) && badge(past.hasLeft(stop) ? "Done" : "Here", past.hasLeft(stop) ? "quiet" : ""),
    summary.lockedParking.includes(stop.parking) && badge("Locked", ""),
    !past.hasLeft(stop) && news?.stopKeys.includes(stop.key) && badge("Changed", "urgent"),
  ];
  const row = h(
    "button",
    {
      class: `row stop-row${past.hasLeft(stop) ? " left" : ""}`,
      "aria-expanded": String(isOpen),
      "data-key": stop.key,
      click,
    },
    h("span", { class: "number", "aria-hidden": "true" }, String(stop.number)),
    rowText(`Stop ${stop.number}`, `${counted(tasks, "task")} · ${counted(stop.sorties.length, "sortie")}`, ...marks),
    time(`${elapsed(stop.arriveS)} – ${elapsed(stop.departS)}`),
  );
  if (!isOpen) return h("li", {}, driveRow(stop.drive), row);
  const place = h("p", { class: "stop-place" }, `Park at ${page.surface.format(stop.at)}`);
  const sorties = stop.sorties.flatMap((sortie) => [
    sortieRow(page, stop, sortie),
    sortie.index === page.store.state.sortieIndex && sortieProfile(page, stop, sortie),
  ]);
  return h(
    "li",
    {},
    driveRow(stop.drive),
    h("div", { class: "open" }, row, place, ...sorties, stopActions(page, edits, stop, past)),
  );
}
