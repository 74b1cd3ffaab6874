/** @import { Pen } from '../../map/pen.js' */
/** @import { State } from '../state.js' */
/** @import { SortieView, StopView } from '../view.js' */
/** @typedef {(pen: Pen, state: State) => void} Painter */
import { highlighted } from "../state.js";
import { shownS } from "../time/moment.js";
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

/**
 * What has begun by the moment on show is drawn as past. Its remainder is drawn over that, by `vehicles`.
 *
 * @type {(state: State, startS: number) => boolean}
 */
const hasBegun = (state, startS) => startS <= (shownS(state) ?? -Infinity);

/** @type {Painter} */
export function paintCoverage(pen, state) {
  if (state.hiddenLayers.includes("coverage")) return;
  const chosen = highlighted(state).stop;
  for (const stop of state.view.stops) {
    if (stop !== chosen && hasBegun(state, stop.departS)) continue;
    pen.context.globalAlpha = opacity({ stop: chosen }, stop);
    pen.traceCircle(stop.at, state.summary.reachM);
    // Dozens of overlapping fills would bury the map, so only the selected circle has one.
    if (stop === chosen) pen.fill("rgba(15, 92, 90, 0.07)");
    pen.stroke(stop === chosen ? { colour: "rgba(15, 92, 90, 0.8)", width: 1.5, dash: [5, 5] } : COVERAGE);
  }
}

/** @type {Painter} */
export function paintRoute(pen, state) {
  if (state.hiddenLayers.includes("truck")) return;
  const chosen = highlighted(state).stop;
  const drives = state.plan?.drives ?? [];
  const lines = drives.map((drive) => {
    pen.context.globalAlpha = !chosen || chosen.drive === drive ? 1 : 0.25;
    const corners = pen.trace(drive.path);
    if (hasBegun(state, drive.departS)) {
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
  const width = pen.pixels(state.summary.base, state.summary.reachM) < 50 ? 1 : 1.75;
  for (const stop of state.view.stops) {
    if (stop === chosen.stop) continue;
    pen.context.globalAlpha = opacity(chosen, stop);
    for (const { path, drone, launchS } of stop.sorties) {
      pen.trace(path);
      pen.stroke(hasBegun(state, launchS) ? { colour: PAST, width: 1 } : droneStroke(drone, width));
    }
  }
  for (const sortie of chosen.stop?.sorties ?? []) {
    pen.context.globalAlpha = opacity(chosen, chosen.stop, sortie);
    const stroke = droneStroke(sortie.drone, sortie === chosen.sortie ? 3.25 : 2.5);
    if (hasBegun(state, sortie.launchS)) stroke.colour = PAST;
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
