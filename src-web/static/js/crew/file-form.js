import { field, find, say } from "../lib/dom.js";
import { recall, remember } from "../lib/storage.js";
import { flightSettings, keepSettings } from "../mission/flights/settings.js";

/**
 * The crew's choice of format, and the measured height of its stop. It stands apart from the cards, which are drawn
 * again at every change.
 *
 * @param {string} missionId
 * @param {() => void} onChange
 */
export function fileForm(missionId, onChange) {
  const root = find("#file-form", HTMLDetailsElement);
  const [format, aircraft] = ["format", "aircraft"].map((name) => find(`[name="${name}"]`, HTMLSelectElement, root));
  const altitude = field(root, "launchAltitudeM");
  const key = `roost.launch-altitude.${missionId}`;
  let measured = recall("localStorage", key, { parking: "", metres: "" });
  let parking = "";

  flightSettings.watch(["droneFormat", "aircraft"], (settings) => {
    if (settings.droneFormat) format.value = settings.droneFormat;
    aircraft.value = settings.aircraft;
    aircraft.closest("label")?.toggleAttribute("hidden", format.value !== "dji");
    say(find("summary", HTMLElement, root), `Files for ${format.selectedOptions[0].text}`);
  });
  root.addEventListener("change", ({ target }) => {
    if (target === altitude) remember("localStorage", key, (measured = { parking, metres: altitude.value }));
    else keepSettings({ format: format.value, aircraft: aircraft.value });
    onChange();
  });

  return {
    /**
     * Returns the height that was measured at this parking place, or nothing.
     *
     * @param {string | undefined} place undefined where there are no files
     */
    showAt(place) {
      root.hidden = place === undefined;
      const metres = measured.parking === place ? measured.metres : "";
      if (place !== parking) altitude.value = metres;
      parking = place ?? "";
      return metres;
    },
  };
}
