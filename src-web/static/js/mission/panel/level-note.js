/** @import { Edits } from '../edit/edits.js' */
/** @import { Page } from '../state.js' */
import { arduCopterAt, SPACING_S } from "../../fleet/presets.js";
import { byId, find } from "../../lib/dom.js";
import { toastError } from "../../lib/toast.js";
import { flightSettings } from "../flights/settings.js";
import { hasEnded } from "../state.js";

/**
 * Says that a mission is planned on the level, and offers real flight: at the slowest rates of any preset, and between
 * the heights that this browser has been exporting with.
 *
 * @param {Page} page
 * @param {Edits} edits
 */
export function levelNote({ store }, edits) {
  const button = find("#use-real-flight", HTMLButtonElement);
  store.watch(["summary"], ({ summary }) => {
    byId("level-note").hidden = summary.fleet.flight !== undefined || hasEnded(summary);
  });
  button.addEventListener("click", async () => {
    const { fleet } = store.state.summary;
    const { clearanceM, ceilingM } = flightSettings.state;
    const flight = { ...arduCopterAt(fleet.droneSpeedMps), clearanceM: Number(clearanceM), ceilingM: Number(ceilingM) };
    button.disabled = true;
    await edits
      .changeMission({ fleet: { ...fleet, flight, spacingS: fleet.spacingS || SPACING_S } }, "Switched to real flight")
      .catch(toastError);
    button.disabled = false;
  });
}
