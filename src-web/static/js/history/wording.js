import { duration } from "../lib/format.js";

export const REHEARSAL = { text: "Rehearsal", kind: "fictional" };

/** @type {Record<string, string | undefined>} */
const STATUS_LOOKS = { draft: "plain", aborted: "danger" };

/** @type {(status: string, mode?: string | null) => {text: string, kind?: string}[]} */
export const badgesOf = (status, mode) => [
  { text: status[0].toUpperCase() + status.slice(1), kind: STATUS_LOOKS[status] },
  ...(mode === "rehearsal" ? [REHEARSAL] : []),
];

/**
 * A difference with its sign, or a dash where the format would round it to nothing.
 *
 * @type {(change: number, format: (size: number) => string) => string}
 */
export const signed = (change, format) =>
  /[1-9]/.test(format(Math.abs(change))) ? `${change > 0 ? "+" : "−"}${format(Math.abs(change))}` : "–";

/** @param {number} lateS */
export const lateness = (lateS) =>
  Math.abs(lateS) < 59.5 ? "on time" : `${duration(Math.abs(lateS))} ${lateS > 0 ? "late" : "early"}`;
