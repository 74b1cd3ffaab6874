/** @import { Drive, Loss, Plan, Position, Scenario, Task, Unserved, Waypoint } from '../lib/types.js' */
/** @import { Track } from './time/track.js' */
import { cutShort, flightTrack } from "./time/track.js";

/** @typedef {'waiting' | 'planned' | 'done' | 'unserved' | 'cancelled'} TaskState */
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

/** @param {StopView[]} stops */
function sortiesByDrone(stops) {
  /** @type {Map<number, SortieView[]>} */
  const byDrone = new Map();
  for (const sortie of stops.flatMap(({ sorties }) => sorties)) {
    if (!byDrone.get(sortie.drone)?.push(sortie)) byDrone.set(sortie.drone, [sortie]);
  }
  return byDrone;
}

/**
 * The moments, in order, at which anything but a position changes.
 *
 * @type {(stops: StopView[], visits: Map<string, Visit>) => number[]}
 */
function milestones(stops, visits) {
  const flights = stops.flatMap(({ sorties }) => sorties.flatMap(({ launchS, landingS }) => [launchS, landingS]));
  const stays = stops.flatMap(({ arriveS, departS }) => [arriveS, departS]);
  return [0, ...stays, ...flights, ...[...visits.values()].map(({ doneS }) => doneS)].sort((a, b) => a - b);
}

/**
 * @param {Plan} plan
 * @param {(task: string) => number} dwellS
 * @param {Loss[]} losses
 * @param {Map<string, Visit>} visits is filled in, by task id
 */
function stopViews(plan, dwellS, losses, visits) {
  /** @type {Map<string, number>} */
  const stays = new Map();
  return plan.stops.map(({ parking, at, arriveS, departS, sorties }, order) => {
    stays.set(parking, (stays.get(parking) ?? 0) + 1);
    const key = `${parking} ${stays.get(parking)}`;
    /** @type {StopView} */
    const stop = { key, number: order + 1, parking, at, arriveS, departS, drive: plan.drives[order], sorties: [] };
    const byDrone = [...sorties].sort((a, b) => a.drone - b.drone || a.waypoints[0].atS - b.waypoints[0].atS);
    stop.sorties = byDrone.map(({ drone, waypoints }, index) => {
      const number = index - byDrone.findIndex((other) => other.drone === drone) + 1;
      const sortie = { drone, index, number, ...flight(drone, waypoints, dwellS, losses) };
      for (const { task, at: place, atS } of waypoints) {
        if (task) visits.set(task, { stop, sortie, at: place, atS, doneS: atS + dwellS(task) });
      }
      return sortie;
    });
    return stop;
  });
}

/**
 * @param {number} drone
 * @param {Waypoint[]} waypoints
 * @param {(task: string) => number} dwellS
 * @param {Loss[]} losses
 */
function flight(drone, waypoints, dwellS, losses) {
  const [launchS, landingS] = [waypoints[0].atS, waypoints[waypoints.length - 1].atS];
  const loss = losses.find((lost) => lost.drone === drone && launchS < lost.atS && lost.atS <= landingS);
  const planned = flightTrack(waypoints, dwellS);
  const track = loss ? cutShort(planned, loss) : planned;
  const taskIds = waypoints.flatMap(({ task }) => task ?? []);
  return { path: track.path, track, launchS, landingS: loss?.atS ?? landingS, isLost: loss !== undefined, taskIds };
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
