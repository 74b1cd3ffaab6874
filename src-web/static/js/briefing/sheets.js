/** @import { Child } from '../lib/dom.js' */
/** @import { Pad, Plan } from '../lib/types.js' */
/** @import { Surface } from '../map/surface.js' */
/** @import { State } from '../mission/state.js' */
/** @import { StopView, TaskView } from '../mission/view.js' */
import { enduranceS } from "../fleet/figures.js";
import { h } from "../lib/dom.js";
import { counted, distance, duration, elapsed, kilometres, moment, percent, whole } from "../lib/format.js";
import { windText } from "../mission/airspace/wind.js";
import { heightsText } from "../mission/flights/settings.js";
import { sortieNumber } from "../mission/flights/sortie-profile.js";
import { droneStroke, swatch } from "../mission/map/symbols.js";
import { captureName } from "../mission/shots/patterns.js";

const DUTY =
  "Times are hours and minutes from leaving the base. Batteries count one for each sortie. The rules of the air, " +
  "such as line of sight and one drone to a pilot, remain the operator’s duty.";
const LEVEL = "Planned on the level: climbs and landings are left out, so sorties will take longer.";

/** @param {Record<string, string>} facts */
const factList = (facts) =>
  h(
    "dl",
    { class: "facts" },
    ...Object.entries(facts).map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value))),
  );

/** @type {(heads: string[], rows: Child[][]) => HTMLElement} */
const table = (heads, rows) =>
  h(
    "table",
    {},
    h("thead", {}, h("tr", {}, ...heads.map((head) => h("th", {}, head)))),
    h("tbody", {}, ...rows.map((cells) => h("tr", {}, ...cells.map((cell) => h("td", {}, cell))))),
  );

/** @param {StopView} stop */
const taskCount = ({ sorties }) => sorties.reduce((sum, { taskIds }) => sum + taskIds.length, 0);

/** @param {TaskView[]} tasks */
function byCause(tasks) {
  /** @type {Map<string, string[]>} */
  const labels = new Map();
  for (const { label, unserved } of tasks) {
    const cause = unserved?.detail ?? "";
    if (!labels.get(cause)?.push(label)) labels.set(cause, [label]);
  }
  return [...labels].map(([cause, names]) => [names.join(", "), cause]);
}

/** @type {(state: State, plan: Plan, surface: Surface, map: HTMLElement) => HTMLElement} */
export function overviewSheet({ summary, scenario, view }, plan, surface, map) {
  const unserved = view.tasks.filter(({ state }) => state === "unserved");
  const zones = scenario.noFly ?? [];
  const isOutdated = summary.plan?.revision !== summary.revision;
  return h(
    "section",
    { class: "sheet" },
    h("h1", {}, summary.name),
    h("p", { class: "muted" }, `Briefing for plan version ${plan.version}, as of ${moment(new Date().toISOString())}`),
    isOutdated && h("p", { class: "note warning" }, "The mission has changed since this plan was made."),
    !summary.fleet.flight && h("p", { class: "note warning" }, LEVEL),
    factList({
      "Back at base": `after ${duration(plan.totalS)}`,
      Tasks: `${whole(view.stops.reduce((sum, stop) => sum + taskCount(stop), 0))} from ${counted(view.stops.length, "stop")}`,
      Batteries: `${whole(view.stops.flatMap(({ sorties }) => sorties).length)} for ${counted(summary.fleet.drones, "drone")}`,
      Truck: kilometres(plan.truckM),
      Base: surface.format(summary.base),
      Wind: windText(scenario.wind),
      "No-fly zones": zones.length ? whole(zones.length) : "None set",
      Flight: kilometres(plan.droneM),
      ...(summary.fleet.flight && { Heights: heightsText(summary.fleet) }),
      Shots: captureName(summary.capture) + (scenario.tasks.some(({ capture }) => capture) ? ", or a task’s own" : ""),
    }),
    map,
    table(
      ["Stop", `Park at (${surface.axes})`, "Arrive", "Depart", "Tasks", "Batteries"],
      view.stops.map((stop) => [
        String(stop.number),
        surface.format(stop.at),
        elapsed(stop.arriveS),
        elapsed(stop.departS),
        whole(taskCount(stop)),
        whole(stop.sorties.length),
      ]),
    ),
    unserved.length > 0 && table([`Not served (${whole(unserved.length)})`, "Why"], byCause(unserved)),
    h("p", { class: "muted" }, DUTY),
  );
}

/**
 * The drones in the order of their first launches, each with its pad.
 *
 * @type {(stop: StopView, pads: Pad[], surface: Surface) => HTMLElement}
 */
function launchOrder({ sorties }, pads, surface) {
  const first = sorties.filter(({ number }) => number === 1).sort((a, b) => a.launchS - b.launchS);
  const items = first.map(({ drone, launchS }, turn) => {
    const pad = pads.find((one) => one.drone === drone);
    const when = turn === 0 ? "first" : `${whole(launchS - first[0].launchS)} s after the first`;
    const where = pad && `, from its pad ${pad.where} (${surface.format(pad.at)})`;
    return h("li", {}, h("strong", {}, `Drone ${drone} `), when, where);
  });
  return h("div", { class: "launch-order" }, h("h3", {}, "Launch order"), h("ol", {}, ...items));
}

/** @type {(state: State, stop: StopView, surface: Surface, map: HTMLElement, pads?: Pad[]) => HTMLElement} */
export function stopSheet(state, stop, surface, map, pads = []) {
  const { summary, view } = state;
  const batteryS = enduranceS({ ...summary.fleet, reserve: 0 });
  const sorties = stop.sorties
    .map((sortie) => ({ ...sortie, number: sortieNumber(state, stop, sortie) }))
    .sort((a, b) => a.number - b.number);
  return h(
    "section",
    { class: "sheet" },
    h("h2", {}, `Stop ${stop.number} of ${view.stops.length}`, h("small", { class: "muted" }, summary.name)),
    factList({
      "Park at": surface.format(stop.at),
      "Drive here": `${distance(stop.drive.distanceM)}, ${duration(stop.drive.arriveS - stop.drive.departS)}`,
      "Arrive – depart": `${elapsed(stop.arriveS)} – ${elapsed(stop.departS)}`,
      "Batteries needed": whole(sorties.length),
    }),
    (pads.length > 0 || Boolean(summary.fleet.spacingS)) && stop.sorties.length > 0 && launchOrder(stop, pads, surface),
    map,
    table(
      ["Sortie", "Drone", "Launch", "Land", "Battery used", "Tasks, in order"],
      sorties.map(({ number, drone, launchS, landingS, taskIds }) => [
        String(number),
        h("span", { class: "drone" }, swatch(droneStroke(drone, 3)), String(drone)),
        elapsed(launchS),
        elapsed(landingS),
        percent((landingS - launchS) / batteryS),
        taskIds.map((id) => view.tasksById.get(id)?.label ?? id).join(", "),
      ]),
    ),
  );
}
