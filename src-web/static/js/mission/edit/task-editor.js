/** @import { TaskChange } from '../../lib/types.js' */
/** @import { Page } from '../state.js' */
/** @import { TaskView } from '../view.js' */
/** @import { Edits } from './edits.js' */
import { byId, byKey, field, fill, find, h, say } from "../../lib/dom.js";
import { onSubmit } from "../../lib/forms.js";
import { may } from "../../lib/session.js";
import { toastError } from "../../lib/toast.js";
import { keepInView } from "../map/camera.js";
import { droneStroke, swatch } from "../map/symbols.js";
import { captureName } from "../shots/patterns.js";
import { hasEnded } from "../state.js";
import { isFixed, pastNow } from "../time/past.js";
import { watchPresent } from "../time/progress.js";
import { nameKey } from "../view.js";
import { standing } from "../wording.js";
import { taskHandle } from "./task-handle.js";

/**
 * The selected task's form, in place of the lists. Live updates reach only the fields that have not been typed in.
 *
 * @param {Page} page
 * @param {Edits} edits
 */
export function taskEditor(page, edits) {
  const { store, surface } = page;
  const form = find("#task-editor", HTMLFormElement);
  const [name, position, dwell, urgent] = ["name", "position", "dwellS", "urgent"].map((key) => field(form, key));
  const height = field(form, "heightM");
  const shots = find("#task-shots", HTMLButtonElement);
  /** @type {TaskView | undefined} */
  let shown;
  byId("position-axes").textContent = surface.axes;
  taskHandle(page, edits);

  watchPresent(store, ["summary", "taskId"], ({ view, taskId }) => {
    const before = shown;
    shown = taskId === null ? undefined : view.tasksById.get(taskId);
    const hadFocus = form.contains(document.activeElement);
    form.hidden = !shown;
    byId("lists").hidden = !form.hidden;
    if (shown) show(shown);
    if (shown?.task.id === before?.task.id) return;
    form.reset();
    if (shown) byId("task-title").focus();
    else if (hadFocus) (visibleRow(before?.task.id) ?? page.map.getContainer()).focus();
  });

  /** @param {TaskView} view */
  function show(view) {
    const { task, label, visit } = view;
    const { summary } = store.state;
    const state = pastNow(store.state).stateOf(view);
    // A field follows its default value until someone types in it.
    name.defaultValue = task.attributes?.[nameKey(task)] ?? "";
    position.defaultValue = surface.format(task.at);
    dwell.defaultValue = String(task.dwellS ?? 0);
    height.defaultValue = String(task.heightM ?? 0);
    say(byId("task-pattern"), captureName(task.capture ?? summary.capture));
    urgent.defaultChecked = task.urgent ?? false;
    byId("task-title").textContent = label;
    const isSettled = state === "done" || hasEnded(summary) || !may("operator");
    find(".panel-foot", HTMLElement, form).hidden = isSettled;
    form.dataset.state = state;
    find("fieldset", HTMLFieldSetElement, form).disabled = isSettled || state === "cancelled";
    position.disabled = dwell.disabled = byId("drag-hint").hidden = isSettled || isFixed(store.state, view);
    height.disabled = shots.disabled = position.disabled;
    say(byId("task-delete-label"), summary.run ? "Cancel the task" : "Delete");
    const click = () =>
      store.set({ taskId: null, stopKey: visit?.stop.key, sortieIndex: visit?.sortie.index, tab: "stops" });
    const text = visit ? h("button", { type: "button", class: "link", "data-key": "visit", click }) : h("span");
    text.append(standing(view, state));
    fill(byId("task-standing"), swatch(state, visit && droneStroke(visit.sortie.drone).colour), text);
    const facts = [["Id", task.id], ...Object.entries(task.attributes ?? {}).filter(([key]) => key !== nameKey(task))];
    fill(byId("task-attributes"), ...facts.flatMap(([key, value]) => [h("dt", {}, key), h("dd", {}, value)]));
  }

  onSubmit(form, async () => {
    if (!shown) return;
    /** @type {TaskChange} */
    const change = {};
    if (position.value !== position.defaultValue) change.at = surface.parse(position.value);
    if (dwell.value !== dwell.defaultValue) change.dwellS = Number(dwell.value);
    if (height.value !== height.defaultValue) change.heightM = Number(height.value);
    if (urgent.checked !== urgent.defaultChecked) change.urgent = urgent.checked;
    if (name.value !== name.defaultValue) {
      change.attributes = { ...shown.task.attributes, [nameKey(shown.task)]: name.value.trim() };
      if (!name.value.trim()) delete change.attributes[nameKey(shown.task)];
    }
    if (Object.keys(change).length > 0) await edits.changeTask(shown, change);
    if (change.at) keepInView(page, change.at);
    form.reset();
  });

  const close = () => store.set({ taskId: null });
  byId("task-close").addEventListener("click", close);
  byId("task-delete").addEventListener("click", () => shown && edits.cancelTask(shown).then(close, toastError));
  byId("task-restore").addEventListener("click", () => shown && edits.restoreTask(shown).then(close, toastError));
}

/** @param {string | undefined} taskId */
const visibleRow = (taskId) => byKey(find('[role="tabpanel"]:not([hidden])', HTMLElement), `task ${taskId}`);
