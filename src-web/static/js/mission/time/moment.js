// Where everything is at a moment of a plan. Nothing here touches the page.

/** @import { Absence, Fleet, Plan, Position, Progress, Reading } from '../../lib/types.js' */
/** @import { MissionView, SortieView, StopView, TaskState, TaskView } from '../view.js' */
/** @import { Between } from './track.js' */
import { along, driveTrack, heightAt } from "./track.js";

/**
 * @typedef {object} TruckMoment
 * @property {'driving' | 'parked' | 'home'} doing
 * @property {Position} at
 * @property {Position[]} ahead the rest of its drive
 * @property {StopView} [stop] where it is parked or bound
 */
/**
 * @typedef {object} DroneMoment
 * @property {number} drone
 * @property {'flying' | 'swapping' | 'aboard' | Absence['state']} doing
 * @property {Position} at
 * @property {Position[]} ahead the rest of its sortie
 * @property {number | null} battery the share left of the whole battery, reserve included; null where it is unknown
 * @property {number} [heightM] above its launch point, where that is known
 * @property {SortieView} [sortie] the one that it is flying
 */
/** @typedef {{truck: TruckMoment, drones: DroneMoment[]}} Moment */

/** The clock's times and the plan's are rounded apart. */
export const ROUNDING_S = 0.01;

/** @type {(mission: {plan: Plan, view: MissionView, fleet: Fleet, out?: Absence[]}, timeS: number, between: Between) => Moment} */
export function momentAt({ plan, view, fleet, out = [] }, timeS, between) {
  const truck = truckAt(plan, view, timeS, between);
  const batteryS = fleet.rangeM / fleet.droneSpeedMps;
  const drones = dronesOf(view, fleet).map((drone) => {
    const sortie = view.sortiesByDrone.get(drone)?.findLast(({ launchS }) => launchS < timeS);
    /** @type {DroneMoment} */
    const aboard = { drone, doing: "aboard", at: truck.at, ahead: [], battery: 1 };
    const absence = out.find((entry) => entry.drone === drone && entry.sinceS <= timeS);
    if (absence && timeS >= (sortie?.landingS ?? 0)) return { ...aboard, doing: absence.state, battery: null };
    if (!sortie || timeS >= sortie.landingS + (fleet.swapS ?? 0)) return aboard;
    const battery = Math.max(0, 1 - (Math.min(timeS, sortie.landingS) - sortie.launchS) / batteryS);
    if (timeS >= sortie.landingS) return { ...aboard, doing: /** @type {const} */ ("swapping"), battery };
    const { at, passed } = along(sortie.track, timeS, between);
    const ahead = [at, ...sortie.track.path.slice(passed)];
    const heightM = heightAt(sortie.track, timeS);
    return { drone, doing: /** @type {const} */ ("flying"), at, ahead, battery, heightM, sortie };
  });
  return { truck, drones };
}

/** @type {(plan: Plan, view: MissionView, timeS: number, between: Between) => TruckMoment} */
function truckAt(plan, view, timeS, between) {
  const stop = view.stops.find(({ departS }) => timeS <= departS);
  if (stop && stop.arriveS <= timeS) return { doing: "parked", at: stop.at, ahead: [], stop };
  const drive = stop?.drive ?? plan.drives[plan.drives.length - 1];
  const { at, passed } = along(driveTrack(drive), timeS, between);
  if (!stop && timeS >= drive.arriveS) return { doing: "home", at, ahead: [] };
  return { doing: "driving", at, ahead: [at, ...drive.path.slice(passed)], stop };
}

/**
 * Where a field run's reports and telemetry put everything. Without telemetry, a vehicle stays where it set out.
 *
 * @type {(mission: {plan: Plan, view: MissionView}, progress: Progress, readings: Reading[]) => Moment}
 */
export function reportedMoment({ plan, view }, progress, readings) {
  const stop = view.stops[progress.truck.stop - 1];
  const { path, departS } = stop?.drive ?? plan.drives[plan.drives.length - 1];
  const isDriving = progress.truck.state === "driving";
  const at = isDriving ? (heard(readings, 0, departS).at ?? path[0]) : path[path.length - 1];
  const drones = progress.drones.map(({ drone, state, sortie: flown }) => {
    /** @type {DroneMoment} */
    const aboard = { drone, doing: "aboard", at, ahead: [], battery: null };
    if (state === "grounded" || state === "lost") return { ...aboard, doing: state };
    const sortie = stop?.sorties.find((other) => other.drone === drone && other.number === flown?.sortie);
    if (state !== "flying" || !sortie) return aboard;
    const { at: aloft, battery } = heard(readings, drone, sortie.launchS);
    return { drone, doing: state, at: aloft ?? at, ahead: sortie.path, battery, sortie };
  });
  return { truck: { doing: progress.truck.state, at, ahead: isDriving ? path : [], stop }, drones };
}

/**
 * Leaves out a position or a battery from before the vehicle set out, however fresh the other is.
 *
 * @type {(readings: Reading[], drone: number, sinceS: number) => Pick<Reading, 'at' | 'battery'>}
 */
function heard(readings, drone, sinceS) {
  const reading = readings.find((entry) => entry.drone === drone);
  return {
    at: reading && (reading.positionAtS ?? -1) >= sinceS ? reading.at : null,
    battery: reading && (reading.batteryAtS ?? -1) >= sinceS ? reading.battery : null,
  };
}

/**
 * The fleet's drones, and any more that flew before it was made smaller.
 *
 * @type {(view: MissionView, fleet: Fleet) => number[]}
 */
export const dronesOf = (view, fleet) =>
  Array.from({ length: Math.max(fleet.drones, ...view.sortiesByDrone.keys()) }, (_, index) => index + 1);

/**
 * A task is expected until it becomes known, and done once its dwell is over.
 *
 * @type {(view: TaskView, timeS: number | null) => TaskState}
 */
export function stateAt({ task, state, visit }, timeS) {
  if (timeS === null) return state;
  if ((task.arrivesS ?? 0) > timeS + ROUNDING_S) return "expected";
  return visit && visit.doneS <= timeS ? "done" : state;
}

/**
 * The moment on show: the one scrubbed to, or else the mission's present. Null shows the plan as a whole.
 *
 * @param {{scrubS: number | null, nowS: number | null}} state
 */
export const shownS = ({ scrubS, nowS }) => scrubS ?? nowS;
