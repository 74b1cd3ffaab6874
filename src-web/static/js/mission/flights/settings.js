/** @import { Fleet } from '../../lib/types.js' */
/** @import { FlightQuery } from '../api.js' */
import { DEFAULT_HEIGHTS } from "../../fleet/presets.js";
import { recall, remember } from "../../lib/storage.js";
import { Store } from "../../lib/store.js";

const KEY = "roost.flight-settings";
const DRONE_FORMATS = ["qgc", "wpl", "litchi", "dji"];
const DEFAULTS = {
  format: "qgc",
  /** The last format chosen that drones fly; empty until one has been. */
  droneFormat: "",
  aircraft: "m3e",
  clearanceM: String(DEFAULT_HEIGHTS.clearanceM),
  ceilingM: String(DEFAULT_HEIGHTS.ceilingM),
};

/** @typedef {Partial<typeof DEFAULTS>} Settings */

/** @type {(settings: Settings) => Settings} */
const withDroneFormat = (settings) =>
  DRONE_FORMATS.includes(settings.format ?? "") ? { ...settings, droneFormat: settings.format } : settings;

/** What this browser's last export was made with. Profiles and notes follow it, so that they show what would be flown. */
export const flightSettings = new Store({ ...DEFAULTS, ...withDroneFormat(recall("localStorage", KEY, {})) });

/** @param {Settings} settings */
export function keepSettings(settings) {
  flightSettings.set(withDroneFormat(settings));
  remember("localStorage", KEY, flightSettings.state);
}

/**
 * What the drones' files are made with. In real flight the heights are the fleet's.
 *
 * @type {(fleet: Fleet) => FlightQuery}
 */
export function droneQuery({ flight }) {
  const { droneFormat, aircraft, clearanceM, ceilingM } = flightSettings.state;
  return { format: droneFormat || DEFAULTS.format, aircraft, ...(!flight && { clearanceM, ceilingM }) };
}

/** @type {(fleet: Fleet) => string} */
export function heightsText({ flight }) {
  const { clearanceM, ceilingM } = { ...DEFAULT_HEIGHTS, ...flight };
  return `${clearanceM} to ${ceilingM} m above the ground`;
}
