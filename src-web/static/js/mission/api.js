/** @import { Capture, Fleet, Intake, Parking, Plan, PlanVersion, Position } from '../lib/types.js' */
/** @import { Comparison, Progress, Scenario, Summary, TaskChange, TimedReport } from '../lib/types.js' */
/** @import { AddedZones, ExportNotes, Launches, PlanNote, Profile, Wind, ZonePreview } from '../lib/types.js' */
/** @import { FilePreview } from './upload/types.js' */
import { request } from "../lib/http.js";

/** A report can be sent twice, so it is better sent again than waited for. */
const AS_CREW = { actor: "crew", patienceMs: 15_000 };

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
  /** @type {(path: string, query: FlightQuery) => string} */
  const flightsUrl = (path, query) =>
    `${root}/${path}?${new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]))}`;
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
    /** @param {MissionChange} change */
    change: (change) => request("PATCH", root, change),
    remove: () => request("DELETE", root),
    replan: () => request("POST", `${root}/replan`),
    /** @type {(tasks: TaskChange[] | FormData) => Promise<Intake>} */
    addTasks: (tasks) => request("POST", `${root}/tasks`, tasks),
    /** @type {(ring: Position[], kinds: string[], dwellS: number) => Promise<Intake>} */
    takeAssets: (ring, kinds, dwellS) => request("POST", `${root}/tasks/from-osm`, { polygon: [ring], kinds, dwellS }),
    /** @type {(form: FormData) => Promise<FilePreview>} */
    previewTasks: (form) => request("POST", `${root}/tasks/preview`, form),
    /** @type {(drawing: object) => Promise<Intake>} */
    addDrawn: (drawing) => request("POST", `${root}/tasks/drawn`, drawing),
    /** @type {(drawing: object) => Promise<{items: Position[]}>} */
    previewDrawn: (drawing) => request("POST", `${root}/tasks/drawn/preview`, drawing),
    /** @type {(zones: object[] | FormData) => Promise<AddedZones>} */
    addZones: (zones) => request("POST", `${root}/zones`, zones),
    /** @type {(form: FormData) => Promise<ZonePreview>} */
    previewZones: (form) => request("POST", `${root}/zones/preview`, form),
    /** @type {() => Promise<{items: {id: string, floorM: number}[]}>} */
    zonesAbove: () => request("GET", `${root}/zones/above`),
    removeZonesAbove: () => request("DELETE", `${root}/zones/above`),
    /** @param {string[]} ids */
    removeZones: (ids) => request("POST", `${root}/zones/remove`, { ids }),
    /** @param {Wind} wind */
    setWind: (wind) => request("PUT", `${root}/wind`, wind),
    /** @type {(query: FlightQuery) => Promise<{items: Profile[]}>} */
    profiles: (query) => request("GET", flightsUrl("profiles", query)),
    /** @type {(query: FlightQuery) => Promise<ExportNotes>} */
    exportNotes: (query) => request("GET", flightsUrl("export/notes", query)),
    /** @type {(query: FlightQuery) => Promise<{items: Launches[]}>} */
    launches: (query) => request("GET", flightsUrl("launches", query)),
    /** @type {(query: FlightQuery) => Promise<{items: PlanNote[]}>} */
    planNotes: (query) => request("GET", flightsUrl("plan/notes", query)),
    /** @param {FlightQuery} query */
    exportUrl: (query) => flightsUrl("export", query),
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
    searchMore: () => request("POST", `${root}/search`, {}),
    stopSearch: () => request("DELETE", `${root}/search`),
    /** @param {string} parking */
    lock: (parking) => request("POST", `${root}/locks`, { parking }),
    /** @param {string} parking */
    unlock: (parking) => request("DELETE", `${root}/locks?parking=${encodeURIComponent(parking)}`),
    /** @type {() => Promise<Comparison>} */
    comparison: () => request("GET", `${root}/compare`),
    /** @type {(seconds: number) => Promise<Comparison>} */
    compare: (seconds) => request("POST", `${root}/compare`, { seconds }),
    /** @param {{speed: number} | {diversions: boolean}} how a speed makes it a rehearsal */
    start: (how) => request("POST", `${root}/start`, how),
    /** @param {'pause' | 'resume' | 'abort'} order */
    command: (order) => request("POST", `${root}/${order}`),
    /** @param {number} speed */
    setSpeed: (speed) => request("POST", `${root}/speed`, { speed }),
    /** @type {() => Promise<Summary>} */
    copy: () => request("POST", `${root}/copy`, {}),
    /** @type {(schedule: {count?: number, batches?: number, everyS?: number}) => Promise<Intake>} */
    addRandomTasks: (schedule) => request("POST", `${root}/tasks/random`, schedule),
    /** @type {(drone: number, order: 'ground' | 'lose' | 'return', body?: {visited: string[]}) => Promise<unknown>} */
    orderDrone: (drone, order, body) => request("POST", `${root}/drones/${drone}/${order}`, body),
    /** @type {() => Promise<Progress>} */
    progress: () => request("GET", `${root}/progress`),
    /** @type {(report: TimedReport) => Promise<Progress>} */
    report: (report) => request("POST", `${root}/reports`, report, AS_CREW),
    /** @type {(report: string) => Promise<Progress>} */
    undoReport: (report) => request("DELETE", `${root}/reports/${encodeURIComponent(report)}`, undefined, AS_CREW),
  };
}

/** @typedef {{name?: string, fleet?: Fleet, capture?: Capture, thresholdS?: number, diversions?: boolean}} MissionChange */
/** @typedef {Record<string, string | number>} FlightQuery */
/** @typedef {'added' | 'forbidden'} ParkingList */
/** @typedef {ReturnType<typeof missionApi>} MissionApi */
