/** @import { MapTool } from '../edit/toolbar.js' */
/** @import { FilePreview } from './types.js' */
import { byId, field, fill, find, h } from "../../lib/dom.js";
import { counted } from "../../lib/format.js";
import { onSubmit } from "../../lib/forms.js";
import { messageOf } from "../../lib/http.js";
import { latestOnly } from "../../lib/latest.js";
import { frame } from "../map/camera.js";
import { hasEnded, NOTHING_SELECTED } from "../state.js";
import { UploadChoices } from "./choices.js";
import { showReport } from "./report.js";

/**
 * Shows a file's tasks on the map, chosen or dropped on the page, and adds them once that is confirmed.
 *
 * @type {MapTool}
 */
export function uploadTool(page, edits) {
  const { store, api } = page;
  const form = find("#upload-tool", HTMLFormElement);
  const file = field(form, "file");
  const submit = find("#upload-submit", HTMLButtonElement);
  const error = find(".form-error", HTMLElement, form);
  const crs = field(form, "crs");
  let crsRead = "";
  const choices = new UploadChoices(form);

  const ask = latestOnly(show, (failure) => {
    clear();
    error.textContent = messageOf(failure);
    if (error.textContent.includes("EPSG")) byId("upload-choices").hidden = byId("upload-crs").hidden = false;
  });

  function clear() {
    for (const id of ["upload-outcome", "upload-findings"]) fill(byId(id));
    Object.assign(submit, { disabled: true, textContent: "Add tasks" });
    error.textContent = "";
    store.set({ preview: [] });
  }

  function read() {
    clear();
    crsRead = crs.value;
    const hasFile = Boolean(file.files?.length);
    if (hasFile) fill(byId("upload-outcome"), h("p", { class: "muted" }, "Reading the file…"));
    ask(hasFile ? api.previewTasks(choices.data()) : undefined);
  }

  /** @param {FilePreview} preview */
  function show(preview) {
    choices.show(preview);
    showReport(preview);
    const taken = preview.tasks.filter((task) => task.taken);
    submit.disabled = taken.length === 0;
    if (taken.length > 0) submit.textContent = `Add ${counted(taken.length, "task")}`;
    store.set({ preview: taken.map(({ at, far, sameAs }) => ({ at, isDoubtful: far || sameAs !== undefined })) });
    // One stray row must not shrink the rest to a dot; but if all are far away, that should be seen.
    const near = taken.filter(({ far }) => !far).map(({ at }) => at);
    if (taken.length > 0) frame(page, near.length ? near : [store.state.summary.base, ...taken.map(({ at }) => at)]);
  }

  form.addEventListener("change", ({ target }) => {
    if (target === file) choices.forget();
    // Leaving a code that has been read must not disable the button that is being pressed.
    if (target === crs ? crs.value !== crsRead : target !== field(form, "dwellS")) read();
  });
  // Enter cannot submit while the button is disabled, and must not while a new code is unread.
  crs.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    read();
  });
  onSubmit(form, async () => {
    await edits.addTasks(api.addTasks(choices.data()));
    store.set({ tool: "select" });
  });
  store.watch(["tool"], () => {
    form.reset();
    choices.forget();
    read();
  });

  byId("mission").addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  byId("mission").addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    if (hasEnded(store.state.summary)) return;
    store.set({ ...NOTHING_SELECTED, tool: "upload", area: [] });
    file.files = event.dataTransfer.files;
    choices.forget();
    read();
  });
  return () => {};
}
