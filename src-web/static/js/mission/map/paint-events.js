/** @import { Painter } from './paint-plan.js' */
import { shownS } from "../time/moment.js";
import { pastShown } from "../time/past.js";
import { drawSymbol } from "./symbols.js";

const GLOW = { colour: "#f8d98f", width: 11 };

/**
 * A glow under the flights that the last change touched, and a mark where a stop was given up.
 *
 * @type {Painter}
 */
export function paintNews(pen, state) {
  const { news, view } = state;
  if (!news) return;
  const past = pastShown(state);
  for (const stop of view.stops.filter(({ key }) => news.stopKeys.includes(key))) {
    for (const { path } of stop.sorties.filter((sortie) => !past.hasLaunched(stop, sortie))) {
      pen.trace(path);
      pen.stroke(GLOW);
    }
  }
  for (const at of news.dropped) drawSymbol(pen.context, "dropped", pen.project(at), 9);
}

/** @type {Painter} */
export function paintLosses(pen, state) {
  for (const { at, atS } of state.summary.run?.losses ?? []) {
    if (atS <= (shownS(state) ?? Infinity)) drawSymbol(pen.context, "lost", pen.project(at), 9);
  }
}
