/** @import { Edits } from '../edit/edits.js' */
/** @import { Page } from '../state.js' */
/** @import { TaskView } from '../view.js' */
import { DEFAULT_HEIGHTS } from "../../fleet/presets.js";
import { byId } from "../../lib/dom.js";
import { formDialog } from "../../lib/forms.js";
import { hasEnded } from "../state.js";
import { PatternFields } from "./pattern-fields.js";
import { captureName } from "./patterns.js";

/** The lowest drone hovers this far above the clearance, where there is room. */
const HOVER_ABOVE_M = 10;

/**
 * Chooses the shots for the mission, from its menu, or for the selected task, from its form.
 *
 * @param {Page} page
 * @param {Edits} edits
 */
export function shotsDialog({ store }, edits) {
  /** @type {TaskView | undefined} */
  let chosen;
  const dialog = formDialog("shots-dialog", () => {
    const capture = fields.read();
    return chosen
      ? edits.changeTask(chosen, { capture: capture ?? null }, "Set the shots of")
      : edits.changeMission({ capture }, "Set the shots");
  });
  /** @type {PatternFields} */
  const fields = new PatternFields(dialog.form);

  /** @param {TaskView} [view] */
  function open(view) {
    chosen = view;
    const { scenario, summary } = store.state;
    const [{ capture }, { tasks = [] }] = [summary, scenario];
    const { clearanceM, ceilingM } = { ...DEFAULT_HEIGHTS, ...summary.fleet.flight };
    const scene = {
      thingM: (view ? [view.task] : tasks).reduce((most, { heightM = 0 }) => Math.max(most, heightM), 0),
      flyingM: Math.min(clearanceM + HOVER_ABOVE_M, (clearanceM + ceilingM) / 2),
    };
    dialog.open(() => {
      byId("shots-dialog-title").textContent = view ? `Shots of ${view.label}` : "The mission’s shots";
      byId("inherited-shots").hidden = !view;
      byId("inherited-name").textContent = captureName(capture);
      if (view) fields.show(view.task.capture, capture, scene);
      else fields.show(capture, undefined, scene);
    });
  }

  byId("change-shots").addEventListener("click", () => open());
  byId("task-shots").addEventListener("click", () => open(store.state.view.tasksById.get(store.state.taskId ?? "")));
  store.watch(["summary"], ({ summary }) => (byId("change-shots").hidden = hasEnded(summary)));
}
