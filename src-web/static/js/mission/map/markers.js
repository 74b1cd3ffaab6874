/** @import { Stage } from '../state.js' */
import { h, icon } from "../../lib/dom.js";
import { addMapButton, pin } from "../../map/create-map.js";
import { windVane } from "../airspace/wind.js";
import { pastShown } from "../time/past.js";
import { standing } from "../wording.js";
import { frameMission } from "./camera.js";
import { taskAt } from "./hit-test.js";
import { stopPins } from "./stop-pins.js";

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

  windVane(stage);
  stopPins(stage);
  labelTaskUnderPointer(stage);
}

/** @param {Stage} stage */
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
    const label = h(
      "div",
      {},
      h("strong", {}, view.label),
      h("div", {}, standing(view, pastShown(stage.store.state).stateOf(view))),
    );
    tooltip.setLatLng(surface.toLatLng(view.task.at)).setContent(label).addTo(map);
  });
}
