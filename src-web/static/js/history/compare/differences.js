// How two plans differ. Nothing here touches the page.

/** @import { Plan, Scenario, Task } from '../../lib/types.js' */
/** @import { MissionView, StopView, TaskView } from '../../mission/view.js' */
/** @typedef {{kind: 'added' | 'dropped' | 'changed', before?: StopView, after?: StopView}} StopDifference */
/** @typedef {'added' | 'removed' | 'served' | 'unserved' | 'moved' | 'otherStop' | 'otherDrone'} TaskKind */
/** @typedef {{kind: TaskKind, before?: TaskView, after?: TaskView}} TaskDifference */
/** @typedef {ReturnType<typeof differences>} Differences */

/**
 * The tasks that a plan was made for, where it found them. Since then they may have been moved, cancelled or deleted.
 *
 * @type {(scenario: Scenario, plan: Plan) => Scenario}
 */
export function scenarioOf(scenario, plan) {
  const today = new Map(scenario.tasks?.map((task) => [task.id, task]));
  const waypoints = plan.stops.flatMap(({ sorties }) => sorties.flatMap((sortie) => sortie.waypoints));
  /** @type {Task[]} */
  const visited = waypoints.flatMap(({ task, at }) =>
    task ? { ...today.get(task), id: task, at, cancelledS: undefined } : [],
  );
  const unserved = plan.unserved.flatMap(({ task: id, reason }) => {
    const task = today.get(id);
    return task ? { ...task, cancelledS: reason === "cancelled" ? 0 : undefined } : [];
  });
  return { ...scenario, tasks: [...visited, ...unserved] };
}

/**
 * A stop or a task that only happens earlier or later does not count as different.
 *
 * @param {MissionView} before
 * @param {MissionView} after
 */
export function differences(before, after) {
  const [stopsBefore, stopsAfter] = [before, after].map(({ stops }) => new Map(stops.map((stop) => [stop.key, stop])));
  /** @type {StopDifference[]} */
  const stops = paired(stopsBefore, stopsAfter).flatMap((pair) => {
    if (!pair.before || !pair.after) return { kind: pair.after ? "added" : "dropped", ...pair };
    return work(pair.before) === work(pair.after) ? [] : { kind: "changed", ...pair };
  });
  /** @type {TaskDifference[]} */
  const tasks = paired(before.tasksById, after.tasksById).flatMap((pair) => {
    const kind = taskKind(pair.before, pair.after);
    return kind ? { kind, ...pair } : [];
  });
  const [orderBefore, orderAfter] = [
    [stopsBefore, stopsAfter],
    [stopsAfter, stopsBefore],
  ].map(([own, other]) => [...own.keys()].filter((key) => other.has(key)));
  return { stops, tasks, isReordered: orderBefore.some((key, index) => key !== orderAfter[index]) };
}

/** @type {<T>(before: Map<string, T>, after: Map<string, T>) => {before?: T, after?: T}[]} */
const paired = (before, after) =>
  [...new Set([...after.keys(), ...before.keys()])].map((key) => ({ before: before.get(key), after: after.get(key) }));

/** @param {StopView} stop */
const work = ({ sorties }) => JSON.stringify(sorties.map(({ drone, taskIds }) => [drone, taskIds]));

/** @type {(before?: TaskView, after?: TaskView) => TaskKind | null} */
function taskKind(before, after) {
  const [wasWanted, isWanted] = [before, after].map((view) => view !== undefined && view.state !== "cancelled");
  if (wasWanted !== isWanted) return isWanted ? "added" : "removed";
  const [from, to] = [before?.visit, after?.visit];
  if (!from || !to) return (to && "served") ?? (from && "unserved") ?? null;
  if (from.at.join() !== to.at.join()) return "moved";
  if (from.stop.key !== to.stop.key) return "otherStop";
  return from.sortie.drone === to.sortie.drone ? null : "otherDrone";
}
