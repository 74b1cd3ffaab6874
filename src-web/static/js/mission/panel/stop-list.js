/** @import { Drive, Position } from '../../lib/types.js' */
/** @import { Page } from '../state.js' */
/** @import { SortieView, StopView } from '../view.js' */
import { enduranceS } from "../../fleet/fleet-fields.js";
import { byId, emptyState, fill, h, icon } from "../../lib/dom.js";
import { counted, distance, duration, elapsed, whole } from "../../lib/format.js";
import { frame } from "../map/camera.js";
import { droneStroke, swatch } from "../map/symbols.js";
import { highlighted, NOTHING_SELECTED } from "../state.js";

/**
 * The truck's day from base to base; the selected stop opens to show its sorties.
 *
 * @param {Page} page
 */
export function stopList(page) {
  const list = byId("stops");
  page.store.watch(["view", "stopKey", "sortieIndex"], ({ view, plan }) => {
    byId("stop-count").textContent = view.stops.length ? whole(view.stops.length) : "";
    if (!plan || view.stops.length === 0) {
      const advice = view.tasks.length
        ? "Stops appear here once a plan serves a task."
        : "Click tasks onto the map, upload a file, or draw an area to take its towers.";
      fill(list, emptyState("route", "No stops yet", advice));
      return;
    }
    const home = h("li", {}, driveRow(plan.drives[plan.drives.length - 1]), baseRow("Back at base", plan.totalS));
    const stops = view.stops.map((stop) => stopItem(page, stop));
    fill(list, h("ol", { class: "itinerary" }, h("li", {}, baseRow("Leave base", 0)), ...stops, home));
  });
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

/** @type {(title: string, detail?: string) => HTMLElement} */
const rowText = (title, detail) =>
  h("span", { class: "row-text" }, h("strong", {}, title), detail && h("small", {}, detail));

/** @param {string} text */
const time = (text) => h("span", { class: "time", title: "Hours and minutes from the start" }, text);

/** @type {(page: Page, stop: StopView) => HTMLElement} */
function stopItem(page, stop) {
  const isOpen = page.store.state.stopKey === stop.key;
  const click = () => {
    page.store.set({ ...NOTHING_SELECTED, stopKey: isOpen ? null : stop.key });
    if (!isOpen) frame(page, [stop.at, ...stop.sorties.flatMap(({ path }) => path)]);
  };
  const tasks = stop.sorties.reduce((sum, { taskIds }) => sum + taskIds.length, 0);
  const row = h(
    "button",
    { class: "row stop-row", "aria-expanded": String(isOpen), "data-key": stop.key, click },
    h("span", { class: "number", "aria-hidden": "true" }, String(stop.number)),
    rowText(`Stop ${stop.number}`, `${counted(tasks, "task")} · ${counted(stop.sorties.length, "sortie")}`),
    time(`${elapsed(stop.arriveS)} – ${elapsed(stop.departS)}`),
  );
  if (!isOpen) return h("li", {}, driveRow(stop.drive), row);
  const place = h("p", { class: "stop-place" }, `Park at ${page.surface.format(stop.at)}`);
  const sorties = stop.sorties.map((sortie) => sortieRow(page, stop, sortie));
  return h("li", {}, driveRow(stop.drive), h("div", { class: "open" }, row, place, ...sorties));
}

/** @type {(page: Page, stop: StopView, sortie: SortieView) => HTMLElement} */
function sortieRow(page, stop, sortie) {
  const { store, surface } = page;
  const { drone, index, path, launchS, landingS, taskIds } = sortie;
  const isChosen = highlighted({ ...store.state, taskId: null }).sortie === sortie;
  const click = () => {
    store.set({ sortieIndex: isChosen ? null : index });
    if (!isChosen) frame(page, path);
  };
  const lengthM = path
    .slice(1)
    .reduce((sum, /** @type {Position} */ to, leg) => sum + surface.metres(path[leg], to), 0);
  const facts = [counted(taskIds.length, "task"), distance(lengthM)];
  // An earlier version may have been planned for another fleet.
  if (store.state.plan?.version === store.state.summary.plan?.version) {
    const batteryS = enduranceS({ ...store.state.summary.fleet, reserve: 0 });
    facts.push(`${whole((100 * (landingS - launchS)) / batteryS)}% battery`);
  }
  return h(
    "button",
    { class: "row sortie-row", "aria-pressed": String(isChosen), "data-key": `${stop.key} ${index}`, click },
    swatch(droneStroke(drone, 3)),
    rowText(`Drone ${drone}`, facts.join(" · ")),
    time(`${elapsed(launchS)} – ${elapsed(landingS)}`),
  );
}
