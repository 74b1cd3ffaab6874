/** @import { Position } from '../../lib/types.js' */
/** @import { Stage } from '../state.js' */
import { pastShown } from "../time/past.js";

const TOLERANCE_PX = matchMedia("(pointer: coarse)").matches ? 20 : 9;

/**
 * The item nearest to a point on the map, if any is within a finger's or a cursor's reach.
 *
 * @template T
 * @param {Stage} stage
 * @param {L.LatLng} point
 * @param {T[]} items
 * @param {(item: T, toPixels: (at: Position) => L.Point, target: L.Point) => number} distancePx
 */
function nearest({ map, surface }, point, items, distancePx) {
  const zoom = map.getZoom();
  const target = map.project(point, zoom);
  /** @param {Position} at */
  const toPixels = (at) => map.project(surface.toLatLng(at), zoom);
  let best;
  let bestPx = TOLERANCE_PX;
  for (const item of items) {
    const px = distancePx(item, toPixels, target);
    if (px < bestPx) [best, bestPx] = [item, px];
  }
  return best;
}

/**
 * @template {{at: Position}} T
 * @param {Stage} stage
 * @param {L.LatLng} point
 * @param {T[]} places
 */
export const placeAt = (stage, point, places) =>
  nearest(stage, point, places, ({ at }, toPixels, target) => toPixels(at).distanceTo(target));

/**
 * @param {Stage} stage
 * @param {L.LatLng} point
 */
export function taskAt(stage, point) {
  const { view, hiddenLayers } = stage.store.state;
  const past = pastShown(stage.store.state);
  const shown = view.tasks.filter((task) => ![...hiddenLayers, "expected"].includes(past.stateOf(task)));
  return nearest(stage, point, shown, ({ task }, toPixels, target) => toPixels(task.at).distanceTo(target));
}

/**
 * @param {Stage} stage
 * @param {L.LatLng} point
 */
export function sortieAt(stage, point) {
  const { view, hiddenLayers } = stage.store.state;
  if (hiddenLayers.includes("sorties")) return undefined;
  const all = view.stops.flatMap((stop) => stop.sorties.map((sortie) => ({ stop, sortie })));
  return nearest(stage, point, all, ({ sortie }, toPixels, target) => {
    const corners = sortie.path.map(toPixels);
    return Math.min(...corners.slice(1).map((to, leg) => L.LineUtil.pointToSegmentDistance(target, corners[leg], to)));
  });
}
