/** @import { PlanVersion, Position } from '../lib/types.js' */
/** @import { Loaded, State } from './state.js' */

/**
 * Why the plan on show differs from the one before.
 *
 * @typedef {object} News
 * @property {PlanVersion} cause
 * @property {PlanVersion} [improvement] what the search has made of it since
 * @property {string[]} stopKeys the stops that either changed
 * @property {Position[]} dropped where the truck no longer stops
 */

/** @type {(loaded: Loaded, before: Pick<State, 'plan' | 'news'>) => News | null} */
export function newsOf({ plan, view, summary, versions }, before) {
  const entry = [summary.plan, ...(versions ?? [])].find((known) => known?.version === plan?.version);
  if (summary.status === "completed" && entry === summary.plan) return null;
  if (plan?.version === before.plan?.version) return before.news;
  if (!entry || entry.version === 1) return null;
  /** @param {PlanVersion} version */
  const keysOf = ({ changes }) => changes.stops.flatMap((number) => view.stops[number - 1]?.key ?? []);
  const fresh = { cause: entry, stopKeys: keysOf(entry), dropped: entry.changes.dropped.map(({ at }) => at) };
  if (entry.cause !== "search" || entry !== summary.plan) return fresh;

  const unseen = (versions ?? [])
    .filter(({ version }) => version > (before.plan?.version ?? Infinity))
    .sort((a, b) => b.version - a.version);
  const depth = unseen.findIndex(({ cause }) => cause === "change");
  if (depth > 0) {
    // An earlier version's stop numbers hold only while the tour has stayed the same.
    const isSameTour = unseen
      .slice(0, depth)
      .every(({ stops, changes }) => stops === unseen[depth].stops && !changes.reordered && !changes.dropped.length);
    const stopKeys = isSameTour ? unseen.slice(0, depth + 1).flatMap(keysOf) : fresh.stopKeys;
    return { ...fresh, cause: unseen[depth], improvement: entry, stopKeys };
  }
  if (before.news?.cause.cause === "change" && before.news.cause.revision === entry.revision) {
    return { ...before.news, improvement: entry, stopKeys: [...before.news.stopKeys, ...fresh.stopKeys] };
  }
  // Nobody acts on a draft yet, and its search changes nearly every stop each time.
  return summary.status === "draft" ? null : fresh;
}
