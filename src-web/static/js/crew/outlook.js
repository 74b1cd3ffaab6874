// What the crew page shows: the server's progress, moved on by the taps that it has yet to receive.

/** @import { DroneProgress, Progress, Report } from '../lib/types.js' */
/** @import { MissionView } from '../mission/view.js' */
/** @typedef {{report: Report} | {undo: string}} Tap */

/** @type {(progress: Progress, view: MissionView, unsent: Tap[]) => Progress} */
export function outlook(progress, view, unsent) {
  return unsent.reduce((now, tap) => {
    if ("report" in tap) {
      if (now.reports.some(({ id }) => id === tap.report.id)) return now;
      return { ...now, ...after(now, view, tap.report), reports: [...now.reports, tap.report] };
    }
    const undone = now.reports.find(({ id, undone: isUndone }) => id === tap.undo && !isUndone);
    if (!undone) return now;
    const reports = now.reports.map((report) => (report === undone ? { ...report, undone: true } : report));
    return { ...now, ...before(now, view, undone), reports };
  }, progress);
}

/** @typedef {(now: Progress, view: MissionView, report: Report) => Partial<Progress>} Step */

/** @type {Step} */
function after(now, view, { type, stop, drone, sortie = 1 }) {
  if (type === "arrived") return { truck: { state: stop ? "parked" : "home", stop } };
  if (type === "launched") return withDrone(now, drone, (id) => onSortie(view, stop, id, sortie, "flying"));
  if (type === "landed") return withDrone(now, drone, (id) => onSortie(view, stop, id, sortie + 1, "ready"));
  const next = stop < view.stops.length ? stop + 1 : 0;
  const drones = inService(now, (id) => onSortie(view, next, id, 1, "ready"));
  return { truck: { state: "driving", stop: next }, drones };
}

/** @type {Step} */
function before(now, view, { type, stop, drone, sortie = 1 }) {
  if (type === "arrived") return { truck: { state: "driving", stop } };
  if (type === "launched") return withDrone(now, drone, (id) => onSortie(view, stop, id, sortie, "ready"));
  if (type === "landed") return withDrone(now, drone, (id) => onSortie(view, stop, id, sortie, "flying"));
  const landings = now.reports.filter((report) => report.type === "landed" && report.stop === stop && !report.undone);
  /** @param {number} id */
  const flown = (id) =>
    Math.max(0, ...landings.filter((report) => report.drone === id).map((report) => report.sortie ?? 1));
  const drones = inService(now, (id) => onSortie(view, stop, id, flown(id) + 1, "ready"));
  return { truck: { state: "parked", stop }, drones };
}

/** @type {(now: Progress, drone: number | undefined, change: (drone: number) => DroneProgress) => Partial<Progress>} */
const withDrone = (now, drone, change) => ({
  drones: now.drones.map((entry) => (entry.drone === drone ? change(entry.drone) : entry)),
});

/** @type {(now: Progress, change: (drone: number) => DroneProgress) => DroneProgress[]} */
const inService = (now, change) =>
  now.drones.map((entry) => (entry.state === "grounded" || entry.state === "lost" ? entry : change(entry.drone)));

/** @type {(view: MissionView, stop: number, drone: number, sortie: number, state: 'ready' | 'flying') => DroneProgress} */
function onSortie(view, stop, drone, sortie, state) {
  const own = view.stops[stop - 1]?.sorties.filter((other) => other.drone === drone) ?? [];
  if (sortie > own.length) return { drone, state: "done", sortie: null };
  const { launchS, landingS, taskIds } = own[sortie - 1];
  return { drone, state, sortie: { sortie, of: own.length, launchS, landingS, tasks: taskIds } };
}
