/** @import { Fleet, Position } from '../../lib/types.js' */
import { request } from "../../lib/http.js";

/**
 * @typedef {object} Planned
 * @property {number} stop
 * @property {number} drone
 * @property {number} sortie
 * @property {number} airborneS
 * @property {string[]} missed
 * @property {Position[]} path
 */
/**
 * @typedef {object} Flight
 * @property {string} id
 * @property {string} log
 * @property {string | null} launchedAt
 * @property {number} airborneS
 * @property {boolean} whole
 * @property {string[]} visited
 * @property {Position[]} track
 * @property {Planned | null} planned
 */
/** @typedef {{flights: number, plannedS: number, flownS: number, fleet: Fleet}} Offer */
/** @typedef {{flights: Flight[], offer: Offer | null}} Flown */
/** @typedef {{log: string, flights: number, added: number, notes: string[]}} Taken */
/** @typedef {ReturnType<typeof logApi>} LogApi */

/** @param {string} mission */
export function logApi(mission) {
  const root = `/api/missions/${mission}/logs`;
  return {
    /** @type {() => Promise<Flown>} */
    list: () => request("GET", root),
    /** @type {(file: File) => Promise<{logs: Taken[]}>} */
    add(file) {
      const form = new FormData();
      form.append("file", file);
      return request("POST", root, form);
    },
    /** @param {string} flight */
    remove: (flight) => request("DELETE", `${root}/${flight}`),
  };
}
