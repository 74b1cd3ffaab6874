// What was known at a moment of a mission. Nothing here touches the page.

/** @import { PlanVersion, Scenario, Task } from '../../lib/types.js' */
/** @import { LogEntry } from '../record.js' */

/**
 * The plan that the crew had in hand. Every version made in the draft dates from time 0, so the last of them counts.
 *
 * @type {(oldestFirst: PlanVersion[], timeS: number) => PlanVersion}
 */
export const versionAt = (oldestFirst, timeS) => oldestFirst.findLast(({ fromS }) => fromS <= timeS) ?? oldestFirst[0];

/**
 * The tasks that had arrived, each as it stood before any later change.
 *
 * @type {(scenario: Scenario, log: LogEntry[], timeS: number) => Scenario}
 */
export function scenarioAt(scenario, log, timeS) {
  const later = log.filter((entry) => isTaskChange(entry) && (entry.missionS ?? 0) > timeS);
  const earlier = new Map(later.reverse().map(({ data }) => [data.before?.id, /** @type {Task} */ (data.before)]));
  const tasks = (scenario.tasks ?? [])
    .map((task) => earlier.get(task.id) ?? task)
    .filter(({ arrivesS = 0 }) => arrivesS <= timeS)
    .map((task) => ((task.cancelledS ?? 0) > timeS ? { ...task, cancelledS: undefined } : task));
  return { ...scenario, tasks };
}

/**
 * The moments, in order, at which anything new became known.
 *
 * @type {(scenario: Scenario, log: LogEntry[], versions: PlanVersion[]) => number[]}
 */
export function newsTimes(scenario, log, versions) {
  const ofTasks = (scenario.tasks ?? []).flatMap(({ arrivesS = 0, cancelledS = 0 }) => [arrivesS, cancelledS]);
  const times = [...ofTasks, ...log.map(({ missionS }) => missionS ?? 0), ...versions.map(({ fromS }) => fromS)];
  return [...new Set(times)].sort((a, b) => a - b);
}

/** @param {LogEntry} entry */
const isTaskChange = ({ data }) => data.before?.id !== undefined && data.before.at !== undefined;
