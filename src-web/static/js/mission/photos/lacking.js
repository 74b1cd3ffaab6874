/** @import { Painter } from '../map/paint-plan.js' */
/** @import { State } from '../state.js' */
import { drawSymbol } from "../map/symbols.js";

/** @param {State} state */
export const lackingTasks = ({ photos }) => photos?.tasks.filter(({ state }) => state === "lacking") ?? [];

/** @type {Painter} */
export function paintLacking(pen, state) {
  if (state.hiddenLayers.includes("lacking")) return;
  const points = lackingTasks(state)
    .flatMap(({ task }) => state.view.tasksById.get(task) ?? [])
    .map(({ task }) => pen.project(task.at))
    .filter((point) => pen.bounds.contains(point));
  for (const point of points) drawSymbol(pen.context, "lacking", point, points.length < 100 ? 5 : 3);
}
