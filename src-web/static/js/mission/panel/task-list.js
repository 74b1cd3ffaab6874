/** @import { Task } from '../../lib/types.js' */
/** @import { Page } from '../state.js' */
/** @import { TaskState, TaskView } from '../view.js' */
import { byId, emptyState, fill, find } from "../../lib/dom.js";
import { counted, whole } from "../../lib/format.js";
import { may } from "../../lib/session.js";
import { pastNow } from "../time/past.js";
import { watchPresent } from "../time/progress.js";
import { isActive } from "../view.js";
import { ROWS_AT_A_TIME, taskRows } from "./task-rows.js";

/**
 * Every task, found by its id or attributes and filtered by state.
 *
 * @param {Page} page
 */
export function taskList(page) {
  const search = find("#task-search", HTMLInputElement);
  const filter = find("#task-filter", HTMLSelectElement);
  let limit = ROWS_AT_A_TIME;

  function render() {
    const { view, tab } = page.store.state;
    const past = pastNow(page.store.state);
    const activeCount = view.tasks.map(past.stateOf).filter(isActive).length;
    byId("task-count").textContent = activeCount ? whole(activeCount) : "";
    if (tab !== "tasks") return;
    const words = folded(search.value).split(/\s+/).filter(Boolean);
    const found = view.tasks.filter(
      (task) => passes(task.task, past.stateOf(task), filter.value) && mentions(task, words),
    );
    byId("task-matches").textContent = words.length || filter.value ? `${counted(found.length, "task")} found` : "";
    const nothing = view.tasks.length
      ? emptyState("search", "No task matches", "Try fewer words or another state.")
      : emptyState(
          "pin",
          "No tasks yet",
          may("operator") && "Choose Add above the map, then click where a drone should go.",
        );
    fill(
      byId("task-rows"),
      ...(found.length ? taskRows(page, found, limit, () => show(limit + ROWS_AT_A_TIME)) : [nothing]),
    );
  }

  /** @param {number} count */
  function show(count) {
    limit = count;
    render();
  }

  for (const control of [search, filter]) control.addEventListener("input", () => show(ROWS_AT_A_TIME));
  watchPresent(page.store, ["tab"], render);
}

/** @type {(task: Task, state: TaskState, filter: string) => boolean} */
const passes = (task, state, filter) => !filter || (filter === "urgent" ? task.urgent === true : state === filter);

/** @type {(view: TaskView, words: string[]) => boolean} */
function mentions({ task }, words) {
  if (words.length === 0) return true;
  const text = folded([task.id, ...Object.values(task.attributes ?? {})].join(" "));
  return words.every((word) => text.includes(word));
}

/** @param {string} text */
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
