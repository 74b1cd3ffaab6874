/** @import { Page } from '../state.js' */
/** @import { Edits } from './edits.js' */
import { may } from "../../lib/session.js";
import { toastError } from "../../lib/toast.js";
import { pin } from "../../map/create-map.js";
import { isFixed } from "../time/past.js";
import { watchPresent } from "../time/progress.js";

/**
 * The ring by which the selected task is dragged. Only that one can be, so that panning a crowded map moves nothing.
 *
 * @param {Page} page
 * @param {Edits} edits
 */
export function taskHandle({ store, map, surface }, edits) {
  const options = { draggable: true, autoPan: true, keyboard: false, zIndexOffset: 2000 };
  const handle = L.marker([0, 0], { ...options, icon: pin("handle", "", 36) });
  let isHeld = false;
  const selected = () => store.state.view.tasksById.get(store.state.taskId ?? "");

  function place() {
    const view = selected();
    if (isHeld) return;
    if (!view) {
      handle.remove();
      return;
    }
    handle.setLatLng(surface.toLatLng(view.task.at)).addTo(map);
    const isStuck = !may("operator") || isFixed(store.state, view);
    handle.getElement()?.classList.toggle("fixed", isStuck);
    handle.getElement()?.setAttribute("title", isStuck ? "" : "Drag to move");
    if (isStuck) handle.dragging?.disable();
    else handle.dragging?.enable();
  }

  handle.on("dragstart", () => (isHeld = true));
  handle.on("dragend", async () => {
    const view = selected();
    if (view) await edits.changeTask(view, { at: surface.toPosition(handle.getLatLng()) }, "Moved").catch(toastError);
    isHeld = false;
    place();
  });
  watchPresent(store, ["summary", "taskId"], place);
}
