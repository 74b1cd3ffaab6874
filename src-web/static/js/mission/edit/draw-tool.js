/** @import { Position } from '../../lib/types.js' */
/** @import { MapTool } from './toolbar.js' */
import { field, find } from "../../lib/dom.js";
import { counted } from "../../lib/format.js";
import { onSubmit } from "../../lib/forms.js";
import { messageOf } from "../../lib/http.js";
import { latestOnly } from "../../lib/latest.js";
import { shapePicker } from "./shape-picker.js";

/**
 * Draws a line or an area, shows the tasks that a spacing puts along or across it, and adds them.
 *
 * @type {MapTool}
 */
export function drawTool({ store, api, map, surface }, edits) {
  const form = find("#draw-tool", HTMLFormElement);
  const submit = find("#draw-submit", HTMLButtonElement);
  const error = find(".form-error", HTMLElement, form);
  const spacing = field(form, "spacingM");
  shapePicker(form, store);

  function drawing() {
    const { shape, area } = store.state;
    const outline = shape === "line" ? { line: area } : { polygon: [area] };
    return { ...outline, spacingM: spacing.valueAsNumber };
  }

  /** @param {Position[]} points */
  function show(points) {
    submit.disabled = points.length === 0;
    submit.textContent = points.length ? `Add ${counted(points.length, "task")}` : "Add tasks";
    store.set({ preview: points.map((at) => ({ at, isDoubtful: false })) });
  }
  const ask = latestOnly(show, (failure) => {
    show([]);
    error.textContent = messageOf(failure);
  });

  function preview() {
    const { tool, shape, area } = store.state;
    const isReady = tool === "draw" && area.length >= (shape === "line" ? 2 : 3) && spacing.checkValidity();
    error.textContent = "";
    ask(isReady ? api.previewDrawn(drawing()).then(({ items }) => items) : undefined);
    if (!isReady && tool === "draw") show([]);
  }
  store.watch(["tool", "shape", "area"], preview);
  spacing.addEventListener("input", preview);

  onSubmit(form, async () => {
    await edits.addTasks(api.addDrawn({ ...drawing(), dwellS: field(form, "dwellS").valueAsNumber }));
    store.set({ tool: "select", area: [], preview: [] });
    map.getContainer().focus({ preventScroll: true });
  });
  return (point) => store.set({ area: [...store.state.area, surface.toPosition(point)] });
}
