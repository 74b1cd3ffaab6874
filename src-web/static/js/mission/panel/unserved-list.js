/** @import { Page } from '../state.js' */
import { byId, emptyState, fill, h } from "../../lib/dom.js";
import { whole } from "../../lib/format.js";
import { REASONS } from "../wording.js";
import { ROWS_AT_A_TIME, taskRows } from "./task-rows.js";

/**
 * The tasks that the plan leaves out, why, and what would help.
 *
 * @param {Page} page
 */
export function unservedList(page) {
  let limit = ROWS_AT_A_TIME;

  function render() {
    const tasks = page.store.state.view.tasks.filter(({ state }) => state === "unserved");
    byId("unserved-count").textContent = tasks.length ? whole(tasks.length) : "";
    if (tasks.length === 0) {
      fill(
        byId("unserved"),
        emptyState("check", "Nothing is unserved", "Tasks that no drone can reach are listed here."),
      );
      return;
    }
    const advice = new Set(tasks.map(({ unserved }) => unserved && REASONS[unserved.reason]?.advice));
    const rows = taskRows(page, tasks, limit, () => {
      limit += ROWS_AT_A_TIME;
      render();
    });
    fill(byId("unserved"), ...[...advice].map((text) => text && h("p", { class: "note" }, text)), ...rows);
  }

  page.store.watch(["view"], render);
}
