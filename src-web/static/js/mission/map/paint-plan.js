// What has begun by the moment on show is drawn grey. `vehicles` draws the rest of it over that.

/** @import { Pen } from '../../map/pen.js' */
/** @import { State } from '../state.js' */
/** @import { SortieView, StopView } from '../view.js' */
/** @typedef {(pen: Pen, state: State) => void} Painter */
import { isRound, placeKey } from "../airspace/reach.js";
import { highlighted } from "../state.js";
import { pastShown } from "../time/past.js";
import { COVERAGE, droneStroke, INK, PAST, TRUCK } from "./symbols.js";

const FADED = 0.16;
const HALF_FADED = 0.4;
const ARROW_SPACING_PX = 110;

/**
 * How strongly a sortie and its tasks show, given what is selected.
 *
 * @param {{stop?: StopView, sortie?: SortieView}} chosen
 * @param {StopView} [stop]
 * @param {SortieView} [sortie]
 */
export function opacity(chosen, stop, sortie) {
  if (!chosen.stop) return 1;
  if (stop !== chosen.stop) return FADED;
  return chosen.sortie && sortie !== chosen.sortie ? HALF_FADED : 1;
}

/** @type {Painter} */
export function paintCoverage(pen, state) {
  if (state.hiddenLayers.includes("coverage")) return;
  const chosen = highlighted(state).stop;
  const past = pastShown(state);
  for (const stop of state.view.stops) {
    if (stop !== chosen && past.hasLeft(stop)) continue;
    pen.context.globalAlpha = opacity({ stop: chosen }, stop);
    if (isRound(state)) pen.traceCircle(stop.at, state.summary.reachM);
    else pen.traceRings(state.reach.get(placeKey(stop.at))?.flat() ?? []);
    // Dozens of overlapping fills would bury the map, so only the selected circle has one.
    if (stop === chosen) pen.fill("rgba(15, 92, 90, 0.07)", "evenodd");
    pen.stroke(stop === chosen ? { colour: "rgba(15, 92, 90, 0.8)", width: 1.5, dash: [5, 5] } : COVERAGE);
  }
}

/** @type {Painter} */
export function paintRoute(pen, state) {
  if (state.hiddenLayers.includes("truck")) return;
  const chosen = highlighted(state).stop;
  const drives = state.plan?.drives ?? [];
  const past = pastShown(state);
  const lines = drives.map((drive, index) => {
    pen.context.globalAlpha = !chosen || chosen.drive === drive ? 1 : 0.25;
    const corners = pen.trace(drive.path);
    if (past.hasSetOut(index)) {
      pen.stroke({ colour: PAST, width: 2.5 });
      return [];
    }
    pen.stroke({ colour: "#fff", width: TRUCK.width + 2.5 });
    pen.stroke(TRUCK);
    return !chosen || chosen.drive === drive ? corners : [];
  });
  pen.context.globalAlpha = 1;
  for (const corners of lines) paintArrows(pen, corners, INK);
}

/** @type {Painter} */
export function paintSorties(pen, state) {
  if (state.hiddenLayers.includes("sorties")) return;
  const chosen = highlighted(state);
  const past = pastShown(state);
  const width = pen.pixels(state.summary.base, state.summary.reachM) < 50 ? 1 : 1.75;
  for (const stop of state.view.stops) {
    if (stop === chosen.stop) continue;
    pen.context.globalAlpha = opacity(chosen, stop);
    for (const sortie of stop.sorties) {
      pen.trace(sortie.path);
      pen.stroke(past.hasLaunched(stop, sortie) ? { colour: PAST, width: 1 } : droneStroke(sortie.drone, width));
    }
  }
  for (const sortie of chosen.stop?.sorties ?? []) {
    pen.context.globalAlpha = opacity(chosen, chosen.stop, sortie);
    const stroke = droneStroke(sortie.drone, sortie === chosen.sortie ? 3.25 : 2.5);
    if (chosen.stop && past.hasLaunched(chosen.stop, sortie)) stroke.colour = PAST;
    const corners = pen.trace(sortie.path);
    pen.stroke({ colour: "#fff", width: stroke.width + 2 });
    pen.stroke(stroke);
    paintArrows(pen, corners, stroke.colour);
  }
}

/**
 * Arrowheads at even steps along a line, to show which way it is travelled.
 *
 * @type {(pen: Pen, corners: L.Point[], colour: string) => void}
 */
function paintArrows(pen, corners, colour) {
  let aheadPx = ARROW_SPACING_PX / 2;
  pen.context.beginPath();
  for (let corner = 1; corner < corners.length; corner++) {
    const from = corners[corner - 1];
    const length = from.distanceTo(corners[corner]);
    const along = corners[corner].subtract(from).divideBy(length);
    for (; aheadPx < length; aheadPx += ARROW_SPACING_PX) {
      const { x, y } = from.add(along.multiplyBy(aheadPx));
      if (!pen.bounds.contains([x, y])) continue;
      pen.context.moveTo(x + 7 * along.x, y + 7 * along.y);
      pen.context.lineTo(x - 4 * along.x - 5.5 * along.y, y - 4 * along.y + 5.5 * along.x);
      pen.context.lineTo(x - 4 * along.x + 5.5 * along.y, y - 4 * along.y - 5.5 * along.x);
      pen.context.closePath();
    }
    aheadPx -= length;
  }
  pen.stroke({ colour: "#fff", width: 2 });
  pen.fill(colour);
}
