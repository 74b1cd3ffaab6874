/** @import { Summary } from '../lib/types.js' */
/** @import { Stage, State } from '../mission/state.js' */
import { byId, fill, h } from "../lib/dom.js";
import { messageOf } from "../lib/http.js";
import { Store } from "../lib/store.js";
import { regionLayer } from "../map/base-layer.js";
import { createMap } from "../map/create-map.js";
import { earth, plane } from "../map/surface.js";
import { frameMission } from "../mission/map/camera.js";
import { markers } from "../mission/map/markers.js";
import { planCanvas } from "../mission/map/plan-canvas.js";
import { badgesOf } from "./wording.js";

/**
 * A map of a plan that is only looked at.
 *
 * @param {HTMLElement} element
 * @param {State} state
 * @param {((stage: Stage) => void)[]} surroundings whatever takes room from the map, and so comes before its framing
 * @returns {Stage}
 */
export function stillStage(element, state, ...surroundings) {
  const { crs, base, region } = state.summary;
  const surface = crs === "plane" ? plane() : earth(base[0]);
  element.dataset.tool = "select";
  const stage = { store: new Store(state), surface, map: createMap(element, surface) };
  for (const mount of surroundings) mount(stage);
  frameMission(stage, false);
  if (region) regionLayer(region).addTo(stage.map);
  planCanvas(stage);
  markers(stage);
  return stage;
}

/** @param {Summary} summary */
export function showStatus({ status, run }) {
  const badges = badgesOf(status, run?.mode).map(({ text, kind = "" }) => h("span", { class: `badge ${kind}` }, text));
  fill(byId("badges"), ...badges);
}

/**
 * Starts a page about one mission.
 *
 * @param {(id: string) => Promise<string | void>} start may answer why there is nothing to show
 */
export async function startPage(start) {
  const root = byId("record");
  const obstacle = await start(root.dataset.id ?? "").catch(
    (error) => `The mission could not be loaded. ${messageOf(error)}`,
  );
  root.ariaBusy = "false";
  if (!obstacle) return;
  root.inert = true;
  byId("halt").hidden = false;
  byId("halt-message").textContent = obstacle;
}
