/** @import { Summary } from '../lib/types.js' */
/** @import { TaskState, TaskView } from './view.js' */
import { elapsed } from "../lib/format.js";

export const STATE_NAMES = {
  done: "Done",
  planned: "Planned",
  waiting: "Waiting for a plan",
  unserved: "Unserved",
  cancelled: "Cancelled",
  expected: "Not yet known",
};

/** @type {Record<string, {name: string, advice: string} | undefined>} */
export const REASONS = {
  "out-of-range": { name: "Out of range", advice: "Add a parking place nearer, or give the fleet more reach." },
  "no-road": {
    name: "No road",
    advice: "The truck cannot get near from the base. Add a parking place that it can reach.",
  },
  "in-no-fly-zone": {
    name: "In a no-fly zone",
    advice: "Move the task out of the zone, delete it, or remove the zone under Airspace.",
  },
  "too-tall": { name: "Too tall", advice: "Raise the clearance under Change the fleet, or correct the task’s height." },
  "no-drone": { name: "No drone", advice: "Every drone is grounded or lost. Return one to service." },
  aborted: { name: "Aborted", advice: "Copy the mission to plan what was left." },
  "not-flown": { name: "Not flown", advice: "Copy the mission to plan what was left." },
  deferred: { name: "Put off", advice: "The next plan takes up what was put off." },
};

/**
 * Where a task stands, in a line.
 *
 * @param {TaskView} view
 * @param {TaskState} state as of now
 */
export function standing({ task, visit, unserved }, state) {
  if (visit)
    return `Stop ${visit.stop.number} · drone ${visit.sortie.drone} · ${state === "done" ? "done at" : "at"} ${elapsed(visit.atS)}`;
  if (unserved) return `${REASONS[unserved.reason]?.name ?? unserved.reason}: ${unserved.detail}`;
  if ((state === "waiting" || state === "expected") && task.arrivesS) return `Known from ${elapsed(task.arrivesS)}`;
  return STATE_NAMES[state];
}

/** @param {Summary} summary */
export function statusName({ status, run }) {
  const mode = run?.mode === "field" ? "Field run" : "Rehearsal";
  return { draft: "Draft", running: mode }[String(status)] ?? `${mode} ${status}`;
}
