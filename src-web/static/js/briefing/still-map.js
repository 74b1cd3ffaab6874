/** @import { Position } from '../lib/types.js' */
/** @import { Surface } from '../map/surface.js' */
/** @import { State } from '../mission/state.js' */
import { Store } from "../lib/store.js";
import { regionLayer } from "../map/base-layer.js";
import { frame } from "../mission/map/camera.js";
import { markers } from "../mission/map/markers.js";
import { planCanvas } from "../mission/map/plan-canvas.js";

/**
 * Draws a map for paper in an element that is already on the page.
 *
 * @type {(element: HTMLElement, state: State, surface: Surface, shown: Position[]) => void}
 */
export function stillMap(element, state, surface, shown) {
  const map = L.map(element, { ...surface.mapOptions, zoomControl: false, zoomSnap: 0.1, trackResize: false });
  element.inert = true;
  map.attributionControl.setPrefix(false);
  L.control.scale({ imperial: false, position: "bottomleft" }).addTo(map);
  const stage = { store: new Store(state), map, surface };
  frame(stage, shown, false);
  if (state.summary.region) regionLayer(state.summary.region).addTo(map);
  planCanvas(stage);
  markers(stage);
}
