/** @import { Child } from '../../lib/dom.js' */
/** @import { MissionView, StopView } from '../../mission/view.js' */
/** @import { Replay } from './main.js' */
import { byId, emptyState, fill, h } from "../../lib/dom.js";
import { counted, distance, duration, elapsed, kilometres, whole } from "../../lib/format.js";
import { reveal } from "../../mission/map/camera.js";
import { droneStroke, swatch } from "../../mission/map/symbols.js";
import { hasEnded } from "../../mission/state.js";
import { dronesOf } from "../../mission/time/moment.js";
import { viewOf } from "../../mission/view.js";
import { table } from "../table.js";
import { lateness } from "../wording.js";
import { climbedM, stopsAgainstPlan, totalsOf } from "./totals.js";

/**
 * Planned against actual times, and each drone's totals.
 *
 * @param {Replay} replay
 */
export function report(replay) {
  const { record, run, flown } = replay;
  if (!hasEnded(record.summary)) {
    for (const id of ["times", "drones"]) {
      fill(byId(id), emptyState("history", "Still under way", "The figures are made up when the mission ends."));
    }
    return;
  }
  const view = viewOf(record.scenario, flown, run.losses);
  fill(byId("times"), ...times(replay, view));
  fill(byId("drones"), drones(replay, view));
}

/** @type {(replay: Replay, view: MissionView) => Child[]} */
function times(replay, view) {
  const { store, record, run, planned, lengthS } = replay;
  const { made, dropped } = stopsAgainstPlan(viewOf(record.scenario, planned), view);
  /** @param {StopView} stop */
  const span = ({ arriveS, departS }) => `${elapsed(arriveS)}–${elapsed(departS)}`;
  const rows = made.map(({ actual, planned: expected }) => {
    const click = () => {
      store.set({ scrubS: Math.min(actual.arriveS, lengthS) });
      reveal(replay, actual.at);
    };
    const name = h("button", { class: "link", click }, `Stop ${actual.number}`);
    return [
      name,
      expected ? span(expected) : "–",
      span(actual),
      expected ? verdict(actual.arriveS - expected.arriveS) : "added",
    ];
  });
  const ending = record.summary.status === "aborted" ? "aborted" : verdict(lengthS - planned.totalS);
  const finish = [h("strong", {}, "Finish"), elapsed(planned.totalS), elapsed(lengthS), ending];
  const actually = run.mode === "field" ? "Actual" : "Rehearsed";
  const unmade = dropped.length
    ? ` ${counted(dropped.length, "stop")} of that plan ${dropped.length > 1 ? "were" : "was"} not made.`
    : "";
  return [
    table("Planned against actual times", ["", "Planned", actually, "Arrival"], [finish, ...rows]),
    h(
      "p",
      { class: "aside muted" },
      `Planned is version ${run.startVersion}, which the mission set out with.${unmade}`,
    ),
  ];
}

/** @param {number} lateS */
const verdict = (lateS) => h("span", { class: lateS >= 59.5 && "danger-text" }, lateness(lateS));

/** @type {(replay: Replay, view: MissionView) => HTMLElement} */
function drones({ record, surface }, view) {
  const all = dronesOf(view, record.summary.fleet);
  const hasHeights = climbedM(view, all) > 0;
  /** @param {number[]} some */
  const figures = (some) => {
    const { sorties, tasks, distanceM, airS } = totalsOf(view, some, surface.metres);
    const climb = hasHeights ? [distance(climbedM(view, some))] : [];
    return [whole(sorties), whole(tasks), kilometres(distanceM), ...climb, duration(airS)];
  };
  const rows = all.map((drone) => {
    const lost = totalsOf(view, [drone], surface.metres).isLost && h("span", { class: "badge danger" }, "Lost");
    const name = h("span", { class: "drone-name" }, swatch(droneStroke(drone, 3)), String(drone), lost);
    return [name, ...figures([drone])];
  });
  const sums = ["All", ...figures(all)].map((text) => h("strong", {}, text));
  const heads = ["Drone", "Sorties", "Tasks", "Distance", ...(hasHeights ? ["Climb"] : []), "In the air"];
  return table("Totals for each drone", heads, [...rows, sums]);
}
