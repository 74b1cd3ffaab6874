// The shapes of the API's JSON.

/** @typedef {[number, number]} Position [lon, lat], or [x, y] in metres on the plane */
/**
 * @typedef {object} RealFlight
 * @property {number} climbMps
 * @property {number} descentMps
 * @property {number} [launchS]
 * @property {number} [landS]
 * @property {number} [brakeS]
 * @property {number} [clearanceM]
 * @property {number} [ceilingM]
 * @property {number} [maxAboveLaunchM]
 * @property {number} [maxBelowLaunchM]
 */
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
 * @property {number} [maxWaypoints]
 * @property {RealFlight} [flight] absent in level flight
 * @property {number} [spacingS]
 */
/** @typedef {{bearingDeg: number, distanceM: number, aim: number}} Shot */
/** @typedef {'none' | 'overhead' | 'around' | {shots: Shot[]}} Capture */
/**
 * @typedef {object} Task
 * @property {string} id
 * @property {Position} at
 * @property {number} [dwellS]
 * @property {number} [arrivesS]
 * @property {number} [cancelledS]
 * @property {boolean} [urgent]
 * @property {number} [heightM]
 * @property {Capture} [capture] absent where it follows the mission
 * @property {Record<string, string>} [attributes]
 */
/** @typedef {Partial<Pick<Task, 'at' | 'dwellS' | 'urgent' | 'heightM' | 'attributes'>> & {capture?: Capture | null}} TaskChange */
/** @typedef {{id: string, polygon: Position[][], marginM?: number}} Zone */
/** @typedef {{speedMps: number, fromDeg: number}} Wind */
/** @typedef {{tasks: Task[], noFly?: Zone[], wind?: Wind}} Scenario */
/** @typedef {{added: string[], leftOut: string[], assumed: string[]}} AddedZones */
/**
 * @typedef {object} ZonePreview
 * @property {string} kind
 * @property {number} ceilingM
 * @property {Zone[]} zones
 * @property {Zone[]} above
 * @property {string[]} warnings
 * @property {string[]} leftOut
 * @property {string[]} assumed
 * @property {boolean} looksSwapped
 * @property {boolean} needsGround
 */
/** @typedef {{at: Position, polygons: Position[][][]}} Reach */
/** @typedef {{name: string, files: number, warnings: string[], advice: string[]}} ExportNotes */
/** @typedef {{drone: number, at: Position, distanceM: number, where: string}} Pad */
/** @typedef {{sortie: number, drone: number, launchS: number, file: string, fingerprint: string}} Launch */
/** @typedef {{stop: number, pads: Pad[], launchOrder: number[], sorties: Launch[]}} Launches */
/** @typedef {{cause: string, text: string, sorties: {stop: number, sortie: number, drone: number, detail: string}[]}} PlanNote */
/**
 * A sortie's heights above its launch point.
 *
 * @typedef {object} Profile
 * @property {number} sortie its number in files
 * @property {number} drone
 * @property {number | null} launchGroundM above the sea
 * @property {number | null} leastAboveGroundM
 * @property {number | null} mostAboveGroundM
 * @property {{alongM: number, heightM: number, groundM: number | null}[]} points
 * @property {number[]} tasksAlongM
 * @property {string[]} warnings
 */
/**
 * @typedef {object} Waypoint
 * @property {Position} at
 * @property {number} atS
 * @property {string} [task]
 * @property {number} [heightM] above the launch point, in real flight
 * @property {number} [brakeS] lost in stopping, just before its time
 * @property {number} [holdS] the stay, where that is not simply the task's dwell
 */
/** @typedef {{drone: number, waypoints: Waypoint[]}} Sortie */
/** @typedef {{parking: string, at: Position, arriveS: number, departS: number, sorties: Sortie[]}} Stop */
/** @typedef {{departS: number, arriveS: number, distanceM: number, path: Position[], pathS?: number[]}} Drive */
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
/**
 * @typedef {object} PlanVersion
 * @property {number} version
 * @property {number} revision
 * @property {string} createdAt
 * @property {'change' | 'search' | 'report' | 'end'} cause
 * @property {string} reason
 * @property {number} totalS
 * @property {number} stops
 * @property {number} unserved
 * @property {number} fromS the mission time at which it took over
 * @property {number} urgencyCostS
 * @property {{kind: string, drone: number, untilS: number, detail: string}[]} warnings
 * @property {{finishS: number, stops: number[], dropped: {parking: string, at: Position}[], reordered: boolean}} changes
 */
/** @typedef {{drone: number, atS: number, at: Position}} Loss */
/** @typedef {{drone: number, state: 'grounded' | 'lost', sinceS: number}} Absence */
/**
 * @typedef {object} Run
 * @property {'rehearsal' | 'field'} mode
 * @property {string} startedAt
 * @property {number} startVersion
 * @property {boolean} diversions
 * @property {number} speed
 * @property {number} nowS
 * @property {boolean} ticking
 * @property {number | null} limitS where the clock waits
 * @property {Absence[]} out
 * @property {Loss[]} losses
 */
/** @typedef {'draft' | 'running' | 'paused' | 'completed' | 'aborted'} Status */
/**
 * @typedef {object} Summary
 * @property {string} id
 * @property {string} name
 * @property {string | null} region
 * @property {string} crs
 * @property {Position} base
 * @property {Fleet} fleet
 * @property {Capture} capture
 * @property {number} reachM
 * @property {number} revision
 * @property {{state: 'idle' | 'working' | 'failed', detail?: string}} planning
 * @property {PlanVersion | null} plan
 * @property {Status} status
 * @property {Run | null} run
 * @property {number} thresholdS
 * @property {string[]} lockedParking
 */
/**
 * @typedef {object} Report
 * @property {string} id
 * @property {'arrived' | 'launched' | 'landed' | 'departed'} type
 * @property {number} stop 0 is the base
 * @property {number} [drone]
 * @property {number} [sortie]
 * @property {string[]} [missed]
 * @property {number} atS
 * @property {number} [version]
 * @property {boolean} [undone]
 */
/** @typedef {Omit<Report, 'atS'> & {time: string}} TimedReport */
/**
 * @typedef {object} DroneProgress
 * @property {number} drone
 * @property {'ready' | 'flying' | 'done' | 'grounded' | 'lost'} state
 * @property {{sortie: number, of: number, launchS: number, landingS: number, tasks: string[], replaced?: boolean} | null} sortie
 */
/**
 * @typedef {object} Reading
 * @property {number} drone 0 is the truck
 * @property {number} atS when it was last heard from
 * @property {Position | null} at
 * @property {number | null} positionAtS
 * @property {number | null} battery
 * @property {number | null} batteryAtS
 */
/**
 * How far a field run has come, by the crew's reports.
 *
 * @typedef {object} Progress
 * @property {number} version
 * @property {{state: 'driving' | 'parked' | 'home', stop: number}} truck stop 0 is the base
 * @property {DroneProgress[]} drones
 * @property {string[]} visited
 * @property {Report[]} reports
 * @property {Reading[]} telemetry
 */
/** @typedef {{strategy: string, drones: number, totalS: number, stops: number, sorties: number, unserved: number}} Trial */
/**
 * @typedef {object} Comparison
 * @property {'working' | 'done' | 'failed'} state
 * @property {string} [detail]
 * @property {number} revision
 * @property {number} done
 * @property {number} of
 * @property {Trial[]} strategies
 * @property {Trial[]} drones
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
