/** @import { Page } from '../state.js' */
import { byId, field, say } from "../../lib/dom.js";
import { duration } from "../../lib/format.js";
import { formDialog } from "../../lib/forms.js";
import { toastError } from "../../lib/toast.js";
import { watchableSpeed } from "./speeds.js";

/** They arrive in the first half of the plan, so that each has something left to change. */
const BATCHES = 4;
/** Small enough that one can see what a batch changed, and what it left alone. */
const BATCH_SHARE = 0.03;

/**
 * Starts a draft: as a rehearsal or a field run from the dialog, and on the demo with one click.
 *
 * @param {Page} page
 */
export function starting({ store, api, catchUp }) {
  const totalS = () => store.state.summary.plan?.totalS ?? 0;

  /** @type {(how: Parameters<typeof api.start>[0], withBatches: boolean) => Promise<void>} */
  async function start(how, withBatches) {
    const everyS = Math.ceil(totalS() / (2 * BATCHES));
    const count = Math.max(2, Math.ceil(BATCH_SHARE * store.state.view.tasks.length));
    await api.start(how);
    store.set({ scrubS: null, pinnedVersion: null, news: null, tool: "select" });
    if (withBatches) await api.addRandomTasks({ count, batches: BATCHES, everyS }).catch(toastError);
    await catchUp();
    // The button that had the focus is gone, and a dialog must close first.
    requestAnimationFrame(() => byId("run-pause").focus());
  }

  const isField = () => new FormData(dialog.form).get("mode") === "field";
  const dialog = formDialog("start-dialog", (form) =>
    isField()
      ? start({ diversions: field(form, "diversions").checked }, false)
      : start({ speed: Number(field(form, "speed").value) }, field(form, "batches").checked),
  );
  const speed = field(dialog.form, "speed");

  function explain() {
    byId("start-field").hidden = !isField();
    byId("start-rehearsal").hidden = speed.disabled = isField();
    say(byId("start-length"), Number(speed.value) >= 1 ? `Plays in ${duration(totalS() / Number(speed.value))}.` : "");
  }
  dialog.form.addEventListener("input", explain);
  byId("run-start").addEventListener("click", () =>
    dialog.open(() => {
      speed.value = String(watchableSpeed(totalS()));
      explain();
    }),
  );
  document.getElementById("run-demo")?.addEventListener("click", ({ detail }) => {
    if (detail < 2) start({ speed: watchableSpeed(totalS()) }, true).catch(toastError);
  });
}
