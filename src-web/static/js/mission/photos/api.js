/** @import { Position } from '../../lib/types.js' */
import { request } from "../../lib/http.js";

/**
 * @typedef {object} Photo
 * @property {string} id
 * @property {string} name
 * @property {string} camera
 * @property {string | null} takenAt by the camera's clock, without a zone
 * @property {Position | null} at
 * @property {number | null} heightM
 * @property {number | null} headingDeg
 * @property {number | null} pitchDeg
 * @property {string | null} task
 * @property {boolean} doubtful
 * @property {string | null} reason
 * @property {boolean} thumbnail
 */
/** @typedef {{task: string, state: 'complete' | 'lacking' | 'planned' | 'unwanted', wanted: number, taken: number}} Shots */
/** @typedef {{items: Photo[], tasks: Shots[]}} Photos */
/** @typedef {{where: string, reason: string}} Skipped */
/** @typedef {ReturnType<typeof photoApi>} PhotoApi */

/** @type {(mission: string, photo: string) => string} */
export const thumbnailUrl = (mission, photo) => `/api/missions/${mission}/photos/${photo}/thumbnail`;

/** @param {string} mission */
export function photoApi(mission) {
  const root = `/api/missions/${mission}/photos`;
  return {
    reportUrl: `${root}/report`,
    /** @param {string} photo */
    thumbnailUrl: (photo) => thumbnailUrl(mission, photo),
    /** @type {() => Promise<Photos>} */
    list: () => request("GET", root),
    /** @type {(form: FormData) => Promise<{added: number, items: Photo[], skipped: Skipped[]}>} */
    add: (form) => request("POST", root, form),
    /** @type {(photo: string, form: FormData) => Promise<unknown>} */
    offerThumbnail: (photo, form) => request("PUT", thumbnailUrl(mission, photo), form),
    /** @type {(photo: string, task: string | null) => Promise<unknown>} */
    place: (photo, task) => request("PATCH", `${root}/${photo}`, { task }),
    /** @param {string[]} ids */
    remove: (ids) => request("POST", `${root}/remove`, { ids }),
    /** @type {(tasks: string[]) => Promise<{mission: string, added: string[]}>} */
    reflight: (tasks) => request("POST", `${root}/reflight`, { tasks }),
  };
}
