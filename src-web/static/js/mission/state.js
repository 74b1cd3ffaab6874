/** @import { Store } from '../lib/store.js' */
/** @import { Comparison, Parking, Plan, PlanVersion, Position, Progress, Reading, Scenario, Summary, ZonePreview } from '../lib/types.js' */
/** @import { Surface } from '../map/surface.js' */
/** @import { MissionApi } from './api.js' */
/** @import { News } from './news.js' */
/** @import { MissionView } from './view.js' */
import { viewOf } from "./view.js";

/** @typedef {'select' | 'add' | 'draw' | 'area' | 'upload' | 'airspace' | 'parking'} Tool */
/** @typedef {'line' | 'area' | 'circle'} Shape */
/**
 * What the server said last.
 *
 * @typedef {object} Loaded
 * @property {Summary} summary
 * @property {number} answeredAt when the summary came, by this browser's clock
 * @property {Scenario} scenario
 * @property {Plan | null} plan the version on show
 * @property {MissionView} view
 * @property {PlanVersion[] | null} versions loaded while their tab is open
 * @property {Parking | null} parking loaded while it is on the map
 * @property {Progress | null} progress of a field run
 */
/**
 * What this tab's operator has chosen. Updates from the server leave it alone.
 *
 * @typedef {object} Choices
 * @property {number | null} pinnedVersion an earlier version to look at; null follows the latest
 * @property {string | null} stopKey
 * @property {number | null} sortieIndex among the selected stop's sorties
 * @property {string | null} taskId
 * @property {Tool} tool
 * @property {string} tab
 * @property {string[]} hiddenLayers
 * @property {Position[]} area the corners drawn so far
 * @property {Shape} shape what those corners make
 * @property {number} radiusM of a circle being drawn
 * @property {{at: Position, isDoubtful: boolean}[]} preview the tasks that a file or a drawing would add
 * @property {ZonePreview | null} zonePreview the zones that a file would add
 * @property {number | null} scrubS the moment chosen on the timeline
 */
/**
 * @typedef {object} Derived
 * @property {number | null} nowS the mission's present; null until it starts
 * @property {News | null} news
 * @property {Reading[] | null} telemetry as last streamed; apart from `progress`, so that only the vehicles are redrawn
 * @property {Comparison | null} comparison followed once it has been asked for
 * @property {Map<string, Position[][][]>} reach by a stop's place, where wind, zones or hills shape it
 * @property {boolean} isDeleted
 * @property {number} photoEvents how often the server has told of photos
 * @property {import('./photos/api.js').Photos | null} photos null while there are none
 * @property {number} logEvents how often the server has told of flight logs
 * @property {import('./logs/api.js').Flown | null} flown null while no flight is logged
 * @property {string | null} flightId the logged flight that stands out
 */
/** @typedef {Loaded & Choices & Derived} State */
/**
 * All that drawing a plan needs. Other pages make one with `stillState`.
 *
 * @typedef {Pick<Page, 'store' | 'surface' | 'map'>} Stage
 */
/**
 * What every part of the page is given.
 *
 * @typedef {object} Page
 * @property {Store<State>} store
 * @property {MissionApi} api
 * @property {Surface} surface
 * @property {L.Map} map
 * @property {() => Promise<void>} catchUp brings the store up to date with the server
 */

export const NOTHING_SELECTED = { stopKey: null, sortieIndex: null, taskId: null };

/** @type {Choices} */
export const FIRST_CHOICES = {
  ...NOTHING_SELECTED,
  pinnedVersion: null,
  tool: "select",
  tab: "stops",
  hiddenLayers: ["parking"],
  area: [],
  shape: "area",
  radiusM: 0,
  preview: [],
  zonePreview: null,
  scrubS: null,
};

/** @type {(loaded: Loaded) => State} */
export const firstState = (loaded) => ({
  ...loaded,
  ...FIRST_CHOICES,
  nowS: null,
  news: null,
  telemetry: null,
  comparison: null,
  reach: new Map(),
  isDeleted: false,
  photoEvents: 0,
  photos: null,
  logEvents: 0,
  flown: null,
  flightId: null,
});

/**
 * The state of a plan that is only looked at.
 *
 * @type {(summary: Summary, scenario: Scenario, plan: Plan | null) => State}
 */
export function stillState(summary, scenario, plan) {
  const view = viewOf(scenario, plan, summary.run?.losses);
  const loaded = { summary, answeredAt: 0, scenario, plan, view, versions: null, parking: null, progress: null };
  return firstState(loaded);
}

/**
 * The stop and sortie to stand out: the selected task's, or else those selected themselves.
 *
 * @param {State} state
 */
export function highlighted({ view, stopKey, sortieIndex, taskId }) {
  const visit = taskId === null ? undefined : view.tasksById.get(taskId)?.visit;
  if (visit) return { stop: visit.stop, sortie: visit.sortie };
  const stop = view.stops.find(({ key }) => key === stopKey);
  return { stop, sortie: sortieIndex === null ? undefined : stop?.sorties[sortieIndex] };
}

/** @param {Choices} choices */
export const showsParking = ({ tool, hiddenLayers }) => tool === "parking" || !hiddenLayers.includes("parking");

/** @param {Summary} summary */
export const isUnderWay = ({ status }) => status === "running" || status === "paused";

/** @param {Summary} summary */
export const hasEnded = ({ status }) => status === "completed" || status === "aborted";
