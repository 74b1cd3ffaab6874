/** @import { Stage, State } from '../state.js' */
import { byId, fill, find, h, icon } from "../../lib/dom.js";
import { whole } from "../../lib/format.js";
import { ZONE } from "../airspace/paint-zones.js";
import { FLOWN } from "../logs/paint-flown.js";
import { lackingTasks } from "../photos/lacking.js";
import { shownS } from "../time/moment.js";
import { pastShown } from "../time/past.js";
import { watchProgress } from "../time/progress.js";
import { STATE_NAMES } from "../wording.js";
import { COVERAGE, droneStroke, swatch, TRUCK } from "./symbols.js";

/**
 * Explains the map, and switches its layers on and off.
 *
 * @param {Stage} stage
 */
export function legend({ store }) {
  find("#legend", HTMLDetailsElement).open = matchMedia("(min-width: 1200px) and (min-height: 700px)").matches;

  /** @type {(layer: string, sample: HTMLElement, name: string, count?: number) => HTMLElement} */
  const row = (layer, sample, name, count) => {
    const { hiddenLayers } = store.state;
    const isShown = !hiddenLayers.includes(layer);
    const change = () =>
      store.set({ hiddenLayers: isShown ? [...hiddenLayers, layer] : hiddenLayers.filter((other) => other !== layer) });
    const box = h("input", { type: "checkbox", checked: isShown, "data-key": layer, change });
    return h("label", {}, box, sample, name, count !== undefined && h("small", {}, whole(count)));
  };

  /** @param {State} state */
  function render(state) {
    const { view } = state;
    const looks = view.tasks.map(pastShown(state).stateOf);
    const flying = new Set(view.stops.flatMap(({ sorties }) => sorties.map(({ drone }) => drone)));
    const drones = [...flying]
      .sort((a, b) => a - b)
      .map((drone) => h("span", { title: `Drone ${drone}` }, swatch(droneStroke(drone, 2.5)), String(drone)));
    const states = /** @type {(keyof STATE_NAMES)[]} */ (Object.keys(STATE_NAMES)).map((name) => {
      if (name === "expected" || (name === "done" && shownS(state) === null)) return null;
      const count = looks.filter((look) => look === name).length;
      return row(name, swatch(name, droneStroke(1).colour), STATE_NAMES[name], count);
    });
    const urgent = view.tasks.filter(({ task }, index) => task.urgent && looks[index] !== "cancelled").length;
    fill(
      byId("legend-rows"),
      ...states,
      row("urgent", swatch("urgent"), "Urgent", urgent),
      state.photos && row("lacking", swatch("lacking"), "Lacks shots", lackingTasks(state).length),
      h("hr"),
      row("truck", swatch(TRUCK), "Truck"),
      row("coverage", swatch({ ...COVERAGE, width: 1.5 }), "Reach"),
      state.scenario.noFly && row("zones", swatch(ZONE), "No-fly", state.scenario.noFly.length),
      row("parking", swatch("candidate"), "Parking"),
      state.flown && row("flown", swatch(FLOWN), "Flown", state.flown.flights.length),
      row("sorties", h("span", { class: "swatch" }, icon("drone")), "Drones"),
      drones.length > 0 && h("div", { class: "legend-drones" }, ...drones),
    );
  }
  store.watch(["view", "progress", "hiddenLayers", "photos", "flown"], render);
  watchProgress(store, shownS, render);
}
