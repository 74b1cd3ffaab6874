/** @import { Position, Region, Summary } from '../lib/types.js' */
import { reachM } from "../fleet/figures.js";
import { FleetFields } from "../fleet/fleet-fields.js";
import { byId, field, fill, find, h, icon } from "../lib/dom.js";
import { onSubmit } from "../lib/forms.js";
import { request } from "../lib/http.js";
import { LiveFeed } from "../lib/live.js";
import { regionLayer } from "../map/base-layer.js";
import { createMap, onMapPick, pin } from "../map/create-map.js";
import { earth } from "../map/surface.js";

const form = find("#new-mission", HTMLFormElement);
const regionChoice = find('[name="region"]', HTMLSelectElement, form);
const baseField = field(form, "base");
const fleet = new FleetFields(form);
const surface = earth();
const map = createMap(byId("map"), surface);
const baseMarker = L.marker([0, 0], { icon: pin("base", icon("home"), 30), draggable: true, keyboard: false });
const reachCircle = L.circle([0, 0], { radius: 1, className: "reach-circle", interactive: false });

/** @type {Region[]} */
let regions = [];
/** @type {{name: string, layer: L.Layer} | undefined} */
let shown;

new LiveFeed("/api/regions/events", ["regions"], async () => {
  /** @type {{items: Region[]}} */
  const { items } = await request("GET", "/api/regions");
  const ready = items.filter(({ state }) => state === "ready");
  byId("no-region").hidden = ready.length > 0;
  if (ready.map(({ name }) => name).join() === regions.map(({ name }) => name).join()) return;
  regions = ready;
  const wanted = regionChoice.value || new URLSearchParams(location.search).get("region");
  // Someone who has added a real region most likely wants that one.
  const chosen = ready.find(({ name }) => name === wanted) ?? ready.find(({ fictional }) => !fictional);
  const options = ready.map(({ name, fictional }) =>
    h("option", { value: name, selected: name === chosen?.name }, fictional ? `${name} (fictional)` : name),
  );
  fill(regionChoice, ...options);
  showRegion();
});

function showRegion() {
  const region = regions.find(({ name }) => name === regionChoice.value);
  if (!region?.bounds || region.name === shown?.name) return;
  const [west, south, east, north] = region.bounds;
  if (shown) baseField.value = "";
  shown?.layer.remove();
  map.fitBounds(L.latLngBounds([south, west], [north, east]), { animate: false });
  shown = { name: region.name, layer: regionLayer(region.name).addTo(map) };
  showBase();
}

/** @returns {Position | undefined} */
function typedBase() {
  try {
    return surface.parse(baseField.value);
  } catch {
    return undefined; // Half-typed; submitting explains what is wrong.
  }
}

function showBase() {
  const base = typedBase();
  byId("base-hint").hidden = base !== undefined;
  if (!base || !shown) {
    baseMarker.remove();
    reachCircle.remove();
    return;
  }
  const point = surface.toLatLng(base);
  baseMarker.setLatLng(point).addTo(map);
  reachCircle.setLatLng(point).setRadius(reachM(fleet.read()) || 0);
  reachCircle.addTo(map);
}

/** @param {L.LatLng} point */
function putBase(point) {
  baseField.value = surface.format(surface.toPosition(point));
  showBase();
}

onMapPick(map, (point) => putBase(point));
baseMarker.on("dragend", () => putBase(baseMarker.getLatLng()));
baseField.addEventListener("change", () => map.hasLayer(baseMarker) && map.panInside(baseMarker.getLatLng()));
regionChoice.addEventListener("change", showRegion);
form.addEventListener("input", showBase);

onSubmit(form, async () => {
  /** @type {Summary} */
  const mission = await request("POST", "/api/missions", {
    name: field(form, "name").value.trim(),
    region: regionChoice.value,
    base: surface.parse(baseField.value),
    fleet: fleet.read(),
    capture: "overhead",
    tasks: [],
  });
  location.assign(`/missions/${mission.id}`);
});
