/** @import { Drive, Plan, Position, Scenario, Task, Unserved } from '../lib/types.js' */

/** @typedef {'waiting' | 'planned' | 'unserved' | 'cancelled'} TaskState */
/** @typedef {{drone: number, index: number, path: Position[], launchS: number, landingS: number, taskCount: number}} SortieView */
/**
 * @typedef {object} StopView
 * @property {string} key the same in every version that stops here, though the number may differ
 * @property {number} number
 * @property {Position} at
 * @property {number} arriveS
 * @property {number} departS
 * @property {Drive} drive the drive that leads here
 * @property {SortieView[]} sorties
 */
/** @typedef {{stop: StopView, sortie: SortieView, at: Position, atS: number}} Visit */
/** @typedef {{task: Task, label: string, state: TaskState, visit?: Visit, unserved?: Unserved}} TaskView */
/** @typedef {ReturnType<typeof viewOf>} MissionView */

/**
 * Joins the tasks as they are now to a plan, which may be older than they are.
 *
 * @param {Scenario} scenario
 * @param {Plan | null} plan
 */
export function viewOf(scenario, plan) {
  /** @type {Map<string, Visit>} */
  const visits = new Map();
  const stops = plan ? stopViews(plan, visits) : [];
  const unserved = new Map(plan?.unserved.map((entry) => [entry.task, entry]));
  const tasks = (scenario.tasks ?? []).map((task) => taskView(task, visits.get(task.id), unserved.get(task.id)));
  return { stops, tasks, tasksById: new Map(tasks.map((view) => [view.task.id, view])) };
}

/**
 * @param {Plan} plan
 * @param {Map<string, Visit>} visits is filled in, by task id
 */
function stopViews(plan, visits) {
  /** @type {Map<string, number>} */
  const stays = new Map();
  return plan.stops.map(({ parking, at, arriveS, departS, sorties }, order) => {
    stays.set(parking, (stays.get(parking) ?? 0) + 1);
    const key = `${parking} ${stays.get(parking)}`;
    /** @type {StopView} */
    const stop = { key, number: order + 1, at, arriveS, departS, drive: plan.drives[order], sorties: [] };
    const byDrone = [...sorties].sort((a, b) => a.drone - b.drone || a.waypoints[0].atS - b.waypoints[0].atS);
    stop.sorties = byDrone.map(({ drone, waypoints }, index) => {
      const [launchS, landingS] = [waypoints[0].atS, waypoints[waypoints.length - 1].atS];
      const taskCount = waypoints.filter(({ task }) => task).length;
      const sortie = { drone, index, path: waypoints.map((waypoint) => waypoint.at), launchS, landingS, taskCount };
      for (const waypoint of waypoints) {
        if (waypoint.task) visits.set(waypoint.task, { stop, sortie, at: waypoint.at, atS: waypoint.atS });
      }
      return sortie;
    });
    return stop;
  });
}

/**
 * @param {Task} task
 * @param {Visit} [visit]
 * @param {Unserved} [unserved]
 * @returns {TaskView}
 */
function taskView(task, visit, unserved) {
  const label = task.attributes?.[nameKey(task)] || task.id;
  if (visit && !hasMoved(task, visit) && task.cancelledS !== 0) return { task, label, state: "planned", visit };
  if (typeof task.cancelledS === "number") return { task, label, state: "cancelled" };
  if (unserved && unserved.reason !== "cancelled") return { task, label, state: "unserved", unserved };
  return { task, label, state: "waiting" };
}

/** @type {(task: Task, visit: Visit) => boolean} */
const hasMoved = (task, visit) => Math.abs(task.at[0] - visit.at[0]) + Math.abs(task.at[1] - visit.at[1]) > 1e-6;

/**
 * The attribute that holds a task's name, as its file spelt it.
 *
 * @param {Task} task
 */
export const nameKey = (task) => Object.keys(task.attributes ?? {}).find((key) => /^name$/i.test(key)) ?? "name";
