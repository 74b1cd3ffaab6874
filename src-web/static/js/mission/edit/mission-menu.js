/** @import { Page } from '../state.js' */
/** @import { Edits } from './edits.js' */
import { FleetFields } from "../../fleet/fleet-fields.js";
import { byId, field, find } from "../../lib/dom.js";
import { formDialog } from "../../lib/forms.js";
import { menu } from "../../lib/menu.js";
import { toastError } from "../../lib/toast.js";
import { hasEnded } from "../state.js";

/**
 * What is done to the mission as a whole.
 *
 * @param {Page} page
 * @param {Edits} edits
 */
export function missionMenu({ store, api, catchUp }, edits) {
  menu(find("#mission-menu", HTMLDetailsElement));

  const rename = formDialog("rename-dialog", (form) =>
    edits.changeMission({ name: field(form, "name").value.trim() }, "Renamed the mission"),
  );
  byId("rename").addEventListener("click", () => {
    rename.open(() => (field(rename.form, "name").value = store.state.summary.name));
    field(rename.form, "name").select();
  });

  const fleet = formDialog("fleet-dialog", () =>
    edits.changeMission({ fleet: fleetFields.read() }, "Changed the fleet"),
  );
  /** @type {FleetFields} */
  const fleetFields = new FleetFields(fleet.form);
  const openFleet = () => fleet.open(() => fleetFields.show(store.state.summary.fleet));
  byId("change-fleet").addEventListener("click", openFleet);
  byId("change-heights").addEventListener("click", () => {
    openFleet();
    fleetFields.reveal("clearanceM");
  });

  const threshold = formDialog("threshold-dialog", (form) =>
    edits.changeMission({ thresholdS: 60 * Number(field(form, "thresholdMin").value) }, "Set the change threshold"),
  );
  byId("change-threshold").addEventListener("click", () => {
    const minutes = Number((store.state.summary.thresholdS / 60).toFixed(2));
    threshold.open(() => (field(threshold.form, "thresholdMin").value = String(minutes)));
  });

  for (const id of ["copy", "run-copy"]) {
    byId(id).addEventListener("click", () =>
      api.copy().then((copy) => location.assign(`/missions/${copy.id}`), toastError),
    );
  }

  const remove = formDialog("delete-dialog", () => api.remove().then(() => location.assign("/")));
  byId("delete").addEventListener("click", () => {
    remove.open(() => (byId("delete-name").textContent = store.state.summary.name));
  });

  byId("replan").addEventListener("click", () => api.replan().then(catchUp, toastError));

  store.watch(["summary", "plan"], ({ summary, plan }) => {
    for (const id of ["change-fleet", "change-threshold", "replan"]) byId(id).hidden = hasEnded(summary);
    const stem =
      summary.name
        .replace(/[^\p{L}\p{N}]+/gu, "-")
        .replace(/^-|-$/g, "")
        .toLowerCase() || "mission";
    Object.assign(byId("download-scenario"), { href: api.scenarioUrl, download: `${stem}.json` });
    const link = plan && { href: api.planUrl(plan.version), download: `${stem}.plan-${plan.version}.json` };
    Object.assign(byId("download-plan"), link, { hidden: !plan });
  });
}
