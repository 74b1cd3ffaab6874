/** @import { Position } from '../../lib/types.js' */
/** @import { Areas } from './areas.js' */
/** @import { Page, Tool } from './state.js' */
import { byId, find } from "../../lib/dom.js";
import { onMapPick } from "../../map/create-map.js";
import { box, circle, outlines, polygon } from "./areas.js";
import { NO_AREA } from "./query.js";

/** A place is what lies under a fingertip, but never less than a pylon's footprint and a GPS's error. */
const PLACE_PX = 14;
const LEAST_PLACE_M = 30;

/** @type {Record<Tool, string[]>} by the number of clicks so far */
const HINTS = {
  place: ["Click a place to see when it was last visited"],
  box: ["Click one corner", "Click the opposite corner"],
  circle: ["Click the centre", "Click the edge"],
  polygon: ["Click the first corner", "Click the next corner", "Click the next corner", "Add corners, or finish"],
};

/** @type {(point: L.LatLng) => Position} */
const positionOf = ({ lng, lat }) => [lng, Math.max(-90, Math.min(90, lat))];

/**
 * Draws the area to search by clicks alone, which fingers and the keyboard can make as well as a mouse.
 *
 * @param {Page} page
 */
export function areaTools({ store, map, search }) {
  const buttons = [...byId("area-tools").querySelectorAll("button")];
  const finish = find("#area-finish", HTMLButtonElement);
  const sketch = L.layerGroup().addTo(map);

  /** @type {(tool: Tool | null, points: L.LatLng[]) => Areas} */
  function areaOf(tool, points) {
    const corners = points.map(positionOf);
    if (tool === "box") return box(corners[0], corners[1]);
    return tool === "circle" ? circle(corners[0], points[0].distanceTo(points[1])) : polygon(corners);
  }

  /** @param {L.LatLng[]} points */
  function draw(points) {
    sketch.clearLayers();
    const look = { className: "area-sketch", interactive: false };
    for (const point of store.state.corners) L.circleMarker(point, { ...look, radius: 4 }).addTo(sketch);
    for (const ring of points.length > 1 ? outlines(areaOf(store.state.tool, points)) : []) {
      L.polygon(ringNear(ring, points[0].lng, store.state.tool === "box" ? points[1].lng : undefined), look).addTo(
        sketch,
      );
    }
  }

  const putDown = () => store.set({ tool: null, corners: [] });

  /** @param {Parameters<Page['search']>[0]} area */
  function searchIn(area) {
    putDown();
    search({ ...NO_AREA, ...area });
  }

  function finishPolygon() {
    const { tool, corners } = store.state;
    if (tool === "polygon" && corners.length >= 3) searchIn(areaOf(tool, corners));
  }

  onMapPick(map, (point) => {
    const { tool } = store.state;
    const corners = [...store.state.corners, point];
    if (tool === "place") {
      const fingertip = map.containerPointToLatLng(map.latLngToContainerPoint(point).add([PLACE_PX, 0]));
      searchIn({ ...circle(positionOf(point), Math.max(LEAST_PLACE_M, point.distanceTo(fingertip))), show: "visits" });
    } else if (tool === "polygon" || (tool && corners.length < 2)) {
      store.set({ corners });
    } else if (tool) {
      searchIn(areaOf(tool, corners));
    }
  });
  map.on("mousemove", ({ latlng }) => store.state.corners.length && draw([...store.state.corners, latlng]));
  map.on("dblclick", finishPolygon);
  finish.addEventListener("click", finishPolygon);
  byId("area-cancel").addEventListener("click", putDown);
  document.addEventListener("keydown", ({ key }) => key === "Escape" && putDown());
  for (const button of buttons) {
    const tool = /** @type {Tool} */ (button.dataset.tool);
    button.addEventListener("click", () => store.set({ tool: store.state.tool === tool ? null : tool, corners: [] }));
  }

  store.watch(["tool", "corners"], ({ tool, corners }) => {
    for (const button of buttons) button.ariaPressed = String(button.dataset.tool === tool);
    byId("history").classList.toggle("picking", tool !== null);
    byId("area-hint").hidden = tool === null;
    byId("area-step").textContent = tool && (HINTS[tool][corners.length] ?? HINTS[tool].at(-1));
    finish.hidden = corners.length < 3;
    map.doubleClickZoom[tool ? "disable" : "enable"]();
    draw(corners);
  });
}

/**
 * An outline on the copy of the world that has its first corner nearest to the westmost of these longitudes.
 *
 * @param {Position[]} ring
 * @param {number} lon
 */
function ringNear(ring, lon, other = lon) {
  const shift = 360 * Math.round((Math.min(lon, other) - ring[0][0]) / 360);
  return ring.map((corner) => L.latLng(corner[1], corner[0] + shift));
}
