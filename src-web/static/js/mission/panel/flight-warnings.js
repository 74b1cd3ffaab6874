/** @import { Page, State } from '../state.js' */
import { byId, say } from "../../lib/dom.js";
import { watchPresent } from "../time/progress.js";

/**
 * The dangers to drones in the air, a line each. In the field a drone is down only when its landing is reported.
 *
 * @param {State} state
 */
export function warningsText({ summary, nowS }) {
  return (summary.plan?.warnings ?? [])
    .filter(({ untilS }) => summary.run?.mode === "field" || (summary.status !== "completed" && (nowS ?? 0) < untilS))
    .map(({ detail }) => detail)
    .join("\n");
}

/** @param {Page} page */
export function flightWarnings({ store }) {
  watchPresent(store, ["summary"], (state) => say(byId("flight-warnings"), warningsText(state)));
}
