/** @import { Stage } from '../state.js' */
/** @import { StopView } from '../view.js' */
import { h, icon } from "../../lib/dom.js";
import { elapsed } from "../../lib/format.js";
import { addMapButton, pin } from "../../map/create-map.js";
import { highlighted, NOTHING_SELECTED } from "../state.js";
import { standing } from "../wording.js";
import { frameMission, keepInView } from "./camera.js";
import { taskAt } from "./hit-test.js";

/**
 * What lies over the canvas: the base, the numbered stops and the label of the task under the pointer. The markers
 * stay out of the tab order, because the list offers the same stops.
 *
 * @param {Stage} stage
 */
export function markers(stage) {
  const { store, map, surface } = stage;
  const baseOptions = { icon: pin("base", icon("home"), 30), keyboard: false, title: "Base", zIndexOffset: -500 };
  L.marker(surface.toLatLng(store.state.summary.base), { ...baseOptions, bubblingMouseEvents: true }).addTo(map);
  addMapButton(map, "fit", "Show the whole mission", () => frameMission(stage));

  const group = L.layerGroup().addTo(map);
  /** @type {Map<StopView, L.Marker>} */
  let stopMarkers = new Map();
  store.watch(["view"], ({ view }) => {
    group.clearLayers();
    stopMarkers = new Map(view.stops.map((stop) => [stop, stopMarker(stage, stop).addTo(group)]));
  });
  store.watch(["view", "stopKey", "taskId"], (state) => {
    const chosen = highlighted(state).stop;
    for (const [stop, marker] of stopMarkers) {
      marker.getElement()?.classList.toggle("selected", stop === chosen);
      marker.getElement()?.classList.toggle("faded", chosen !== undefined && stop !== chosen);
      marker.setZIndexOffset(stop === chosen ? 1000 : 0);
    }
  });
  labelTaskUnderPointer(stage);
}

/**
 * @param {Stage} stage
 * @param {StopView} stop
 */
function stopMarker(stage, stop) {
  const { store, surface } = stage;
  const title = `Stop ${stop.number}, ${elapsed(stop.arriveS)} to ${elapsed(stop.departS)}`;
  const marker = L.marker(surface.toLatLng(stop.at), {
    icon: pin("stop", String(stop.number), 24),
    keyboard: false,
    title,
  });
  return marker.on("click", () => {
    store.set({ ...NOTHING_SELECTED, stopKey: store.state.stopKey === stop.key ? null : stop.key, tab: "stops" });
    keepInView(stage, stop.at);
  });
}

/** @param {Stage} page */
function labelTaskUnderPointer(stage) {
  const { map, surface } = stage;
  const tooltip = L.tooltip({ direction: "top", offset: [0, -8], className: "task-label" });
  map.on("mouseout movestart click", () => tooltip.remove());
  map.on("mousemove", ({ latlng, originalEvent }) => {
    const view = originalEvent.buttons ? undefined : taskAt(stage, latlng);
    map.getContainer().classList.toggle("over-task", view !== undefined);
    if (!view) {
      tooltip.remove();
      return;
    }
    // Leaflet would read a string as HTML.
    const label = h("div", {}, h("strong", {}, view.label), h("div", {}, standing(view)));
    tooltip.setLatLng(surface.toLatLng(view.task.at)).setContent(label).addTo(map);
  });
}
