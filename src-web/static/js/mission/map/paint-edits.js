/** @import { Painter } from './paint-plan.js' */
import { showsParking } from "../state.js";
import { DANGER, drawSymbol, INK } from "./symbols.js";

/** @type {Painter} */
export function paintParking(pen, state) {
  if (!state.parking || !showsParking(state)) return;
  for (const { at } of state.parking.candidates) {
    const point = pen.project(at);
    if (pen.bounds.contains(point)) drawSymbol(pen.context, "candidate", point, 4);
  }
  for (const { at, radiusM } of state.parking.forbidden) {
    pen.traceCircle(at, radiusM);
    pen.fill("rgba(179, 38, 30, 0.18)");
    pen.stroke({ colour: DANGER, width: 1.5 });
    const { x, y } = pen.project(at);
    pen.context.beginPath();
    pen.context.arc(x, y, 7, Math.PI / 4, (9 * Math.PI) / 4);
    pen.context.lineTo(x - 5, y - 5);
    pen.fill("#fff");
    pen.stroke({ colour: DANGER, width: 2.5 });
  }
  for (const { at } of state.parking.added) drawSymbol(pen.context, "added", pen.project(at), 6);
}

/** @type {Painter} */
export function paintArea(pen, { area, shape, radiusM }) {
  if (shape === "circle" && area.length > 0) pen.traceCircle(area[0], radiusM);
  else pen.trace(area);
  if (shape !== "line") {
    pen.context.closePath();
    pen.fill("rgba(242, 177, 52, 0.2)");
  }
  pen.stroke({ colour: INK, width: 2, dash: [6, 5] });
  for (const corner of area) drawSymbol(pen.context, "waiting", pen.project(corner), 5);
}

/**
 * Squares, which no stored task is drawn as.
 *
 * @type {Painter}
 */
export function paintPreview(pen, { preview }) {
  const sidePx = preview.length > 500 ? 5 : preview.length > 50 ? 8 : 12;
  Object.assign(pen.context, { strokeStyle: INK, lineWidth: 1 });
  for (const { at, isDoubtful } of preview) {
    const point = pen.project(at);
    if (!pen.bounds.contains(point)) continue;
    pen.context.beginPath();
    pen.context.rect(point.x - sidePx / 2, point.y - sidePx / 2, sidePx, sidePx);
    pen.fill(isDoubtful ? DANGER : "#f2b134");
    pen.context.stroke();
  }
}
