/** @import { Position } from '../../lib/types.js' */
/** @import { Stage } from '../state.js' */
/** @import { Moment } from '../time/moment.js' */
import { h, icon, say } from "../../lib/dom.js";
import { height, percent } from "../../lib/format.js";
import { canvasOverlay } from "../../map/canvas-overlay.js";
import { watchMoment } from "../time/shown.js";
import { droneStroke, TRUCK } from "./symbols.js";

/** Above the stops' numbers. */
const TRUCK_Z = 3000;

/**
 * The truck and the drones in the air at the moment on show, each with the rest of its way. They have a canvas of
 * their own, so that a frame does not redraw the whole plan.
 *
 * @param {Stage} stage
 * @param {(drone: number, at: Position) => void} [onDrone] answers a click on a drone
 */
export function vehicles(stage, onDrone) {
  const { store, map, surface } = stage;
  /** @type {Moment | null} */
  let shown = null;
  const repaint = canvasOverlay(map, surface, (pen) => {
    const { hiddenLayers } = store.state;
    const ways = [
      ...(shown && !hiddenLayers.includes("truck") ? [{ ahead: shown.truck.ahead, stroke: TRUCK }] : []),
      ...(shown && !hiddenLayers.includes("sorties") ? shown.drones : []).map(({ ahead, drone }) => ({
        ahead,
        stroke: droneStroke(drone, 2.25),
      })),
    ];
    for (const { ahead, stroke } of ways) {
      pen.trace(ahead);
      pen.stroke(stroke);
    }
  });

  const truck = marker("truck", h("span", {}, icon("truck")), TRUCK_Z, false);
  /** @type {Map<number, ReturnType<typeof droneMarker>>} */
  const drones = new Map();
  let isZooming = false;
  map.on("zoomstart", () => (isZooming = true));
  map.on("zoomend", () => (isZooming = false));

  /** @type {(pin: L.Marker, at: Position | undefined) => void} */
  function place(pin, at) {
    if (!at) pin.remove();
    else if (!isZooming) pin.setLatLng(surface.toLatLng(at)).addTo(map);
  }

  watchMoment(stage, (moment) => {
    if (moment || shown) repaint();
    shown = moment;
    place(truck, moment?.truck.at);
    truck.getElement()?.classList.toggle("parked", moment?.truck.doing !== "driving");
    for (const { drone } of moment?.drones ?? []) {
      if (!drones.has(drone)) drones.set(drone, droneMarker(drone, stage, onDrone));
    }
    for (const [drone, { pin, label }] of drones) {
      const now = moment?.drones.find((entry) => entry.drone === drone);
      // A drone that has sent no position would only hide its stop.
      place(pin, now?.doing === "flying" && now.at !== moment?.truck.at ? now.at : undefined);
      const battery = typeof now?.battery === "number" && percent(now.battery);
      say(label, [battery, now?.heightM !== undefined && height(now.heightM)].filter(Boolean).join(" "));
    }
  });
}

/**
 * @param {number} drone
 * @param {Stage} stage
 * @param {(drone: number, at: Position) => void} [onDrone]
 */
function droneMarker(drone, { surface }, onDrone) {
  const label = h("small");
  const body = h("span", {}, String(drone), label);
  body.style.background = droneStroke(drone).colour;
  const pin = marker("drone", body, TRUCK_Z + 1000, onDrone !== undefined);
  pin.on("click", () => onDrone?.(drone, surface.toPosition(pin.getLatLng())));
  return { pin, label };
}

/** @type {(kind: string, html: HTMLElement, zIndexOffset: number, interactive: boolean) => L.Marker} */
function marker(kind, html, zIndexOffset, interactive) {
  const look = L.divIcon({ className: `pin ${kind}`, html, iconSize: kind === "truck" ? [30, 30] : [22, 22] });
  return L.marker([0, 0], { icon: look, keyboard: false, interactive, zIndexOffset });
}
