/** @import { Position } from '../../lib/types.js' */
/** @import { Page } from '../state.js' */
/** @import { SortieView, StopView } from '../view.js' */
import { enduranceS } from "../../fleet/figures.js";
import { h } from "../../lib/dom.js";
import { counted, distance, elapsed, whole } from "../../lib/format.js";
import { frame } from "../map/camera.js";
import { droneStroke, swatch } from "../map/symbols.js";
import { highlighted } from "../state.js";
import { badge, rowText, time } from "./row-parts.js";

/** @type {(page: Page, stop: StopView, sortie: SortieView) => HTMLElement} */
export function sortieRow(page, stop, sortie) {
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
    facts.push(`uses ${whole((100 * (landingS - launchS)) / batteryS)}% battery`);
  }
  return h(
    "button",
    { class: "row sortie-row", "aria-pressed": String(isChosen), "data-key": `${stop.key} ${index}`, click },
    swatch(droneStroke(drone, 3)),
    rowText(`Drone ${drone}`, facts.join(" · "), sortie.isLost && badge("Lost", "danger")),
    time(`${elapsed(launchS)} – ${elapsed(landingS)}`),
  );
}
