/** @import { Page } from '../state.js' */
import { barChart } from "../../lib/bar-chart.js";
import { byId, field, fill, find, say } from "../../lib/dom.js";
import { sentence } from "../../lib/format.js";
import { formDialog } from "../../lib/forms.js";
import { may } from "../../lib/session.js";
import { toastError } from "../../lib/toast.js";
import { comparisonOf } from "../sync.js";
import { droneBars, nextDroneWorth, strategyBars } from "./bars.js";

/**
 * Runs the strategies, and fleets of one to eight drones, on this mission, and charts their finishes as they come.
 *
 * @param {Page} page
 */
export function compareView({ store, api, catchUp }) {
  const progress = find("#compare-progress", HTMLProgressElement);
  const dialog = formDialog("compare-dialog", async (form) => {
    store.set({ comparison: await api.compare(Number(field(form, "seconds").value)) });
    await catchUp();
    return "stay";
  });

  async function open() {
    dialog.open();
    const comparison = await comparisonOf(api);
    store.set({ comparison });
    if (comparison?.revision === store.state.summary.revision || !may("operator")) await catchUp();
    else dialog.form.requestSubmit();
  }
  byId("compare").addEventListener("click", () => open().catch(toastError));

  store.watch(["comparison", "summary"], ({ comparison, summary }) => {
    const { state = "working", strategies = [], drones = [], done = 0, of = 1 } = comparison ?? {};
    Object.assign(progress, { hidden: state !== "working" || (!comparison && !may("operator")), max: of, value: done });
    find("#compare-run", HTMLButtonElement).disabled = comparison?.state === "working";
    const unrun = may("operator") ? "" : "No operator has run a comparison yet.";
    const words = {
      working: comparison ? `Planning ${Math.min(done + 1, of)} of ${of}…` : unrun,
      failed: `The comparison failed: ${comparison?.detail}`,
      done:
        comparison?.revision === summary.revision
          ? sentence(comparison.detail ?? "")
          : "The mission has changed since this was run.",
    };
    say(byId("compare-status"), words[state]);
    say(byId("compare-worth"), nextDroneWorth(drones, summary.fleet.drones));
    fill(byId("compare-strategies"), barChart("Finish by strategy", strategyBars(strategies)));
    fill(byId("compare-drones"), barChart("Finish by number of drones", droneBars(drones, summary.fleet.drones)));
  });
}
