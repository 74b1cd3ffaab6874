/** @import { Position } from '../../lib/types.js' */
/** @import { Page } from '../state.js' */
import { h } from "../../lib/dom.js";
import { toastError } from "../../lib/toast.js";
import { toolsHeightPx } from "../map/camera.js";

/**
 * Offers what can be done at a place, in a popup there.
 *
 * @param {Page} page
 * @param {Position} at
 * @param {string} title
 * @param {Record<string, () => Promise<unknown>>} actions by label
 */
export function offer({ map, surface }, at, title, actions) {
  const buttons = Object.entries(actions).map(([label, run]) => {
    const click = (/** @type {Event} */ event) => {
      // Once the popup is gone, Leaflet would take this for a click on the map.
      event.stopPropagation();
      map.closePopup();
      map.getContainer().focus({ preventScroll: true });
      run().catch(toastError);
    };
    return h("button", { class: "button", click }, label);
  });
  const content = h("div", { class: "offer", role: "group", "aria-label": title }, h("small", {}, title), ...buttons);
  L.popup({ closeButton: false, closeOnClick: false, autoPanPaddingTopLeft: [8, toolsHeightPx() + 8] })
    .setLatLng(surface.toLatLng(at))
    .setContent(content)
    .openOn(map);
  buttons[0].focus({ preventScroll: true });
}

/**
 * @param {L.Map} map
 * @returns {boolean} whether an offer was open
 */
export function withdrawOffer(map) {
  let wasOpen = false;
  map.eachLayer((layer) => (wasOpen ||= layer instanceof L.Popup));
  map.closePopup();
  return wasOpen;
}
