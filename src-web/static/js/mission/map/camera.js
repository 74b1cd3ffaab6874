// Only the operator's own choices move the map; an update from the server never does.

/** @import { Position } from '../../lib/types.js' */
/** @import { Page } from '../state.js' */
import { find } from "../../lib/dom.js";

/** The least that a view shows around a place. */
const SURROUNDINGS_M = 400;

/**
 * @param {Page} page
 * @param {Position[]} positions
 */
export function frame({ map, surface }, positions, animate = true) {
  const around = [-SURROUNDINGS_M, SURROUNDINGS_M].map((metres) => surface.offset(positions[0], metres, metres));
  const bounds = L.latLngBounds([...positions, ...around].map(surface.toLatLng));
  map.invalidateSize({ animate: false });
  map.fitBounds(bounds, {
    paddingTopLeft: [28, toolsHeightPx() + 20],
    paddingBottomRight: [28, legendHeightPx() + 28],
    animate,
  });
}

/**
 * Shows the work. Unserved tasks are left out, since one mistyped position may lie a continent away.
 *
 * @param {Page} page
 */
export function frameMission(page, animate = true) {
  const { summary, view, plan } = page.store.state;
  const tasks = view.tasks.filter(({ state }) => state === "planned" || state === "waiting").map(({ task }) => task.at);
  const route = plan?.drives.flatMap(({ path }) => path) ?? [];
  const reach = [-2, 2].map((side) => page.surface.offset(summary.base, side * summary.reachM, side * summary.reachM));
  frame(page, [summary.base, ...route, ...(tasks.length ? tasks : reach)], animate);
}

/**
 * Moves the map just enough that a place is clear of its edges and of the tools. A phone's map shrinks when the
 * sheet opens, so its size is read afresh.
 *
 * @param {Page} page
 * @param {Position} at
 */
export function keepInView({ map, surface }, at) {
  map.invalidateSize({ animate: false });
  map.panInside(surface.toLatLng(at), { paddingTopLeft: [24, toolsHeightPx() + 24], paddingBottomRight: [24, 24] });
}

/** How much of the map's top the toolbar and the open tool's card cover. */
export function toolsHeightPx() {
  const { offsetTop, offsetHeight } = find(".over-map", HTMLElement);
  return offsetTop + offsetHeight;
}

/** How much of the map's foot the legend covers, where it lies along it. */
function legendHeightPx() {
  const { offsetWidth, offsetHeight } = find("#legend", HTMLElement);
  return offsetWidth > 3 * offsetHeight ? offsetHeight + 12 : 0;
}

/**
 * Brings a place into view, close enough to tell it from its neighbours.
 *
 * @param {Page} page
 * @param {Position} at
 */
export function reveal(page, at) {
  const { map, surface, store } = page;
  const { reachM } = store.state.summary;
  const around = [-reachM, reachM].map((metres) => surface.toLatLng(surface.offset(at, metres, metres)));
  map.invalidateSize({ animate: false });
  map.setView(surface.toLatLng(at), Math.max(map.getZoom(), map.getBoundsZoom(L.latLngBounds(around))));
}
