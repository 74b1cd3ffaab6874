/** @import { Fleet, Intake, Parking, Plan, PlanVersion, Position } from '../lib/types.js' */
/** @import { Scenario, Summary, TaskChange } from '../lib/types.js' */
import { request } from "../lib/http.js";

/** @param {string} id */
export function missionApi(id) {
  const root = `/api/missions/${id}`;
  /**
   * The id goes in the query, since no path can hold an id such as "..".
   *
   * @param {string} task
   */
  const taskUrl = (task, action = "") => `${root}/tasks/-${action}?task=${encodeURIComponent(task)}`;
  /** @param {number} version */
  const planUrl = (version) => `${root}/plan?version=${version}`;
  return {
    eventsUrl: `${root}/events`,
    scenarioUrl: `${root}/scenario`,
    planUrl,
    /** @type {() => Promise<Summary>} */
    summary: () => request("GET", root),
    /** @type {() => Promise<Scenario>} */
    scenario: () => request("GET", `${root}/scenario`),
    /** @type {(version: number) => Promise<Plan>} */
    plan: (version) => request("GET", planUrl(version)),
    /** @type {() => Promise<{items: PlanVersion[]}>} */
    versions: () => request("GET", `${root}/plans`),
    /** @type {() => Promise<Parking>} */
    parking: () => request("GET", `${root}/parking`),
    /** @param {{name?: string, fleet?: Fleet}} change */
    change: (change) => request("PATCH", root, change),
    remove: () => request("DELETE", root),
    replan: () => request("POST", `${root}/replan`),
    /** @type {(tasks: TaskChange[] | FormData) => Promise<Intake>} */
    addTasks: (tasks) => request("POST", `${root}/tasks`, tasks),
    /** @type {(ring: Position[], kinds: string[], dwellS: number) => Promise<Intake>} */
    takeAssets: (ring, kinds, dwellS) => request("POST", `${root}/tasks/from-osm`, { polygon: [ring], kinds, dwellS }),
    /** @param {string[]} ids */
    removeTasks: (ids) => request("POST", `${root}/tasks/remove`, { ids }),
    /** @type {(task: string, change: TaskChange) => Promise<unknown>} */
    changeTask: (task, change) => request("PATCH", taskUrl(task), change),
    /** @param {string} task */
    cancelTask: (task) => request("DELETE", taskUrl(task)),
    /** @param {string} task */
    restoreTask: (task) => request("POST", taskUrl(task, "/restore")),
    /** @type {(list: ParkingList, place: {at: Position, radiusM?: number}) => Promise<{id: string}>} */
    addParking: (list, place) => request("POST", `${root}/parking/${list}`, place),
    /** @type {(list: ParkingList, place: string) => Promise<unknown>} */
    removeParking: (list, place) => request("DELETE", `${root}/parking/${list}/${encodeURIComponent(place)}`),
  };
}

/** @typedef {'added' | 'forbidden'} ParkingList */
/** @typedef {ReturnType<typeof missionApi>} MissionApi */
