/** @import { ZonePreview } from '../../lib/types.js' */
/** @import { Edits } from '../edit/edits.js' */
/** @import { Page } from '../state.js' */
import { byId, field, fill, find, h } from "../../lib/dom.js";
import { findings } from "../../lib/findings.js";
import { counted, whole } from "../../lib/format.js";
import { onSubmit } from "../../lib/forms.js";
import { messageOf } from "../../lib/http.js";
import { latestOnly } from "../../lib/latest.js";
import { frame } from "../map/camera.js";

/** A wider zone, such as a country's upper airspace, would shrink the rest to dots. */
const WIDEST_FRAMED_M = 60_000;

/**
 * Shows a file's zones on the map, and adds them once that is confirmed.
 *
 * @type {(page: Page, edits: Edits, margin: HTMLInputElement) => void}
 */
export function zoneImport(page, edits, margin) {
  const { store, api } = page;
  const form = find("#zone-import", HTMLFormElement);
  const file = field(form, "file");
  const submit = find("#zone-import-submit", HTMLButtonElement);
  const error = find(".form-error", HTMLElement, form);
  const choices = ["zone-crs", "zone-swap", "zone-ground"].map(byId);
  const [crsChoice, swapChoice, groundChoice] = choices;
  let asked = "";
  form.hidden = store.state.summary.crs === "plane";

  const ask = latestOnly(show, (failure) => {
    clear();
    error.textContent = messageOf(failure);
    crsChoice.hidden &&= !error.textContent.includes("EPSG");
    swapChoice.hidden &&= !error.textContent.includes("swapped");
    byId("zone-actions").scrollIntoView({ block: "nearest" });
  });

  function data() {
    const values = new FormData(form);
    values.set("marginM", margin.value);
    values.set("crs", field(form, "crs").value.trim().replace(/^\d+$/, "EPSG:$&"));
    return values;
  }

  const settings = () => JSON.stringify([...data()]);

  function clear() {
    for (const id of ["zone-report", "zone-findings"]) fill(byId(id));
    Object.assign(submit, { disabled: true, textContent: "Add zones" });
    error.textContent = "";
    store.set({ zonePreview: null });
  }

  function read() {
    clear();
    asked = settings();
    const hasFile = Boolean(file.files?.length);
    byId("zone-actions").hidden = !hasFile;
    if (hasFile) fill(byId("zone-report"), h("p", { class: "muted" }, "Reading the file…"));
    ask(hasFile ? api.previewZones(data()) : undefined);
  }

  /** @param {ZonePreview} preview */
  function show(preview) {
    const { zones, above } = preview;
    showReport(preview);
    swapChoice.hidden &&= !preview.looksSwapped;
    groundChoice.hidden &&= !preview.needsGround;
    submit.disabled = zones.length + above.length === 0;
    if (zones.length > 0) submit.textContent = `Add ${counted(zones.length, "zone")}`;
    else if (above.length > 0) submit.textContent = "Keep aside";
    store.set({ zonePreview: preview });
    frameZones(page, preview);
    byId("zone-actions").scrollIntoView({ block: "nearest" });
    byId("zone-report").scrollIntoView({ block: "nearest" });
  }

  function forgetChoices() {
    for (const choice of choices) choice.hidden = true;
    field(form, "crs").value = field(form, "groundM").value = "";
    field(form, "swap").checked = false;
  }

  function cancel() {
    form.reset();
    forgetChoices();
    read();
  }

  form.addEventListener("change", ({ target }) => {
    if (target === file) forgetChoices();
    // Leaving a value that has been read must not disable the button that is being pressed.
    if (target === file || settings() !== asked) read();
  });
  // Enter must show what a new value gives before anything is added.
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement) || event.target === file) return;
    event.preventDefault();
    read();
  });
  byId("zone-cancel").addEventListener("click", cancel);
  store.watch(["tool"], cancel);
  onSubmit(form, async () => {
    const { added } = await edits.addZones(api.addZones(data()));
    cancel();
    fill(byId("zone-report"), h("strong", {}, `Added ${counted(added.length, "zone")}.`));
  });
}

/** @param {ZonePreview} preview */
function showReport({ kind, ceilingM, zones, above, warnings, leftOut, assumed }) {
  const barring = `${counted(zones.length, "zone")} ${zones.length === 1 ? "bars" : "bar"} a flight under ${whole(ceilingM)} m`;
  const aside = `${counted(above.length, "zone")} above that, dashed on the map, will bar it if the ceiling is raised.`;
  fill(
    byId("zone-report"),
    h("p", {}, h("strong", {}, barring), h("small", { class: "muted" }, ` ${kind}`)),
    above.length > 0 && h("p", { class: "muted" }, aside),
    ...warnings.map((warning) => h("p", { class: "note warning" }, warning)),
  );
  fill(byId("zone-findings"), findings("Left out", leftOut), findings("Assumed", assumed));
}

/** @type {(page: Page, preview: ZonePreview) => void} */
function frameZones(page, { zones, above }) {
  const corners = [...zones, ...above]
    .map(({ polygon }) => polygon[0])
    .filter((ring) => ring.every((at) => page.surface.metres(ring[0], at) < WIDEST_FRAMED_M))
    .flat();
  if (corners.length > 0) frame(page, [page.store.state.summary.base, ...corners]);
}
