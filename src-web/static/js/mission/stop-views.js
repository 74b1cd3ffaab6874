/** @import { Loss, Plan, Scenario, Waypoint } from '../lib/types.js' */
/** @import { Stay } from './time/track.js' */
/** @import { SortieView, StopView, Visit } from './view.js' */
import { cutShort, flightTrack } from "./time/track.js";

/**
 * @param {Plan} plan
 * @param {Scenario} scenario
 * @param {Loss[]} losses
 * @param {Map<string, Visit>} visits is filled in, by task id
 */
export function stopViews(plan, scenario, losses, visits) {
  const stayAt = staysOf(scenario);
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
      const sortie = { drone, index, number, ...flight(drone, waypoints, stayAt, losses) };
      for (const waypoint of waypoints) {
        const { task, at: place, atS } = waypoint;
        if (task) visits.set(task, { stop, sortie, at: place, atS, doneS: atS + stayAt(waypoint).afterS });
      }
      return sortie;
    });
    return stop;
  });
}

/**
 * In real flight a drone loses its braking time just before a task, and holds there for whole seconds.
 *
 * @type {(scenario: Scenario) => (waypoint: Waypoint) => Stay}
 */
function staysOf({ tasks, fleet }) {
  const dwells = new Map(tasks?.map(({ id, dwellS }) => [id, dwellS]));
  const brakeS = fleet?.flight?.brakeS ?? 0;
  return ({ task, heightM }) => {
    if (!task) return { beforeS: 0, afterS: 0 };
    const dwellS = dwells.get(task) ?? 0;
    if (heightM === undefined) return { beforeS: 0, afterS: dwellS };
    return { beforeS: brakeS, afterS: Math.max(brakeS > 0 ? 1 : 0, Math.ceil(dwellS)) };
  };
}

/**
 * @param {number} drone
 * @param {Waypoint[]} waypoints
 * @param {(waypoint: Waypoint) => Stay} stayAt
 * @param {Loss[]} losses
 */
function flight(drone, waypoints, stayAt, losses) {
  const [launchS, landingS] = [waypoints[0].atS, waypoints[waypoints.length - 1].atS];
  const loss = losses.find((lost) => lost.drone === drone && launchS < lost.atS && lost.atS <= landingS);
  const planned = flightTrack(waypoints, stayAt);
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
