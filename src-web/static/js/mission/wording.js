/** @import { TaskView } from './view.js' */
import { elapsed } from "../lib/format.js";

export const STATE_NAMES = {
  done: "Done",
  planned: "Planned",
  waiting: "Waiting for a plan",
  unserved: "Unserved",
  cancelled: "Cancelled",
};

/** @type {Record<string, {name: string, advice: string} | undefined>} */
export const REASONS = {
  "out-of-range": { name: "Out of range", advice: "Add a parking place nearer, or give the fleet more reach." },
  "no-road": {
    name: "No road",
    advice: "The truck cannot get near from the base. Add a parking place that it can reach.",
  },
  "in-no-fly-zone": { name: "In a no-fly zone", advice: "Move the task out of the zone, or delete it." },
};

/**
 * Where a task stands, in a line.
 *
 * @param {TaskView} view
 */
export function standing({ task, state, visit, unserved }) {
  if (visit) return `Stop ${visit.stop.number} · drone ${visit.sortie.drone} · at ${elapsed(visit.atS)}`;
  if (unserved) return `${REASONS[unserved.reason]?.name ?? unserved.reason}: ${unserved.detail}`;
  if (state === "waiting" && task.arrivesS) return `Becomes known at ${elapsed(task.arrivesS)}`;
  return STATE_NAMES[state];
}
