/** @import { AddedZones } from '../../lib/types.js' */
/** @import { Page } from '../state.js' */
import { counted } from "../../lib/format.js";
import { request } from "../../lib/http.js";

/** @typedef {{kind: string, sorties: number, names: string[]}} Crossed */
/** @typedef {{sorties: number, items: Crossed[], notice: string}} Overflown */
/** @typedef {{kinds: string[], marginM?: number}} Choice */
/** @typedef {{zones: number, shutIn: string[], leftOut: string[], notice: string}} Preview */

/** @type {Record<string, string>} */
export const KINDS = {
  "built-up": "built-up areas",
  aerodrome: "aerodromes",
  military: "military land",
  prison: "prisons",
  nature: "nature reserves",
};

/** @param {Page} page */
export function areasApi({ store }) {
  const root = `/api/missions/${store.state.summary.id}/zones`;
  return {
    /** @type {(version: number) => Promise<Overflown>} */
    overflown: (version) => request("GET", `${root}/overflown?version=${version}`),
    /** @type {(choice: Choice) => Promise<Preview>} */
    preview: (choice) => request("POST", `${root}/from-osm/preview`, choice),
    /** @type {(choice: Choice) => Promise<AddedZones & {shutIn: string[]}>} */
    take: (choice) => request("POST", `${root}/from-osm`, choice),
  };
}

/** @param {string[]} ids */
export const tasksText = (ids) => (ids.length === 0 ? "no task" : counted(ids.length, "task"));

/** @param {Preview} preview */
export const previewText = ({ zones, shutIn }) =>
  zones === 0 ? "No new zone near the tasks." : `${counted(zones, "zone")} would shut in ${tasksText(shutIn)}.`;
