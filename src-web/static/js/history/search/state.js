/** @import { Store } from '../../lib/store.js' */
/** @import { Position, Region } from '../../lib/types.js' */
/** @import { Query } from './query.js' */

/** @typedef {'place' | 'box' | 'circle' | 'polygon'} Tool */
/**
 * One result, in the words and shapes that the list and the map show.
 *
 * @typedef {object} Entry
 * @property {string} key
 * @property {string} title
 * @property {string} url
 * @property {{text: string, kind?: string}[]} badges
 * @property {string[]} lines
 * @property {'mission' | 'visit' | 'unserved'} kind
 * @property {boolean} isRehearsal
 * @property {Position | null} at null on the plane
 * @property {number[] | null} [bounds] west, south, east and north of a mission's tasks
 * @property {string[]} [pictures] the addresses of thumbnails
 * @property {string} [answer] the result as a sentence, for when it is the newest
 */
/** @typedef {{query: Query, entries: Entry[], next: string | null, error?: string}} Results */
/**
 * @typedef {object} State
 * @property {Query} query
 * @property {Results | null} results may still be those of the query before
 * @property {Region[]} regions
 * @property {string | null} pointedKey the entry under the pointer, in the list or on the map
 * @property {Tool | null} tool
 * @property {L.LatLng[]} corners the clicks made with the tool so far
 */
/**
 * @typedef {object} Page
 * @property {Store<State>} store
 * @property {L.Map} map
 * @property {(change: Partial<Query>) => void} search goes to the first page of a changed query
 */

export {};
