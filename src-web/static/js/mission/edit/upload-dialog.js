/** @import { Intake } from '../../lib/types.js' */
/** @import { Page } from '../state.js' */
/** @import { Edits } from './edits.js' */
import { byId, field, fill, h } from "../../lib/dom.js";
import { counted, whole } from "../../lib/format.js";
import { formDialog } from "../../lib/forms.js";
import { messageOf } from "../../lib/http.js";
import { frame } from "../map/camera.js";
import { hasEnded } from "../state.js";

const MOST_SKIPPED_SHOWN = 500;

/**
 * Takes tasks from a file, chosen or dropped on the page, and reports what it left out.
 *
 * @param {Page} page
 * @param {Edits} edits
 */
export function uploadDialog(page, edits) {
  const dialog = formDialog("upload-dialog", async (form) => {
    const data = new FormData(form);
    const crs = field(form, "crs").value.trim();
    if (crs) data.set("crs", /^\d+$/.test(crs) ? `EPSG:${crs}` : crs);
    else data.delete("crs");
    const intake = await edits.addTasks(page.api.addTasks(data)).catch(askForCrsIfNeeded);
    if (intake.added.length > 0) {
      page.store.set({ tool: "select" });
      // Tasks that a wrong coordinate system has put far away should be seen there.
      const { summary, view } = page.store.state;
      frame(page, [
        summary.base,
        ...intake.added.flatMap((id) => view.tasksById.get(id) ?? []).map(({ task }) => task.at),
      ]);
    }
    if (intake.added.length > 0 && intake.skipped.length === 0) return "close";
    showReport(intake);
    return "stay";
  });

  /**
   * @param {unknown} error
   * @returns {never}
   */
  function askForCrsIfNeeded(error) {
    if (messageOf(error).includes("EPSG")) {
      byId("upload-crs").hidden = false;
      field(dialog.form, "crs").focus();
    }
    throw error;
  }

  /** @param {FileList} [files] */
  const open = (files) =>
    dialog.open(() => {
      byId("upload-fields").hidden = false;
      byId("upload-report").hidden = byId("upload-crs").hidden = true;
      if (files) field(dialog.form, "file").files = files;
    });

  // Task files hold places on the Earth.
  byId("upload").hidden = page.store.state.summary.crs === "plane";
  byId("upload").addEventListener("click", () => open());
  byId("mission").addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  byId("mission").addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    if (!hasEnded(page.store.state.summary)) open(event.dataTransfer.files);
  });
}

/** @param {Intake} intake */
function showReport({ added, skipped }) {
  const rows = skipped
    .slice(0, MOST_SKIPPED_SHOWN)
    .flatMap(({ where, reason }) => [h("dt", {}, where), h("dd", {}, reason)]);
  const cut = skipped.length > MOST_SKIPPED_SHOWN ? ` (the first ${MOST_SKIPPED_SHOWN} are listed)` : "";
  byId("upload-outcome").textContent =
    `Added ${counted(added.length, "task")} and skipped ${whole(skipped.length)}${cut}.`;
  fill(byId("upload-skipped"), ...rows);
  byId("upload-fields").hidden = true;
  byId("upload-report").hidden = false;
  byId("upload-outcome").focus();
}
