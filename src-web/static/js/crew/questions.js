/** @import { DroneProgress } from '../lib/types.js' */
/** @import { Reporter, Step } from './reporter.js' */
import { checklist, ticked } from "../lib/checklist.js";
import { byId, say } from "../lib/dom.js";
import { counted } from "../lib/format.js";
import { formDialog } from "../lib/forms.js";
import { taskChoices } from "../mission/view.js";

/**
 * The two reports that ask something first.
 *
 * @param {Reporter} reporter
 */
export function questions(reporter) {
  /** @type {Step} as of the version that was on show when the question was put */
  let asked;
  const missed = formDialog("missed-dialog", async (form) =>
    reporter.report({ ...asked, missed: ticked(form, "missed") }),
  );
  const depart = formDialog("depart-dialog", async () => reporter.report(asked));
  return {
    /** @type {(stop: number, drone: DroneProgress) => void} */
    askMissed(stop, { drone, sortie }) {
      const { view, plan } = reporter.store.state;
      asked = { type: "landed", stop, drone, sortie: sortie?.sortie, version: plan?.version };
      say(byId("missed-dialog-title"), `Drone ${drone} has landed`);
      missed.open(() => checklist(byId("missed-tasks"), "missed", taskChoices(view, sortie?.tasks)));
    },
    /** @type {(stop: number, unflown: number) => void} */
    askDepart(stop, unflown) {
      asked = { type: "departed", stop };
      depart.open(() => say(byId("unflown"), counted(unflown, "sortie")));
    },
  };
}
