/** @import { Position } from '../../lib/types.js' */
/** @import { Entry, Page } from './state.js' */
import { byId, byKey, h } from "../../lib/dom.js";
import { addMapButton } from "../../map/create-map.js";
import { earth } from "../../map/surface.js";
import { outlines } from "./areas.js";
import { boundsOf } from "./backdrop.js";

const CLOSEST_FRAMING_ZOOM = 15;
const EXTENT = { className: "result-extent", interactive: false };

/** @type {(at: Position) => L.LatLng} */
const unwrapped = ([lon, lat]) => L.latLng(lat, lon);

/**
 * The area searched and the page's results. The map moves only when they would all be out of sight.
 *
 * @param {Page} page
 */
export function resultMap(page) {
  const { store, map } = page;
  const drawn = L.layerGroup().addTo(map);
  const pointed = L.layerGroup().addTo(map);
  let isFramed = false;

  /** @param {Position[]} shape comes back whole, on the copy of the world that is in view */
  function inView(shape) {
    const shift = 360 * Math.round((map.getCenter().lng - L.latLngBounds(shape.map(unwrapped)).getCenter().lng) / 360);
    return shape.map(([lon, lat]) => L.latLng(lat, lon + shift));
  }

  function draw() {
    drawn.clearLayers();
    for (const ring of outlines(store.state.query)) {
      L.polygon(inView(ring), { className: "area-outline", interactive: false }).addTo(drawn);
    }
    // The newest lie on top.
    for (const entry of [...(store.state.results?.entries ?? [])].reverse()) {
      if (entry.bounds) L.rectangle(L.latLngBounds(inView(corners(entry))), EXTENT).addTo(drawn);
      if (entry.at) marker(page, entry, inView([entry.at])[0]).addTo(drawn);
    }
  }

  /** What there is to see: the area if there is one, else the results, else the regions. */
  function subject() {
    const { query, results, regions } = store.state;
    const area = outlines(query).flat();
    if (area.length) return area.map(unwrapped);
    const places = (results?.entries ?? []).flatMap((entry) => (entry.at ? [entry.at, ...corners(entry)] : []));
    if (places.length) return places.map(earth(places[0][0]).toLatLng);
    return regions.map(boundsOf).flatMap((bounds) => [bounds.getSouthWest(), bounds.getNorthEast()]);
  }

  /** @param {L.LatLng[]} points the demo lies in mid-ocean, so a view of it and of real work would show neither */
  function preferReal(points) {
    const fictional = store.state.regions.filter((region) => region.fictional).map((region) => boundsOf(region).pad(1));
    const real = points.filter((point) => !fictional.some((bounds) => bounds.contains(point.wrap())));
    return real.length && outlines(store.state.query).length === 0 ? real : points;
  }

  /** @type {(points: L.LatLng[], animate: boolean) => void} */
  function frame(points, animate) {
    if (points.length === 0) return;
    const padding = { paddingTopLeft: L.point(32, 72), paddingBottomRight: L.point(72, 40) };
    map.fitBounds(L.latLngBounds(points), { ...padding, maxZoom: CLOSEST_FRAMING_ZOOM, animate });
    isFramed = true;
  }

  addMapButton(map, "fit", "Show all results", () => frame(subject(), true));
  map.on("moveend", draw);
  store.watch(["query"], draw);
  store.watch(["results", "regions"], ({ results }) => {
    if (!results) return;
    const isSeen = subject().some(({ lng, lat }) => map.getBounds().contains(inView([[lng, lat]])[0]));
    if (!isFramed || !isSeen) frame(preferReal(subject()), false);
    draw();
  });
  store.watch(["pointedKey"], ({ pointedKey, results }) => {
    pointed.clearLayers();
    const entry = results?.entries.find(({ key }) => key === pointedKey);
    if (!entry?.at) return;
    const look = { className: "result-pointed", interactive: false };
    if (entry.bounds) L.rectangle(L.latLngBounds(inView(corners(entry))), look).addTo(pointed);
    L.circleMarker(inView([entry.at])[0], { ...look, radius: 13 }).addTo(pointed);
  });
}

/** @type {(entry: Entry) => Position[]} */
const corners = ({ bounds }) =>
  bounds ? [0, 2].map((side) => [bounds[side] + (side && bounds[2] < bounds[0] ? 360 : 0), bounds[side + 1]]) : [];

/** @type {(page: Page, entry: Entry, point: L.LatLng) => L.Layer} */
function marker({ store }, { key, kind, isRehearsal, title, lines }, point) {
  const className = `result-dot ${kind} ${isRehearsal ? "rehearsed" : ""}`;
  // Leaflet would read a string as HTML.
  const label = h("div", {}, h("strong", {}, title), ...lines.map((line) => h("div", {}, line)));
  return L.circleMarker(point, { className, radius: kind === "mission" ? 8 : 6 })
    .bindTooltip(label, { direction: "top", offset: [0, -8], className: "task-label" })
    .on("click", () => {
      if (store.state.tool) return;
      store.set({ pointedKey: key });
      byKey(byId("panel"), key)?.scrollIntoView({ block: "nearest" });
    });
}
