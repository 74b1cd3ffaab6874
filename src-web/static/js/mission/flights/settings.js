import { Store } from "../../lib/store.js";

const KEY = "roost.flight-settings";
const DEFAULTS = { format: "qgc", aircraft: "m3e", clearanceM: "50", ceilingM: "120" };

/** @returns {typeof DEFAULTS} */
function saved() {
  try {
    return { ...DEFAULTS, ...JSON.parse(localStorage.getItem(KEY) ?? "{}") };
  } catch {
    return DEFAULTS;
  }
}

/** What this browser's last export was made with. Height profiles follow it, so that they show what would be flown. */
export const flightSettings = new Store(saved());

/** @param {typeof DEFAULTS} settings */
export function keepSettings(settings) {
  flightSettings.set(settings);
  try {
    localStorage.setItem(KEY, JSON.stringify(settings));
  } catch {
    // Without storage they last as long as the page.
  }
}
