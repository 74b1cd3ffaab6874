/** @import { MapTool } from './toolbar.js' */
import { may } from "../../lib/session.js";
import { keepInView } from "../map/camera.js";
import { sortieAt, taskAt } from "../map/hit-test.js";
import { hasEnded, highlighted, NOTHING_SELECTED } from "../state.js";
import { addTaskAt } from "./add-tool.js";
import { offer, withdrawOffer } from "./offer.js";

/**
 * Selects a task or a sortie. On empty ground it clears the selection or, with none, offers a task there.
 *
 * @type {MapTool}
 */
export function selectTool(page, edits) {
  const { store, map, surface } = page;
  map.on("dblclick", () => map.closePopup());
  return (point) => {
    const hadOffer = withdrawOffer(map);
    const task = taskAt(page, point)?.task;
    const flight = sortieAt(page, point);
    if (task) {
      store.set({ ...NOTHING_SELECTED, taskId: task.id });
      keepInView(page, task.at);
    } else if (flight) {
      store.set({ taskId: null, stopKey: flight.stop.key, sortieIndex: flight.sortie.index, tab: "stops" });
    } else if (store.state.taskId !== null || highlighted(store.state).stop) {
      store.set(NOTHING_SELECTED);
    } else if (!hadOffer && may("operator") && !hasEnded(store.state.summary)) {
      const at = surface.toPosition(point);
      offer(page, at, surface.format(at), { "Add a task here": () => addTaskAt(page, edits, at) });
    }
  };
}
