// Only the operator's own choices move the map; an update from the server never does.

/** @import { Position } from '../../lib/types.js' */
/** @import { Stage } from '../state.js' */

/** The least that a view shows around a place. */
const SURROUNDINGS_M = 400;

/**
 * @param {Stage} stage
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
 * @param {Stage} stage
 */
export function frameMission(stage, animate = true) {
  const { summary, view, plan } = stage.store.state;
  const tasks = view.tasks.filter(({ state }) => state === "planned" || state === "waiting").map(({ task }) => task.at);
  const route = plan?.drives.flatMap(({ path }) => path) ?? [];
  const reach = [-2, 2].map((side) => stage.surface.offset(summary.base, side * summary.reachM, side * summary.reachM));
  frame(stage, [summary.base, ...route, ...(tasks.length ? tasks : reach)], animate);
}

/**
 * Moves the map just enough that a place is clear of its edges and of the tools. A phone's map shrinks when the
 * sheet opens, so its size is read afresh.
 *
 * @param {Stage} stage
 * @param {Position} at
 */
export function keepInView({ map, surface }, at) {
  map.invalidateSize({ animate: false });
  map.panInside(surface.toLatLng(at), { paddingTopLeft: [24, toolsHeightPx() + 24], paddingBottomRight: [24, 24] });
}

/** How much of the map's top the toolbar and the open tool's card cover. */
export function toolsHeightPx() {
  const tools = document.querySelector(".over-map");
  return tools instanceof HTMLElement ? tools.offsetTop + tools.offsetHeight : 0;
}

/** How much of the map's foot the legend covers, unless it stands open as a column at the side. */
function legendHeightPx() {
  const legend = document.getElementById("legend");
  if (!(legend instanceof HTMLDetailsElement)) return 0;
  if (!legend.open) return legend.offsetHeight;
  return legend.offsetWidth > 3 * legend.offsetHeight ? legend.offsetHeight + 12 : 0;
}

/**
 * Brings a place into view, close enough to tell it from its neighbours.
 *
 * @param {Stage} stage
 * @param {Position} at
 */
export function reveal(stage, at) {
  const { map, surface, store } = stage;
  const { reachM } = store.state.summary;
  const around = [-reachM, reachM].map((metres) => surface.toLatLng(surface.offset(at, metres, metres)));
  map.invalidateSize({ animate: false });
  map.setView(surface.toLatLng(at), Math.max(map.getZoom(), map.getBoundsZoom(L.latLngBounds(around))));
}
