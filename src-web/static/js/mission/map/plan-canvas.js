/** @import { Stage } from '../state.js' */
import { canvasOverlay } from "../../map/canvas-overlay.js";
import { paintZonePreview, paintZones } from "../airspace/paint-zones.js";
import { followReach } from "../airspace/reach.js";
import { paintFlown } from "../logs/paint-flown.js";
import { paintLacking } from "../photos/lacking.js";
import { shownS } from "../time/moment.js";
import { watchProgress } from "../time/progress.js";
import { paintArea, paintParking, paintPreview } from "./paint-edits.js";
import { paintLosses, paintNews } from "./paint-events.js";
import { paintCoverage, paintRoute, paintSorties } from "./paint-plan.js";
import { paintTasks } from "./paint-tasks.js";

/** From the bottom up. */
const PAINTERS = [
  paintNews,
  paintZones,
  paintZonePreview,
  paintCoverage,
  paintRoute,
  paintParking,
  paintSorties,
  paintFlown,
  paintLacking,
  paintTasks,
  paintLosses,
  paintArea,
  paintPreview,
];

/** @param {Stage} stage */
export function planCanvas({ store, map, surface }) {
  const repaint = canvasOverlay(map, surface, (pen) => {
    for (const paint of PAINTERS) {
      pen.context.save();
      paint(pen, store.state);
      pen.context.restore();
    }
  });
  store.watch(["view", "parking", "stopKey", "sortieIndex", "taskId", "hiddenLayers", "tool", "area"], repaint);
  store.watch(["news", "progress", "scenario", "reach", "shape", "radiusM", "preview", "photos"], repaint);
  store.watch(["flown", "flightId", "zonePreview"], repaint);
  followReach({ store, map, surface });
  watchProgress(store, shownS, repaint);
}
