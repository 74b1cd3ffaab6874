/** @import { Stage } from '../../mission/state.js' */
/** @import { Differences } from './differences.js' */
import { canvasOverlay } from "../../map/canvas-overlay.js";

const HALO = "rgba(242, 177, 52, 0.6)";
const TASK_HALO_PX = 9;
const STOP_HALO_PX = 20;

/**
 * Both maps show the same ground, and the same stop is selected in both.
 *
 * @param {Stage[]} stages
 */
export function moveTogether(stages) {
  let isFollowing = false;
  stages.forEach(({ map, store }, index) => {
    const other = stages[1 - index];
    const lead = () => {
      if (isFollowing) return;
      isFollowing = true;
      other.map.setView(map.getCenter(), map.getZoom(), { animate: false });
      isFollowing = false;
    };
    map.on("move", lead);
    store.watch(["stopKey"], ({ stopKey }) => other.store.set({ stopKey }));
    if (index === 1) lead();
  });
}

/**
 * Puts a halo under each stop and task that differs.
 *
 * @param {Stage[]} stages the earlier plan's, then the later one's
 * @returns {(found: Differences) => void}
 */
export function highlights(stages) {
  /** @type {Differences} */
  let shown = { stops: [], tasks: [], isReordered: false };
  const repaints = stages.map(({ map, surface }, index) => {
    const side = index === 0 ? "before" : "after";
    return canvasOverlay(map, surface, (pen) => {
      const halos = [
        ...shown.stops.map((stop) => ({ at: stop[side]?.at, radius: STOP_HALO_PX })),
        ...shown.tasks.map((task) => ({ at: task[side]?.task.at, radius: TASK_HALO_PX })),
      ];
      pen.context.beginPath();
      for (const { at, radius } of halos) {
        if (!at) continue;
        const { x, y } = pen.project(at);
        pen.context.moveTo(x + radius, y);
        pen.context.arc(x, y, radius, 0, 2 * Math.PI);
      }
      pen.fill(HALO);
      pen.context.canvas.classList.add("underlay");
    });
  });
  return (found) => {
    shown = found;
    for (const repaint of repaints) repaint();
  };
}
