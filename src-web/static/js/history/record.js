// What is stored of one mission, for the pages that look back on it.

/** @import { Plan, Task } from '../lib/types.js' */
import { request } from "../lib/http.js";
import { missionApi } from "../mission/api.js";

/**
 * @typedef {object} LogEntry
 * @property {number} id
 * @property {string} at
 * @property {number | null} missionS null before the start
 * @property {string} actor
 * @property {string} name
 * @property {{change?: string, version?: number, before?: Partial<Task>}} data
 */
/** @typedef {Awaited<ReturnType<typeof loadRecord>>} MissionRecord */

const PLANS_KEPT = 30;
const LOG_PAGE = 500;

/** @param {string} id */
export async function loadRecord(id) {
  const api = missionApi(id);
  const [summary, scenario, { items }] = await Promise.all([api.summary(), api.scenario(), api.versions()]);
  /** @type {Map<number, Plan>} */
  const plans = new Map();
  return {
    summary,
    scenario,
    versions: [...items].sort((a, b) => a.version - b.version),
    /** @param {number} version */
    async plan(version) {
      const plan = plans.get(version) ?? (await api.plan(version));
      plans.set(version, plan);
      if (plans.size > PLANS_KEPT) plans.delete([...plans.keys()][0]);
      return plan;
    },
  };
}

/** @param {string} id */
export async function loadLog(id) {
  /** @type {LogEntry[]} */
  const log = [];
  for (let after = /** @type {number | null} */ (0); after !== null;) {
    /** @type {{items: LogEntry[], next: number | null}} */
    const page = await request("GET", `/api/missions/${id}/log?order=oldest&limit=${LOG_PAGE}&after=${after}`);
    log.push(...page.items);
    after = page.next;
  }
  return log;
}

/**
 * @param {string} id
 * @param {number | null} [timeS] null for the mission as a whole
 * @param {string | null} [task] one to point out
 */
export function replayUrl(id, timeS = null, task = null) {
  const query = new URLSearchParams({ ...(timeS !== null && { t: String(Math.ceil(timeS)) }), ...(task && { task }) });
  return `/missions/${id}/replay${query.size ? `?${query}` : ""}`;
}

/** @type {(id: string, a: number, b: number) => string} */
export const compareUrl = (id, a, b) => `/missions/${id}/compare?a=${a}&b=${b}`;
