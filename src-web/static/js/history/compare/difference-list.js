/** @import { Child } from '../../lib/dom.js' */
/** @import { Plan } from '../../lib/types.js' */
/** @import { Stage } from '../../mission/state.js' */
/** @import { StopView, TaskView } from '../../mission/view.js' */
/** @import { Differences, StopDifference, TaskDifference, TaskKind } from './differences.js' */
import { byId, fill, h } from "../../lib/dom.js";
import { counted, duration, kilometres, whole } from "../../lib/format.js";
import { reveal } from "../../mission/map/camera.js";
import { standing } from "../../mission/wording.js";
import { table } from "../table.js";
import { signed } from "../wording.js";

const MOST_TASKS_LISTED = 100;

/** @type {[string, (plan: Plan) => number, (value: number) => string][]} */
const FIGURES = [
  ["Finish", ({ totalS }) => totalS, duration],
  ["Truck", ({ truckM }) => truckM, kilometres],
  ["Flight", ({ droneM }) => droneM, kilometres],
  ["Stops", ({ stops }) => stops.length, whole],
  ["Sorties", ({ stops }) => stops.flatMap(({ sorties }) => sorties).length, whole],
  ["Unserved", ({ unserved }) => unserved.filter(({ reason }) => reason !== "cancelled").length, whole],
];

/** @type {Record<TaskKind, string>} */
const TASK_HEADINGS = {
  added: "added",
  removed: "cancelled or taken out",
  served: "now served",
  unserved: "no longer served",
  moved: "moved",
  otherStop: "flown from another stop",
  otherDrone: "flown by another drone",
};

/** @type {(stages: Stage[], found: Differences) => void} */
export function differenceList(stages, { stops, tasks, isReordered }) {
  const [before, after] = stages.map(({ store }) => /** @type {Plan} */ (store.state.plan));
  const figures = FIGURES.map(([name, of, format]) => [
    name,
    format(of(before)),
    format(of(after)),
    signed(of(after) - of(before), format),
  ]);
  const taskGroups = Object.entries(TASK_HEADINGS).map(([kind, heading]) => {
    const some = tasks.filter((task) => task.kind === kind);
    const rows = some.slice(0, MOST_TASKS_LISTED).map((task) => taskRow(stages[1], task));
    return group(`${counted(some.length, "task")} ${heading}`, rows, some.length, !kind.startsWith("other"));
  });
  const isSame = stops.length + tasks.length === 0;
  fill(
    byId("differences"),
    table("Figures", ["", `Version ${before.version}`, `Version ${after.version}`, "Change"], figures),
    h(
      "p",
      { class: "aside muted" },
      isSame ? "The stops and their sorties are the same." : "What differs is yellow on the maps.",
      isReordered && " The stops come in another order.",
    ),
    ...taskGroups,
    group(
      `${counted(stops.length, "stop")} added, dropped or changed`,
      stops.map((stop) => stopRow(stages[1], stop)),
      stops.length,
      true,
    ),
  );
}

/** @type {(heading: string, rows: HTMLElement[], count: number, isNotable: boolean) => Child} */
function group(heading, rows, count, isNotable) {
  const rest = count > rows.length && h("p", { class: "aside muted" }, `and ${whole(count - rows.length)} more`);
  const list = h("ul", {}, ...rows.map((row) => h("li", {}, row)));
  return (
    count > 0 &&
    h("details", { class: "group", open: isNotable && count <= 8 }, h("summary", { class: "row" }, heading), list, rest)
  );
}

/** @type {(stage: Stage, difference: TaskDifference) => HTMLElement} */
function taskRow(stage, { before, after }) {
  const { label, task } = /** @type {TaskView} */ (after ?? before);
  const lines = [before && `Was: ${standing(before, before.state)}`, after && `Now: ${standing(after, after.state)}`];
  return row(label, lines, () => reveal(stage, task.at));
}

/** @type {(stage: Stage, difference: StopDifference) => HTMLElement} */
function stopRow(stage, { kind, before, after }) {
  const { number, key, at } = /** @type {StopView} */ (after ?? before);
  /** @param {StopView} stop */
  const load = ({ sorties }) =>
    `${counted(sorties.length, "sortie")}, ${counted(sorties.flatMap(({ taskIds }) => taskIds).length, "task")}`;
  const lines = [before && `Was: stop ${before.number}, ${load(before)}`, after && `Now: ${load(after)}`];
  return row(`Stop ${number} ${kind}`, lines, () => {
    stage.store.set({ stopKey: key });
    reveal(stage, at);
  });
}

/** @type {(title: string, lines: (string | undefined)[], click: () => void) => HTMLElement} */
function row(title, lines, click) {
  const text = h(
    "span",
    { class: "row-text" },
    h("strong", {}, title),
    ...lines.map((line) => line && h("small", {}, line)),
  );
  return h("button", { class: "row", click }, text);
}
