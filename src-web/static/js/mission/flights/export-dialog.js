/** @import { ExportNotes, Summary } from '../../lib/types.js' */
/** @import { Page, State } from '../state.js' */
import { byId, fill, find, h } from "../../lib/dom.js";
import { findings } from "../../lib/findings.js";
import { counted, elapsed } from "../../lib/format.js";
import { formDialog } from "../../lib/forms.js";
import { messageOf } from "../../lib/http.js";
import { latestOnly } from "../../lib/latest.js";
import { hasEnded, highlighted } from "../state.js";
import { flightSettings, heightsText, keepSettings } from "./settings.js";
import { sortieNumber } from "./sortie-profile.js";

const MOST_WARNINGS_SHOWN = 3;

/**
 * Exports the plan on show, or a part of it. The warnings come first, and the download is the version they are about.
 *
 * @param {Page} page
 */
export function exportDialog({ store, api }) {
  let version = 0;
  /** The stop that the launch altitude was typed for. */
  let measuredStop = "";
  const heights = find("#export-heights", HTMLFieldSetElement);
  const { form, open } = formDialog("export-dialog", async () => {
    h("a", { href: api.exportUrl(query()), download: true }).click();
  });
  const submit = find(".primary", HTMLButtonElement, form);
  const error = find(".form-error", HTMLElement, form);
  /** @param {string} name */
  const control = (name) => /** @type {HTMLInputElement | HTMLSelectElement} */ (form.elements.namedItem(name));
  const settings = () => ({
    format: control("format").value,
    aircraft: control("aircraft").value,
    ...(!heights.disabled && { clearanceM: control("clearanceM").value, ceilingM: control("ceilingM").value }),
  });
  function query() {
    const [stop = "", sortie = ""] = control("part").value.split(" ");
    return { version, stop, sortie, launchAltitudeM: control("launchAltitudeM").value, ...settings() };
  }

  const ask = latestOnly(
    (/** @type {ExportNotes} */ { name, files, warnings, advice }) => {
      keepSettings(settings());
      submit.disabled = false;
      fill(
        byId("export-notes"),
        h("p", {}, h("strong", {}, name), files > 1 && ` holds ${counted(files, "flight file")}.`),
        ...warnings.slice(0, MOST_WARNINGS_SHOWN).map((warning) => h("p", { class: "note warning" }, warning)),
        findings(counted(warnings.length - MOST_WARNINGS_SHOWN, "more warning"), warnings.slice(MOST_WARNINGS_SHOWN)),
        findings("Before you fly", advice),
      );
    },
    (failure) => {
      fill(byId("export-notes"));
      error.textContent = messageOf(failure);
    },
  );
  function check() {
    control("aircraft")
      .closest("label")
      ?.toggleAttribute("hidden", control("format").value !== "dji");
    const { stop } = query();
    if (stop !== measuredStop) control("launchAltitudeM").value = "";
    measuredStop = stop;
    byId("launch-altitude").hidden = !stop || store.state.summary.crs === "plane";
    submit.disabled = true;
    error.textContent = "";
    fill(byId("export-notes"), h("p", { class: "muted" }, "Checking the flights…"));
    ask(api.exportNotes(query()));
  }
  form.addEventListener("change", check);
  byId("change-heights").addEventListener("click", () => form.closest("dialog")?.close());

  byId("mission").addEventListener("click", ({ target }) => {
    const opener = target instanceof Element && target.closest("[data-export]");
    if (!opener) return;
    open(() => {
      const { state } = store;
      version = state.plan?.version ?? 0;
      const { format, aircraft, clearanceM, ceilingM } = flightSettings.state;
      for (const [name, value] of Object.entries({ format, aircraft, clearanceM, ceilingM }))
        control(name).value = value;
      showHeights(state.summary);
      if (state.summary.crs === "plane") control("format").value = "csv";
      fill(control("part"), h("option", { value: "" }, "The whole mission"), ...partOptions(state));
      if (opener.id !== "export") control("part").value = chosenPart(state);
      check();
    });
  });
  store.watch(["plan"], ({ plan }) => (byId("export").hidden = byId("briefing").hidden = !plan?.stops.length));
}

/**
 * In real flight the heights are part of the plan, and only the fleet can change them.
 *
 * @param {Summary} summary
 */
function showHeights(summary) {
  const fields = find("#export-heights", HTMLFieldSetElement);
  fields.hidden = fields.disabled = summary.fleet.flight !== undefined;
  byId("planned-heights").hidden = !fields.hidden;
  byId("planned-heights-text").textContent = heightsText(summary.fleet);
  byId("change-heights").hidden = hasEnded(summary);
}

/** @param {State} state */
const partOptions = ({ plan }) =>
  (plan?.stops ?? []).map(({ sorties }, stop) =>
    h(
      "optgroup",
      { label: `Stop ${stop + 1}` },
      h("option", { value: stop + 1 }, `Stop ${stop + 1}, every sortie`),
      ...sorties.map(({ drone, waypoints }, sortie) =>
        h(
          "option",
          { value: `${stop + 1} ${sortie + 1}` },
          `Stop ${stop + 1}, sortie ${sortie + 1}: drone ${drone} at ${elapsed(waypoints[0].atS)}`,
        ),
      ),
    ),
  );

/** @param {State} state */
function chosenPart(state) {
  const { stop, sortie } = highlighted(state);
  if (!stop) return "";
  return sortie ? `${stop.number} ${sortieNumber(state, stop, sortie)}` : String(stop.number);
}
