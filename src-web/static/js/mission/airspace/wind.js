/** @import { Wind } from '../../lib/types.js' */
/** @import { Stage } from '../state.js' */
import { h, icon, say } from "../../lib/dom.js";

const POINTS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

/** @param {Wind} [wind] */
export const windText = (wind) =>
  wind?.speedMps ? `${wind.speedMps} m/s from ${wind.fromDeg}° (${POINTS[Math.round(wind.fromDeg / 45) % 8]})` : "Calm";

/**
 * An arrow on the map that flies with the wind.
 *
 * @param {Stage} stage
 */
export function windVane({ store, map }) {
  const [arrow, speed] = [icon("arrow"), h("span")];
  const vane = h("div", { class: "wind-vane floating", role: "img" }, arrow, speed);
  const control = new L.Control({ position: "bottomright" });
  control.onAdd = () => vane;
  control.addTo(map);
  store.watch(["scenario"], ({ scenario: { wind } }) => {
    vane.hidden = !wind?.speedMps;
    vane.title = vane.ariaLabel = `Wind: ${windText(wind)}`;
    arrow.style.rotate = `${wind?.fromDeg ?? 0}deg`;
    say(speed, `${wind?.speedMps ?? 0} m/s`);
  });
}
