// What was flown, summed up and set against the first plan. Nothing here touches the page.

/** @import { Position } from '../../lib/types.js' */
/** @import { MissionView, StopView } from '../../mission/view.js' */
import { climbM } from "../../mission/time/track.js";

/** @typedef {{sorties: number, tasks: number, distanceM: number, airS: number, isLost: boolean}} Totals */

/**
 * A lost drone's last sortie counts as far as it got.
 *
 * @type {(flown: MissionView, drones: number[], metres: (from: Position, to: Position) => number) => Totals}
 */
export function totalsOf(flown, drones, metres) {
  const sorties = drones.flatMap((drone) => flown.sortiesByDrone.get(drone) ?? []);
  return {
    sorties: sorties.length,
    tasks: sum(sorties.map(({ taskIds }) => taskIds.length)),
    distanceM: sum(sorties.flatMap(({ path }) => path.slice(1).map((to, leg) => metres(path[leg], to)))),
    airS: sum(sorties.map(({ launchS, landingS }) => landingS - launchS)),
    isLost: sorties.some(({ isLost }) => isLost),
  };
}

/** @type {(flown: MissionView, drones: number[]) => number} */
export const climbedM = (flown, drones) =>
  sum(drones.flatMap((drone) => flown.sortiesByDrone.get(drone) ?? []).map(({ track }) => climbM(track)));

/**
 * The stops made, each with the planned stop at the same parking place, and the planned ones never made.
 *
 * @param {MissionView} planned
 * @param {MissionView} flown
 * @returns {{made: {actual: StopView, planned?: StopView}[], dropped: StopView[]}}
 */
export function stopsAgainstPlan(planned, flown) {
  const plannedByKey = new Map(planned.stops.map((stop) => [stop.key, stop]));
  const madeKeys = new Set(flown.stops.map(({ key }) => key));
  return {
    made: flown.stops.map((actual) => ({ actual, planned: plannedByKey.get(actual.key) })),
    dropped: planned.stops.filter(({ key }) => !madeKeys.has(key)),
  };
}

/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);
