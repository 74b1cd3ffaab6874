/** @import { Position } from '../lib/types.js' */
/** @import { Surface } from './surface.js' */
import { h } from "../lib/dom.js";
import { Pen } from "./pen.js";

/** The share of the map's size drawn beyond each edge, so that a short pan shows no bare strip. */
const MARGIN = 0.2;

/**
 * One canvas over the map, in place of a Leaflet layer for each of thousands of things. It is painted when the
 * map comes to rest; while the map moves, the browser only shifts and scales the picture.
 *
 * @param {L.Map} map
 * @param {Surface} surface
 * @param {(pen: Pen) => void} paint
 * @returns {() => void} asks for a repaint
 */
export function canvasOverlay(map, surface, paint) {
  const canvas = map.getPanes().overlayPane.appendChild(h("canvas", { class: "leaflet-zoom-animated plan-canvas" }));
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  let painted = { corner: map.getCenter(), zoom: map.getZoom() };
  let isZooming = false;
  let frame = 0;

  function repaint() {
    frame = 0;
    if (isZooming) return;
    const margin = map.getSize().multiplyBy(MARGIN).round();
    const size = map.getSize().add(margin.multiplyBy(2));
    const corner = map.containerPointToLayerPoint(margin.multiplyBy(-1)).round();
    const zoom = map.getZoom();
    const origin = corner.add(map.getPixelOrigin());
    const density = Math.min(2, devicePixelRatio);
    painted = { corner: map.layerPointToLatLng(corner), zoom };
    const [width, height] = [Math.floor(size.x * density), Math.floor(size.y * density)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    L.DomUtil.setTransform(canvas, corner, 1);
    context.setTransform(density, 0, 0, density, 0, 0);
    context.clearRect(0, 0, size.x, size.y);
    /** @param {Position} at */
    const project = (at) => map.project(surface.toLatLng(at), zoom).subtract(origin);
    paint(new Pen(context, size, surface, project));
  }

  /** @param {{center: L.LatLng, zoom: number}} view */
  function stretchTo({ center, zoom }) {
    const onScreen = map
      .project(painted.corner, zoom)
      .subtract(map.project(center, zoom))
      .add(map.getSize().divideBy(2));
    L.DomUtil.setTransform(canvas, map.containerPointToLayerPoint(onScreen), map.getZoomScale(zoom, painted.zoom));
  }

  function repaintSoon() {
    frame ||= requestAnimationFrame(repaint);
  }

  map.on("zoomstart", () => (isZooming = true));
  map.on("zoomanim", stretchTo);
  map.on("zoom", () => stretchTo({ center: map.getCenter(), zoom: map.getZoom() }));
  map.on("zoomend", () => (isZooming = false));
  map.on("moveend viewreset resize", repaintSoon);
  return repaintSoon;
}
