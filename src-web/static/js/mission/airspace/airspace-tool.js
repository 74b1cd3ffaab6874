/** @import { Edits } from '../edit/edits.js' */
/** @import { MapTool } from '../edit/toolbar.js' */
/** @import { Page } from '../state.js' */
import { byId, field, find, say } from "../../lib/dom.js";
import { onSubmit } from "../../lib/forms.js";
import { shapePicker } from "../edit/shape-picker.js";
import { zoneImport } from "./zone-import.js";
import { zoneList } from "./zone-list.js";

const HINTS = {
  area: "Click the zone’s corners on the map.",
  line: "",
  circle: "Click the centre, then the edge or type the radius.",
};

/**
 * Sets the wind, and draws, imports and removes no-fly zones.
 *
 * @type {MapTool}
 */
export function airspaceTool(page, edits) {
  const { store, api, surface } = page;
  const form = find("#zone-form", HTMLFormElement);
  const radius = field(form, "radiusM");
  shapePicker(form, store);
  windForm(page, edits);
  zoneImport(page, edits, field(form, "marginM"));
  zoneList(page, edits);

  radius.addEventListener("input", () => store.set({ radiusM: radius.valueAsNumber || 0 }));
  store.watch(["shape", "area"], ({ shape, area }) => {
    say(byId("zone-hint"), HINTS[shape]);
    radius.disabled = shape !== "circle";
    radius.closest("label")?.toggleAttribute("hidden", shape !== "circle");
    find("#zone-submit", HTMLButtonElement).disabled = area.length < (shape === "circle" ? 1 : 3);
  });
  onSubmit(form, async () => {
    const { shape, area, radiusM } = store.state;
    const outline = shape === "circle" ? { at: area[0], radiusM } : { polygon: [[...area, area[0]]] };
    const id = field(form, "id").value.trim() || undefined;
    await edits.addZones(api.addZones([{ id, ...outline, marginM: field(form, "marginM").valueAsNumber }]));
    field(form, "id").value = "";
    store.set({ area: [] });
  });

  return (point) => {
    const { shape, area } = store.state;
    const at = surface.toPosition(point);
    if (shape === "circle" && area.length > 0) radius.value = String(Math.ceil(surface.metres(area[0], at)));
    else store.set({ area: [...area, at] });
    store.set({ radiusM: radius.valueAsNumber || 0 });
  };
}

/** @type {(page: Page, edits: Edits) => void} */
function windForm({ store }, edits) {
  const form = find("#wind-form", HTMLFormElement);
  const [speed, from] = [field(form, "speedMps"), field(form, "fromDeg")];
  let shown = "";
  // Other changes must not wipe what is being typed.
  store.watch(["scenario", "tool"], ({ scenario: { wind }, tool }) => {
    if (shown === (shown = JSON.stringify([wind, tool]))) return;
    form.reset();
    [speed.value, from.value] = [String(wind?.speedMps ?? 0), String(wind?.fromDeg ?? 0)];
  });
  onSubmit(form, () => edits.setWind({ speedMps: speed.valueAsNumber, fromDeg: from.valueAsNumber }));
}
