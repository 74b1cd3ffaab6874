/** @import { Summary } from '../lib/types.js' */
import { byId, field } from "../lib/dom.js";
import { moment } from "../lib/format.js";
import { formDialog } from "../lib/forms.js";
import { request } from "../lib/http.js";

// The server does not know the reader's time zone.
for (const time of document.querySelectorAll("time")) time.textContent = moment(time.dateTime);

const dialog = formDialog("scenario-dialog", async (form) => {
  /** @type {Summary} */
  const mission = await request("POST", "/api/missions", field(form, "file").files?.[0]);
  location.assign(`/missions/${mission.id}`);
});
byId("open-scenario").addEventListener("click", () => dialog.open());
