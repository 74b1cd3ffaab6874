/** @import { Stroke } from '../../map/pen.js' */
/** @import { Painter } from '../map/paint-plan.js' */
import { DANGER, INK } from "../map/symbols.js";

/** @type {Stroke} */
export const ZONE = { colour: DANGER, width: 2 };
const LEAST_LABELLED_PX = 56;

/** @type {Painter} */
export function paintZones(pen, { scenario, hiddenLayers }) {
  if (hiddenLayers.includes("zones")) return;
  const { context } = pen;
  Object.assign(context, { font: "600 12px system-ui, sans-serif", textAlign: "center", textBaseline: "middle" });
  for (const { id, polygon } of scenario.noFly ?? []) {
    const box = L.bounds(polygon[0].map(pen.project));
    if (!pen.bounds.intersects(box)) continue;
    pen.traceRings(polygon);
    pen.fill("rgba(179, 38, 30, 0.16)", "evenodd");
    pen.stroke(ZONE);
    const { x, y } = box.getCenter();
    if (box.getSize().x < Math.max(LEAST_LABELLED_PX, context.measureText(id).width)) continue;
    Object.assign(context, { strokeStyle: "#fff", lineWidth: 3, fillStyle: DANGER });
    context.strokeText(id, x, y);
    context.fillText(id, x, y);
  }
}

/**
 * In the colour of all that is not stored yet.
 *
 * @type {Painter}
 */
export function paintZonePreview(pen, { zonePreview }) {
  for (const { polygon } of zonePreview?.above ?? []) {
    pen.traceRings(polygon);
    pen.stroke({ colour: INK, width: 1, dash: [4, 5] });
  }
  for (const { polygon } of zonePreview?.zones ?? []) {
    pen.traceRings(polygon);
    pen.fill("rgba(242, 177, 52, 0.35)", "evenodd");
    pen.stroke({ colour: INK, width: 1.5 });
  }
}
