/** @import { Page, State } from '../state.js' */
/** @import { SortieView, StopView } from '../view.js' */
import { fill, h } from "../../lib/dom.js";
import { messageOf } from "../../lib/http.js";
import { climbM } from "../time/track.js";
import { profileChart } from "./profile-chart.js";
import { droneQuery } from "./settings.js";

/** The list is built again at every change, and the chart should not flicker with it. */
let shown = { key: "", element: h("div") };

/**
 * A sortie's number in files and in the API, which count a stop's sorties in the order of their launches.
 *
 * @type {(state: State, stop: StopView, sortie: SortieView) => number}
 */
export const sortieNumber = ({ plan }, stop, { drone, launchS }) =>
  1 +
  (plan?.stops[stop.number - 1].sorties ?? []).findIndex(
    (one) => one.drone === drone && one.waypoints[0].atS === launchS,
  );

/** @type {(page: Page, stop: StopView, sortie: SortieView) => HTMLElement | null} */
export function sortieProfile({ store, api }, stop, sortie) {
  const { summary, plan } = store.state;
  if (!plan || summary.crs === "plane") return null;
  const part = { version: plan.version, stop: stop.number, sortie: sortieNumber(store.state, stop, sortie) };
  const query = { ...part, ...droneQuery(summary.fleet) };
  const key = JSON.stringify(query);
  if (shown.key !== key) {
    const element = h("div", { class: "sortie-profile" }, h("p", { class: "muted" }, "Working out the heights…"));
    shown = { key, element };
    api.profiles(query).then(
      ({ items }) => fill(element, profileChart(items[0], climbM(sortie.track))),
      (error) => {
        fill(element, h("p", { class: "note warning" }, messageOf(error)));
        if (shown.element === element) shown.key = "";
      },
    );
  }
  return shown.element;
}
