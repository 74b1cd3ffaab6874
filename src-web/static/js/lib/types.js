// The shapes of the API's JSON.

/** @typedef {[number, number]} Position [lon, lat], or [x, y] in metres on the plane */
/**
 * @typedef {object} Fleet
 * @property {number} drones
 * @property {number} droneSpeedMps
 * @property {number} rangeM
 * @property {number} [reserve]
 * @property {number} [swapS]
 * @property {number} [setUpS]
 * @property {number} [maxRadiusM]
 * @property {number} [truckSpeedMps]
 */
/**
 * @typedef {object} Task
 * @property {string} id
 * @property {Position} at
 * @property {number} [dwellS]
 * @property {number} [arrivesS]
 * @property {number} [cancelledS]
 * @property {boolean} [urgent]
 * @property {Record<string, string>} [attributes]
 */
/** @typedef {Partial<Pick<Task, 'at' | 'dwellS' | 'urgent' | 'attributes'>>} TaskChange */
/** @typedef {{tasks: Task[]}} Scenario */
/** @typedef {{at: Position, atS: number, task?: string}} Waypoint */
/** @typedef {{drone: number, waypoints: Waypoint[]}} Sortie */
/** @typedef {{parking: string, at: Position, arriveS: number, departS: number, sorties: Sortie[]}} Stop */
/** @typedef {{departS: number, arriveS: number, distanceM: number, path: Position[]}} Drive */
/** @typedef {{task: string, reason: string, detail: string}} Unserved */
/**
 * @typedef {object} Plan
 * @property {number} version
 * @property {number} totalS
 * @property {number} truckM
 * @property {number} droneM
 * @property {Drive[]} drives
 * @property {Stop[]} stops
 * @property {Unserved[]} unserved
 */
/** @typedef {{version: number, createdAt: string, reason: string, totalS: number}} PlanVersion */
/**
 * @typedef {object} Summary
 * @property {string} id
 * @property {string} name
 * @property {string | null} region
 * @property {string} crs
 * @property {Position} base
 * @property {Fleet} fleet
 * @property {number} reachM
 * @property {number} revision
 * @property {{state: 'idle' | 'working' | 'failed', detail?: string}} planning
 * @property {{version: number, revision: number} | null} plan
 */
/** @typedef {{id: string, at: Position}} Place */
/** @typedef {{candidates: Place[], added: Place[], forbidden: (Place & {radiusM: number})[]}} Parking */
/** @typedef {{added: string[], skipped: {where: string, reason: string}[]}} Intake */
/**
 * @typedef {object} Region
 * @property {string} name
 * @property {boolean} fictional
 * @property {[number, number, number, number] | null} [bounds] west, south, east, north
 * @property {'ready' | 'importing' | 'failed'} state
 * @property {string} [step]
 * @property {number} [share]
 * @property {string} [detail]
 */

export {};
