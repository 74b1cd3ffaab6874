/** @import { Stage, State } from '../state.js' */
import { say } from "../../lib/dom.js";
import { elapsed } from "../../lib/format.js";
import { pin } from "../../map/create-map.js";
import { highlighted, NOTHING_SELECTED } from "../state.js";
import { shownS } from "../time/moment.js";
import { pastShown } from "../time/past.js";
import { watchProgress } from "../time/progress.js";
import { keepInView } from "./camera.js";

const CROWDED_REACH_PX = 48;

/**
 * The numbered stops. A stop that a new version keeps keeps its marker too, so that nothing flickers under the pointer.
 *
 * @param {Stage} stage
 */
export function stopPins(stage) {
  const { store, map, surface } = stage;
  /** @type {Map<string, {marker: L.Marker, number: Text}>} */
  const pins = new Map();

  /** @param {string} key */
  function addPin(key) {
    const number = new Text();
    const marker = L.marker([0, 0], { icon: pin("stop", number, 24), keyboard: false }).addTo(map);
    marker.on("click", () => {
      store.set({ ...NOTHING_SELECTED, stopKey: store.state.stopKey === key ? null : key, tab: "stops" });
      keepInView(stage, surface.toPosition(marker.getLatLng()));
    });
    pins.set(key, { marker, number });
    return { marker, number };
  }

  /** @param {State} state */
  function render(state) {
    const chosen = highlighted(state).stop;
    const past = pastShown(state);
    const gone = new Set(pins.keys());
    for (const stop of state.view.stops) {
      gone.delete(stop.key);
      const { marker, number } = pins.get(stop.key) ?? addPin(stop.key);
      const element = /** @type {HTMLElement} */ (marker.getElement());
      marker.setLatLng(surface.toLatLng(stop.at)).setZIndexOffset(stop === chosen ? 1000 : 0);
      say(number, String(stop.number));
      element.title = `Stop ${stop.number}, ${elapsed(stop.arriveS)} to ${elapsed(stop.departS)}`;
      const looks = {
        selected: stop === chosen,
        faded: chosen !== undefined && stop !== chosen,
        left: past.hasLeft(stop),
        changed: !past.hasLeft(stop) && Boolean(state.news?.stopKeys.includes(stop.key)),
        locked: state.summary.lockedParking.includes(stop.parking),
      };
      for (const [look, isOn] of Object.entries(looks)) element.classList.toggle(look, isOn);
    }
    for (const key of gone) {
      pins.get(key)?.marker.remove();
      pins.delete(key);
    }
  }
  // Seen from afar, full-sized numbers would hide the plan.
  function fit() {
    const { summary, view } = store.state;
    const [from, to] = [0, summary.reachM].map((northM) =>
      map.project(surface.toLatLng(surface.offset(summary.base, 0, northM))),
    );
    map.getContainer().classList.toggle("crowded", view.stops.length > 20 && from.distanceTo(to) < CROWDED_REACH_PX);
  }
  map.on("zoomend", fit);
  store.watch(["view"], fit);
  store.watch(["view", "summary", "progress", "news", "stopKey", "taskId"], render);
  watchProgress(store, shownS, render);
}
