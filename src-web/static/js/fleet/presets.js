/** @import { Fleet, RealFlight } from '../lib/types.js' */

/**
 * @typedef {object} Preset
 * @property {string} name
 * @property {string} autopilot
 * @property {number} sightM how far off its pilot can still tell which way it faces
 * @property {Omit<Fleet, 'drones'>} figures their radius is the radio's
 */

/** The most that Litchi takes in one flight. DJI's controllers are reported to freeze beyond it. */
const MAX_WAYPOINTS = 99;

/** Long enough for one drone to be well above the pads before the next lifts off. */
export const SPACING_S = 20;

export const DEFAULT_HEIGHTS = { clearanceM: 50, ceilingM: 120 };

/**
 * ArduCopter's default rates, as its simulator flies them. Stopping takes longer from a higher speed.
 *
 * @type {(speedMps: number) => RealFlight}
 */
export function arduCopterAt(speedMps) {
  return { climbMps: 2.5, descentMps: 1.5, launchS: 3, landS: 33, brakeS: Math.round(32 + 4 * speedMps) / 10 };
}

/** The rates are two thirds or less of DJI's published maxima, and the times are estimates. */
const DJI = { climbMps: 4, descentMps: 3, launchS: 10, landS: 35, maxAboveLaunchM: 500, maxBelowLaunchM: 200 };

/**
 * Round figures for classes of drone, carrying a camera on an ordinary day. They describe no one product.
 *
 * @type {Preset[]}
 */
export const PRESETS = [
  {
    name: "Compact quadcopter",
    autopilot: "DJI",
    sightM: 240,
    figures: { droneSpeedMps: 10, rangeM: 10 * 25 * 60, reserve: 0.25, swapS: 60, setUpS: 180, maxRadiusM: 2000 },
    flight: { ...DJI, brakeS: 7 },
  },
  {
    name: "Inspection quadcopter",
    autopilot: "ArduPilot",
    sightM: 350,
    figures: { droneSpeedMps: 12, rangeM: 12 * 30 * 60, reserve: 0.25, swapS: 90, setUpS: 300, maxRadiusM: 3000 },
    flight: arduCopterAt(12),
  },
  {
    name: "Heavy multirotor",
    autopilot: "DJI",
    sightM: 550,
    figures: { droneSpeedMps: 14, rangeM: 14 * 40 * 60, reserve: 0.3, swapS: 180, setUpS: 600, maxRadiusM: 5000 },
    flight: { ...DJI, brakeS: 10 },
  },
  {
    name: "Fixed-wing VTOL",
    autopilot: "ArduPilot",
    sightM: 550,
    figures: { droneSpeedMps: 18, rangeM: 18 * 75 * 60, reserve: 0.3, swapS: 300, setUpS: 900, maxRadiusM: 12_000 },
    // It also changes from rotors to wing and back, at each end of the sortie and at each task.
    flight: { ...arduCopterAt(18), launchS: 15, landS: 60, brakeS: 30 },
  },
].map(({ figures, flight, ...preset }) => ({
  ...preset,
  figures: { ...figures, flight, spacingS: SPACING_S, maxWaypoints: MAX_WAYPOINTS },
}));

/** @type {Fleet} */
export const DEFAULT_FLEET = { drones: 3, ...PRESETS[1].figures };
