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
  if (summary.status === "completed" && plan?.version === summary.plan?.version) return null;
  if (plan?.version === before.plan?.version) return before.news;
  const entry = [summary.plan, ...(versions ?? [])].find((known) => known?.version === plan?.version);
  if (!entry || entry.version === 1) return null;
  const stopKeys = entry.changes?.stops.flatMap((number) => view.stops[number - 1]?.key ?? []) ?? [];
  const dropped = entry.changes?.dropped.map(({ at }) => at) ?? [];
  const fresh = { cause: entry, stopKeys, dropped };
  if (entry.cause !== "search" || entry !== summary.plan) return fresh;
  if (before.news?.cause.cause === "change" && before.news.cause.revision === entry.revision) {
    return { ...before.news, improvement: entry, stopKeys: [...before.news.stopKeys, ...stopKeys] };
  }
  // Nobody acts on a draft yet, and its search changes nearly every stop each time.
  return summary.status === "draft" ? null : fresh;
}
