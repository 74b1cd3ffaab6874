/** @import { Loss, Plan, Waypoint } from '../lib/types.js' */
/** @import { SortieView, StopView, Visit } from './view.js' */
import { cutShort, flightTrack } from "./time/track.js";

/**
 * @param {Plan} plan
 * @param {(task: string) => number} dwellS
 * @param {Loss[]} losses
 * @param {Map<string, Visit>} visits is filled in, by task id
 */
export function stopViews(plan, dwellS, losses, visits) {
  /** @param {Waypoint} waypoint */
  const stayS = ({ task, holdS }) => holdS ?? (task ? dwellS(task) : 0);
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
      const sortie = { drone, index, number, ...flight(drone, waypoints, stayS, losses) };
      for (const waypoint of waypoints) {
        const { task, at: place, atS } = waypoint;
        if (task) visits.set(task, { stop, sortie, at: place, atS, doneS: atS + stayS(waypoint) });
      }
      return sortie;
    });
    return stop;
  });
}

/**
 * @param {number} drone
 * @param {Waypoint[]} waypoints
 * @param {(waypoint: Waypoint) => number} stayS
 * @param {Loss[]} losses
 */
function flight(drone, waypoints, stayS, losses) {
  const [launchS, landingS] = [waypoints[0].atS, waypoints[waypoints.length - 1].atS];
  const loss = losses.find((lost) => lost.drone === drone && launchS < lost.atS && lost.atS <= landingS);
  const planned = flightTrack(waypoints, stayS);
  const track = loss ? cutShort(planned, loss) : planned;
  const taskIds = waypoints.flatMap(({ task }) => task ?? []);
  const cruiseS = track.heightsM && [waypoints[1].atS, waypoints[waypoints.length - 2].atS];
  return {
    path: track.path,
    track,
    cruiseS,
    launchS,
    landingS: loss?.atS ?? landingS,
    isLost: loss !== undefined,
    taskIds,
  };
}

/** @param {StopView[]} stops */
export function sortiesByDrone(stops) {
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
export function milestones(stops, visits) {
  const flights = stops.flatMap(({ sorties }) => sorties.flatMap(({ launchS, landingS }) => [launchS, landingS]));
  const stays = stops.flatMap(({ arriveS, departS }) => [arriveS, departS]);
  return [0, ...stays, ...flights, ...[...visits.values()].map(({ doneS }) => doneS)].sort((a, b) => a - b);
}
