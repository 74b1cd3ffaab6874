/** @import { Position } from '../../lib/types.js' */
/** @import { Page } from '../state.js' */

const TOLERANCE_PX = matchMedia("(pointer: coarse)").matches ? 20 : 9;

/**
 * The item nearest to a point on the map, if any is within a finger's or a cursor's reach.
 *
 * @template T
 * @param {Page} page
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
 * @param {Page} page
 * @param {L.LatLng} point
 * @param {T[]} places
 */
export const placeAt = (page, point, places) =>
  nearest(page, point, places, ({ at }, toPixels, target) => toPixels(at).distanceTo(target));

/**
 * @param {Page} page
 * @param {L.LatLng} point
 */
export function taskAt(page, point) {
  const { view, hiddenLayers } = page.store.state;
  const shown = view.tasks.filter(({ state }) => !hiddenLayers.includes(state));
  return nearest(page, point, shown, ({ task }, toPixels, target) => toPixels(task.at).distanceTo(target));
}

/**
 * @param {Page} page
 * @param {L.LatLng} point
 */
export function sortieAt(page, point) {
  const { view, hiddenLayers } = page.store.state;
  if (hiddenLayers.includes("sorties")) return undefined;
  const all = view.stops.flatMap((stop) => stop.sorties.map((sortie) => ({ stop, sortie })));
  return nearest(page, point, all, ({ sortie }, toPixels, target) => {
    const corners = sortie.path.map(toPixels);
    return Math.min(...corners.slice(1).map((to, leg) => L.LineUtil.pointToSegmentDistance(target, corners[leg], to)));
  });
}
