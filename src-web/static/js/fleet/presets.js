/** @import { Fleet } from '../lib/types.js' */

/** The most that Litchi takes in one flight. */
const MAX_WAYPOINTS = 99;

/**
 * Round figures for classes of drone, carrying a camera on an ordinary day. They describe no one product.
 *
 * @type {{name: string, figures: Omit<Fleet, 'drones'>}[]}
 */
export const PRESETS = [
  {
    name: "Compact quadcopter",
    figures: { droneSpeedMps: 10, rangeM: 10 * 25 * 60, reserve: 0.25, swapS: 60, setUpS: 180, maxRadiusM: 2000 },
  },
  {
    name: "Inspection quadcopter",
    figures: { droneSpeedMps: 12, rangeM: 12 * 30 * 60, reserve: 0.25, swapS: 90, setUpS: 300, maxRadiusM: 3000 },
  },
  {
    name: "Heavy multirotor",
    figures: { droneSpeedMps: 14, rangeM: 14 * 40 * 60, reserve: 0.3, swapS: 180, setUpS: 600, maxRadiusM: 5000 },
  },
  {
    name: "Fixed-wing VTOL",
    figures: { droneSpeedMps: 18, rangeM: 18 * 75 * 60, reserve: 0.3, swapS: 300, setUpS: 900, maxRadiusM: 12_000 },
  },
].map(({ name, figures }) => ({ name, figures: { ...figures, maxWaypoints: MAX_WAYPOINTS } }));

/** @type {Fleet} */
export const DEFAULT_FLEET = { drones: 3, ...PRESETS[1].figures };
