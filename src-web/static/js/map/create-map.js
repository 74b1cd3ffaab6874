/** @import { Surface } from './surface.js' */
import { h, icon } from "../lib/dom.js";

const ONLINE_TILES_Z_INDEX = "390";

/**
 * A map with Roost's controls, which keeps filling its element.
 *
 * @param {HTMLElement} element
 * @param {Surface} surface
 */
export function createMap(element, surface) {
  const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const map = L.map(element, {
    ...surface.mapOptions,
    zoomControl: false,
    zoomSnap: 0.25,
    zoomAnimation: !isCalm,
    keyboardPanDelta: 40,
    trackResize: false,
  });
  map.attributionControl.setPrefix("Leaflet");
  L.control.scale({ imperial: false, position: "bottomright" }).addTo(map);
  L.control.zoom({ position: "bottomright" }).addTo(map);
  new ResizeObserver(() => map.invalidateSize({ animate: false })).observe(element);
  // Leaflet focuses the map from a script when it is pressed, which browsers take for keyboard focus.
  element.addEventListener("pointerdown", () => element.classList.add("by-pointer"));
  document.addEventListener("keydown", () => element.classList.remove("by-pointer"), true);
  addOnlineTilesSwitch(map, element.dataset);
  return map;
}

/**
 * @param {L.Map} map
 * @param {string} iconName
 * @param {string} label
 * @param {() => void} onPress
 */
export function addMapButton(map, iconName, label, onPress) {
  const button = h(
    "button",
    { class: "map-button", title: label, "aria-label": label, click: onPress },
    icon(iconName),
  );
  L.DomEvent.disableClickPropagation(button);
  const control = new L.Control({ position: "bottomright" });
  control.onAdd = () => button;
  control.addTo(map);
  return button;
}

/**
 * Calls back with the place clicked, or with the place under the crosshair when Enter is pressed on the map.
 *
 * @param {L.Map} map
 * @param {(point: L.LatLng) => void} onPick
 */
export function onMapPick(map, onPick) {
  map.on("click", (event) => {
    // The second click of a double click is not a second place.
    if (event.originalEvent.detail < 2) onPick(event.latlng);
  });
  map.getContainer().addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.repeat || event.target !== map.getContainer()) return;
    event.preventDefault();
    onPick(map.getCenter());
  });
}

/**
 * @param {string} className
 * @param {Node | string} content
 * @param {number} sizePx
 */
export const pin = (className, content, sizePx) =>
  L.divIcon({ className: `pin ${className}`, html: h("span", {}, content), iconSize: [sizePx, sizePx] });

/**
 * Nothing is asked of the tile server until someone presses the switch.
 *
 * @param {L.Map} map
 * @param {DOMStringMap} settings
 */
function addOnlineTilesSwitch(map, { tilesUrl, tilesAttribution = "" }) {
  if (!tilesUrl || map.options.crs === L.CRS.Simple) return;
  map.createPane("online").style.zIndex = ONLINE_TILES_Z_INDEX;
  const tiles = L.tileLayer(tilesUrl, {
    pane: "online",
    maxZoom: map.getMaxZoom(),
    attribution: tilesAttribution.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
    referrerPolicy: "origin",
  });
  const button = addMapButton(map, "globe", "Online map", () => {
    if (map.hasLayer(tiles)) tiles.remove();
    else tiles.addTo(map);
    button.setAttribute("aria-pressed", String(map.hasLayer(tiles)));
  });
  button.setAttribute("aria-pressed", "false");
}
