/** @import { Position } from '../../lib/types.js' */
/** @import { Page } from '../state.js' */
/** @import { Edits } from './edits.js' */
/** @import { MapTool } from './toolbar.js' */
import { byId, field, find } from "../../lib/dom.js";
import { onSubmit } from "../../lib/forms.js";
import { toastError } from "../../lib/toast.js";
import { keepInView } from "../map/camera.js";

/**
 * Adds a task at each click, or at a typed position.
 *
 * @type {MapTool}
 */
export function addTool(page, edits) {
  const form = find("#add-tool", HTMLFormElement);
  const position = field(form, "position");
  position.placeholder = page.surface.axes;
  onSubmit(form, async () => {
    const at = page.surface.parse(position.value);
    await addTaskAt(page, edits, at);
    position.value = "";
    keepInView(page, at);
  });
  return (point) => addTaskAt(page, edits, page.surface.toPosition(point)).catch(toastError);
}

/** @type {(page: Page, edits: Edits, at: Position) => Promise<unknown>} */
export function addTaskAt({ api }, edits, at) {
  return edits.addTasks(api.addTasks([{ at, dwellS: Number(field(byId("add-tool"), "dwellS").value) }]));
}
