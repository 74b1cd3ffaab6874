/** @import { Pad, Summary } from '../lib/types.js' */
/** @import { MissionApi } from '../mission/api.js' */
import { byId, emptyState, fill, h } from "../lib/dom.js";
import { messageOf } from "../lib/http.js";
import { earth, plane } from "../map/surface.js";
import { missionApi } from "../mission/api.js";
import { stillState } from "../mission/state.js";
import { overviewSheet, stopSheet } from "./sheets.js";
import { stillMap } from "./still-map.js";

const root = byId("sheets");

async function start() {
  const api = missionApi(root.dataset.id ?? "");
  const summary = await api.summary();
  if (!summary.plan?.stops) {
    fill(root, emptyState("route", "Nothing to brief yet", "A briefing needs a plan with a stop."));
    return;
  }
  const [scenario, plan] = await Promise.all([api.scenario(), api.plan(summary.plan.version)]);
  const pads = await padsOf(api, summary, plan.version);
  const surface = summary.crs === "plane" ? plane() : earth(summary.base[0]);
  const state = stillState(summary, scenario, plan);
  const { stops } = state.view;
  const [overview, ...maps] = [null, ...stops].map(() => h("div", { class: "still-map" }));
  fill(
    root,
    overviewSheet(state, plan, surface, overview),
    ...stops.map((stop, index) => stopSheet(state, stop, surface, maps[index], pads[index])),
  );

  const flown = stops.map(({ at, sorties }) => [at, ...sorties.flatMap(({ path }) => path)]);
  const everything = [summary.base, ...plan.drives.flatMap(({ path }) => path), ...flown.flat()];
  stillMap(overview, { ...state, hiddenLayers: ["parking", "coverage"] }, surface, everything);
  stops.forEach(({ key }, index) => stillMap(maps[index], { ...state, stopKey: key }, surface, flown[index]));
  byId("print").hidden = false;
}

/**
 * Each stop's pads. Level flight has none, and neither has a plane.
 *
 * @type {(api: MissionApi, summary: Summary, version: number) => Promise<Pad[][]>}
 */
async function padsOf(api, { crs, fleet }, version) {
  if (crs === "plane" || !fleet.flight) return [];
  return (await api.launches({ version })).items.map(({ pads }) => pads);
}

byId("print").addEventListener("click", () => print());
start().catch((error) => fill(root, emptyState("warning", "The briefing could not be made", messageOf(error))));
