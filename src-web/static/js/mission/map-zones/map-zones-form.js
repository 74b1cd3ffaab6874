/** @import { Edits } from '../edit/edits.js' */
/** @import { Page } from '../state.js' */
import { byId, field, fill, find, h, say } from "../../lib/dom.js";
import { counted, sentence } from "../../lib/format.js";
import { onSubmit } from "../../lib/forms.js";
import { messageOf } from "../../lib/http.js";
import { areasApi, KINDS, previewText, tasksText } from "./areas.js";

/**
 * Takes kinds of mapped area as zones, and says beforehand what that would do.
 *
 * @type {(page: Page, edits: Edits) => void}
 */
export function mapZonesForm(page, edits) {
  const api = areasApi(page);
  const form = find("#map-zones-form", HTMLFormElement);
  const submit = find("#map-zones-submit", HTMLButtonElement);
  const margin = field(form, "marginM");
  const choice = () => ({ kinds: new FormData(form).getAll("kind").map(String), marginM: margin.valueAsNumber });
  /** @type {(outcome: string, leftOut?: string[]) => void} */
  const report = (outcome, leftOut = []) =>
    say(byId("map-zones-report"), [outcome, ...leftOut.map((line) => `${line}.`)].join(" "));
  let latest = 0;

  byId("map-zones").hidden = !page.store.state.summary.region;
  const boxes = Object.entries(KINDS).map(([value, name]) =>
    h("label", { class: "check" }, h("input", { type: "checkbox", name: "kind", value }), sentence(name)),
  );
  fill(byId("map-zones-kinds"), ...boxes);

  form.addEventListener("change", async () => {
    const asked = ++latest;
    submit.disabled = choice().kinds.length === 0;
    if (submit.disabled || !margin.validity.valid) return report("");
    report("Looking at the map…");
    try {
      const preview = await api.preview(choice());
      if (asked === latest) report(previewText(preview), preview.leftOut);
      say(byId("map-zones-notice"), preview.notice);
    } catch (failure) {
      if (asked === latest) report(messageOf(failure));
    }
  });
  onSubmit(form, async () => {
    latest++;
    const taking = api.take(choice());
    const [{ added, leftOut, shutIn }] = await Promise.all([taking, edits.addZones(taking)]);
    report(`Added ${counted(added.length, "zone")}, shutting in ${tasksText(shutIn)}.`, leftOut);
  });
}
