/** @import { Edits } from '../edit/edits.js' */
/** @import { Page } from '../state.js' */
import { byId, fill, find, h, icon, say } from "../../lib/dom.js";
import { counted, whole } from "../../lib/format.js";
import { formDialog } from "../../lib/forms.js";
import { menu } from "../../lib/menu.js";
import { toast, toastError } from "../../lib/toast.js";
import { hasEnded, isUnderWay } from "../state.js";
import { SPEEDS } from "./speeds.js";
import { starting } from "./start.js";

/**
 * The timeline's buttons, of which each status shows its own.
 *
 * @param {Page} page
 * @param {Edits} edits
 */
export function runControls(page, edits) {
  const { store, api, catchUp } = page;
  const [pause, speed] = [byId("run-pause"), find("#run-speed", HTMLSelectElement)];
  const isPaused = () => store.state.summary.status === "paused";
  starting(page);
  menu(find("#run-menu", HTMLDetailsElement));

  pause.addEventListener("click", () => api.command(isPaused() ? "resume" : "pause").then(catchUp, toastError));
  speed.addEventListener("change", () => api.setSpeed(Number(speed.value)).catch(toastError).then(catchUp));
  byId("run-batch").addEventListener("click", () =>
    api.addRandomTasks({}).then(({ added }) => toast(`Added ${counted(added.length, "random task")}`), toastError),
  );
  byId("run-diversions").addEventListener("click", () => {
    const diversions = !store.state.summary.run?.diversions;
    edits.changeMission({ diversions }, diversions ? "Allowed diversions" : "Forbade diversions").catch(toastError);
  });
  const abort = formDialog("abort-dialog", () => api.command("abort").then(catchUp));
  byId("run-abort").addEventListener("click", () => abort.open());

  store.watch(["summary"], ({ summary }) => {
    const { run, status } = summary;
    const phase = isUnderWay(summary) ? run?.mode : hasEnded(summary) ? "ended" : status;
    for (const control of byId("timeline").querySelectorAll("[data-when]")) {
      control.toggleAttribute("hidden", !control.getAttribute("data-when")?.includes(String(phase)));
    }
    const label = isPaused() ? "Resume" : "Pause";
    if (pause.ariaLabel !== label) fill(pause, icon(isPaused() ? "play" : "pause"));
    pause.ariaLabel = pause.title = label;
    say(byId("run-diversions-label"), run?.diversions ? "Forbid diversions in the air" : "Allow diversions in the air");
    say(byId("run-copy-label"), run?.mode === "rehearsal" ? "Copy to run for real" : "Copy");
    if (!run || Number(speed.value) === run.speed) return;
    const speeds = [...new Set([...SPEEDS, run.speed])].sort((a, b) => a - b);
    speed.replaceChildren(
      ...speeds.map((value) => h("option", { value, selected: value === run.speed }, `${whole(value)}×`)),
    );
  });
}
