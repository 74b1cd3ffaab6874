/** @import { Drive, Loss, Plan, Position, Scenario, Task, Unserved } from '../lib/types.js' */
/** @import { Track } from './time/track.js' */
import { milestones, sortiesByDrone, stopViews } from "./stop-views.js";

/** @typedef {'expected' | 'waiting' | 'planned' | 'done' | 'unserved' | 'cancelled'} TaskState */
/**
 * @typedef {object} SortieView
 * @property {number} drone
 * @property {number} index among its stop's sorties
 * @property {number} number among its drone's sorties at this stop, from 1
 * @property {boolean} isLost whether it ends where the drone came down
 * @property {Position[]} path
 * @property {Track} track
 * @property {number} launchS
 * @property {number} landingS
 * @property {number[]} [cruiseS] in real flight, when its first climb ends and its last descent begins
 * @property {string[]} taskIds
 */
/**
 * @typedef {object} StopView
 * @property {string} key the same in every version that stops here, though the number may differ
 * @property {number} number
 * @property {string} parking
 * @property {Position} at
 * @property {number} arriveS
 * @property {number} departS
 * @property {Drive} drive the drive that leads here
 * @property {SortieView[]} sorties
 */
/** @typedef {{stop: StopView, sortie: SortieView, at: Position, atS: number, doneS: number}} Visit */
/** @typedef {{task: Task, label: string, state: TaskState, visit?: Visit, unserved?: Unserved}} TaskView */
/** @typedef {ReturnType<typeof viewOf>} MissionView */

/**
 * Joins the tasks as they are now to a plan, which may be older than they are.
 *
 * @param {Scenario} scenario
 * @param {Plan | null} plan
 * @param {Loss[]} [losses]
 */
export function viewOf(scenario, plan, losses = []) {
  /** @type {Map<string, Visit>} */
  const visits = new Map();
  const dwells = new Map(scenario.tasks?.map(({ id, dwellS }) => [id, dwellS]));
  const stops = plan ? stopViews(plan, (task) => dwells.get(task) ?? 0, losses, visits) : [];
  const unserved = new Map(plan?.unserved.map((entry) => [entry.task, entry]));
  const tasks = (scenario.tasks ?? []).map((task) => taskView(task, visits.get(task.id), unserved.get(task.id)));
  const tasksById = new Map(tasks.map((view) => [view.task.id, view]));
  return { stops, tasks, tasksById, sortiesByDrone: sortiesByDrone(stops), milestones: milestones(stops, visits) };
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

/**
 * Whether a task counts as part of the work.
 *
 * @param {TaskState} state
 */
export const isActive = (state) => state !== "cancelled" && state !== "expected";

/** @type {(view: MissionView, ids?: string[]) => {value: string, label: string}[]} */
export const taskChoices = (view, ids = []) =>
  ids.map((id) => ({ value: id, label: view.tasksById.get(id)?.label ?? id }));
