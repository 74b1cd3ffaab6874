/** @import { State } from './state.js' */
/** @import { MissionView } from './view.js' */

/**
 * Carries the selected stop and sortie into a new version. A search moves stops and reorders sorties, so each is found
 * again by the tasks that it served.
 *
 * @param {MissionView} view
 * @param {Pick<State, 'view' | 'stopKey' | 'sortieIndex'>} before
 * @returns {Partial<Pick<State, 'stopKey' | 'sortieIndex'>>}
 */
export function selectionIn(view, before) {
  const old = before.view.stops.find(({ key }) => key === before.stopKey);
  if (!old || view === before.view) return {};
  const oldSortie = before.sortieIndex === null ? undefined : old.sorties[before.sortieIndex];
  const visits = (oldSortie ? [oldSortie] : old.sorties)
    .flatMap(({ taskIds }) => taskIds)
    .flatMap((id) => view.tasksById.get(id)?.visit ?? []);
  const stop = view.stops.find(({ key }) => key === old.key) ?? commonest(visits.map((visit) => visit.stop));
  const sortie = oldSortie && commonest(visits.filter((visit) => visit.stop === stop).map((visit) => visit.sortie));
  return { stopKey: stop?.key ?? null, sortieIndex: sortie?.index ?? null };
}

/** @type {<T>(items: T[]) => T | undefined} */
function commonest(items) {
  const counts = new Map();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
