// The answer to a task file's preview.

/** @import { Position } from '../../lib/types.js' */
/** @typedef {'x' | 'y' | 'id' | 'dwell' | 'urgent'} ColumnRole */
/**
 * @typedef {object} Layout
 * @property {string} kind
 * @property {string[]} sheets
 * @property {string | null} encoding
 * @property {string | null} crs
 * @property {string[]} columns
 * @property {Record<ColumnRole, string | null>} chosen
 */
/** @typedef {{where: string, id?: string, at: Position, far: boolean, sameAs?: string, taken: boolean}} ReadTask */
/**
 * @typedef {object} FilePreview
 * @property {Layout} layout
 * @property {{choice: 'crs' | 'columns' | 'swap', detail: string}} [needs]
 * @property {ReadTask[]} tasks
 * @property {{where: string, reason: string}[]} skipped
 * @property {string[]} notes
 * @property {string[]} doubts those of the notes that say why the tasks may be misread
 * @property {boolean} looksSwapped
 */

export {};
