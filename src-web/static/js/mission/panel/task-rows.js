/** @import { Page } from '../state.js' */
/** @import { TaskState, TaskView } from '../view.js' */
import { h } from "../../lib/dom.js";
import { whole } from "../../lib/format.js";
import { reveal } from "../map/camera.js";
import { droneStroke, swatch } from "../map/symbols.js";
import { NOTHING_SELECTED } from "../state.js";
import { pastNow } from "../time/past.js";
import { standing } from "../wording.js";

/** Thousands of rows at once would make every update slow. */
export const ROWS_AT_A_TIME = 50;

/**
 * @param {Page} page
 * @param {TaskView[]} tasks
 * @param {number} limit
 * @param {() => void} showMore
 */
export function taskRows(page, tasks, limit, showMore) {
  const past = pastNow(page.store.state);
  const rows = tasks.slice(0, limit).map((view) => h("li", {}, taskRow(page, view, past.stateOf(view))));
  // The button shares its key with the first row that it brings, so the focus goes on from there.
  const next = tasks.at(limit);
  const more = { class: "button more", "data-key": `task ${next?.task.id}`, click: showMore };
  return [
    h("ul", { class: "rows" }, ...rows),
    next && h("button", more, `Show more (${whole(tasks.length - limit)} left)`),
  ];
}

/** @type {(page: Page, view: TaskView, state: TaskState) => HTMLElement} */
function taskRow(page, view, state) {
  const { task, label, visit } = view;
  const click = () => {
    page.store.set({ ...NOTHING_SELECTED, taskId: task.id });
    reveal(page, task.at);
  };
  return h(
    "button",
    { class: "row task-row", "data-key": `task ${task.id}`, click },
    swatch(state, visit && droneStroke(visit.sortie.drone).colour),
    h("span", { class: "row-text" }, h("strong", {}, label), h("small", {}, standing(view, state))),
    task.urgent && h("span", { class: "badge urgent" }, "Urgent"),
  );
}
