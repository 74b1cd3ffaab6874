/** @import { Painter } from './paint-plan.js' */
/** @import { SymbolName } from './symbols.js' */
import { h } from "../../lib/dom.js";
import { highlighted } from "../state.js";
import { pastShown } from "../time/past.js";
import { opacity } from "./paint-plan.js";
import { drawSymbol, droneStroke } from "./symbols.js";

/** From the bottom up: what needs attention lies on top. */
const STATES = /** @type {const} */ (["cancelled", "done", "planned", "waiting", "unserved"]);
/** Room around a symbol for the largest one's corners. */
const STAMP_MARGIN_PX = 8;

/** @type {Map<string, HTMLCanvasElement>} */
const stamps = new Map();

/** @type {Painter} */
export function paintTasks(pen, state) {
  const chosen = highlighted(state);
  const past = pastShown(state);
  const inSight = state.view.tasks
    .map((view) => ({ view, look: past.stateOf(view), point: pen.project(view.task.at) }))
    .filter(({ look, point }) => !state.hiddenLayers.includes(look) && pen.bounds.contains(point));
  const radius = radiusPx(inSight.length, pen.pixels(state.summary.base, 250));
  const half = radius + STAMP_MARGIN_PX;
  for (const taskState of STATES) {
    for (const { view, look, point } of inSight) {
      if (look !== taskState) continue;
      const { visit, task } = view;
      const [left, top] = [point.x - half, point.y - half];
      pen.context.globalAlpha = visit ? opacity(chosen, visit.stop, visit.sortie) : 1;
      if (task.urgent && look !== "cancelled" && look !== "done" && !state.hiddenLayers.includes("urgent")) {
        pen.context.drawImage(stamp("urgent", radius), left, top, 2 * half, 2 * half);
      }
      const colour = visit && droneStroke(visit.sortie.drone).colour;
      pen.context.drawImage(stamp(taskState, radius, colour), left, top, 2 * half, 2 * half);
    }
  }
}

/**
 * Dots shrink as they crowd.
 *
 * @param {number} count the tasks in sight
 * @param {number} spanPx the size on the screen of a usual span between towers
 */
function radiusPx(count, spanPx) {
  if (count < 100 || spanPx > 24) return 5;
  if (count > 2000) return 2;
  return spanPx > 10 ? 4 : 3;
}

/**
 * A symbol is drawn once, and copied for each of its thousands of tasks.
 *
 * @param {SymbolName} name
 * @param {number} radius
 * @param {string} [colour]
 */
function stamp(name, radius, colour) {
  const key = `${name} ${radius} ${colour}`;
  let canvas = stamps.get(key);
  if (!canvas) {
    const half = radius + STAMP_MARGIN_PX;
    canvas = h("canvas", { width: 4 * half, height: 4 * half });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.scale(2, 2);
    drawSymbol(context, name, { x: half, y: half }, radius, colour);
    stamps.set(key, canvas);
  }
  return canvas;
}
