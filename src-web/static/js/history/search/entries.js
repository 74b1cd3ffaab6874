// Puts the API's rows into words.

/** @import { Position } from '../../lib/types.js' */
/** @import { Entry } from './state.js' */
import { counted, duration, moment, whole } from "../../lib/format.js";
import { thumbnailUrl } from "../../mission/photos/api.js";
import { REASONS } from "../../mission/wording.js";
import { replayUrl } from "../record.js";
import { badgesOf, REHEARSAL } from "../wording.js";

/**
 * @typedef {object} PastMission
 * @property {string} id
 * @property {string} name
 * @property {string} status
 * @property {string | null} mode
 * @property {string | null} region
 * @property {string} createdAt
 * @property {string | null} startedAt
 * @property {string | null} endedAt
 * @property {number} tasks
 * @property {number} visited
 * @property {number} unserved
 * @property {Position | null} at
 * @property {number[] | null} bounds
 */
/** @typedef {{task: string, taskName: string | null, mission: string, missionName: string, rehearsed: boolean, at: Position | null}} TaskRow */
/** @typedef {TaskRow & {visitedAt: string, drone: number, stop: number, atS: number, photos?: {count: number, thumbnails: string[]}}} Visit */
/** @typedef {TaskRow & {reason: string, detail: string, startedAt: string, laterVisitAt: string | null, laterMissionName: string | null}} Unserved */

/** Wider than a day's drive: it holds a mistyped position, or the antimeridian. */
const WIDEST_BOUNDS_DEG = 10;

/** @type {(mission: PastMission) => Entry} */
function missionEntry({ id, name, status, mode, region, createdAt, startedAt, endedAt, at, bounds, ...count }) {
  const lastedS = startedAt && endedAt && mode === "field" && (Date.parse(endedAt) - Date.parse(startedAt)) / 1000;
  const when = startedAt ? moment(startedAt) : `Made ${moment(createdAt)}`;
  const tasks = counted(count.tasks, "task");
  const done = startedAt ? `${whole(count.visited)} of ${tasks} ${mode === "field" ? "visited" : "rehearsed"}` : tasks;
  const isCompact = bounds && Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]) < WIDEST_BOUNDS_DEG;
  return {
    key: id,
    kind: "mission",
    title: name,
    url: endedAt ? replayUrl(id) : `/missions/${id}`,
    badges: badgesOf(status, mode),
    lines: [
      line(when, lastedS && duration(lastedS), region),
      line(done, count.unserved && `${whole(count.unserved)} unserved`),
    ],
    isRehearsal: mode === "rehearsal",
    at,
    bounds: isCompact ? bounds : null,
  };
}

/** @type {(visit: Visit) => Entry} */
function visitEntry(visit) {
  const { visitedAt, drone, stop, mission, missionName, rehearsed, photos } = visit;
  return {
    ...taskEntry(visit, visit.atS),
    kind: "visit",
    lines: [
      line(moment(visitedAt), `drone ${drone}`, `stop ${stop}`, photos && counted(photos.count, "photo")),
      missionName,
    ],
    pictures: photos?.thumbnails.map((photo) => thumbnailUrl(mission, photo)),
    answer: `Last ${rehearsed ? "rehearsed" : "visited"} on ${moment(visitedAt)}, by drone ${drone} of “${missionName}”.`,
  };
}

/** @type {(task: Unserved) => Entry} */
function unservedEntry(task) {
  const { reason, detail, missionName, startedAt, laterVisitAt, laterMissionName } = task;
  const entry = taskEntry(task, null);
  const cause = REASONS[reason]?.name ?? reason[0].toUpperCase() + reason.slice(1).replaceAll("-", " ");
  const later = laterVisitAt ? [`Visited since by “${laterMissionName}”, ${moment(laterVisitAt)}`] : [];
  return {
    ...entry,
    kind: "unserved",
    badges: [laterVisitAt ? { text: "Visited since" } : { text: cause, kind: "danger" }, ...entry.badges],
    lines: [detail || cause, line(missionName, moment(startedAt)), ...later],
  };
}

/** @type {(row: TaskRow, timeS: number | null) => Omit<Entry, 'kind' | 'lines'>} */
const taskEntry = ({ task, taskName, mission, rehearsed, at }, timeS) => ({
  key: `${mission} ${task}`,
  title: taskName || task,
  url: replayUrl(mission, timeS, task),
  badges: rehearsed ? [REHEARSAL] : [],
  isRehearsal: rehearsed,
  at,
});

/** @param {unknown[]} parts */
const line = (...parts) => parts.filter(Boolean).join(" · ");

export const ENTRY_OF = { missions: missionEntry, visits: visitEntry, unserved: unservedEntry };
