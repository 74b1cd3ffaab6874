/** @import { Stage } from '../state.js' */
/** @import { DroneMoment } from '../time/moment.js' */
/** @import { SortieView, StopView } from '../view.js' */
import { byId, fill, h, icon, say } from "../../lib/dom.js";
import { counted, elapsed, percent } from "../../lib/format.js";
import { frame } from "../map/camera.js";
import { droneStroke } from "../map/symbols.js";
import { highlighted, NOTHING_SELECTED } from "../state.js";
import { dronesOf } from "../time/moment.js";
import { watchMoment } from "../time/shown.js";

/**
 * A lane for the truck and one for each drone. A bar selects its stop or sortie, and shows when that is selected. The
 * bars stay out of the tab order, because the list offers the same choices.
 *
 * @param {Stage} stage
 */
export function lanes(stage) {
  const { store } = stage;
  /** @type {{bar: HTMLElement, stop: StopView, sortie?: SortieView}[]} */
  let bars = [];
  /** @type {Text[]} */
  let batteries = [];

  store.watch(["view"], ({ view, plan, summary }) => {
    const drones = dronesOf(view, summary.fleet);
    bars = view.stops.flatMap((stop) =>
      [undefined, ...stop.sorties].map((sortie) => ({
        stop,
        sortie,
        bar: bar(stage, plan?.totalS ?? 1, stop, sortie),
      })),
    );
    batteries = drones.map(() => new Text());
    /** @param {number} [drone] */
    const barsOf = (drone) => bars.filter(({ sortie }) => sortie?.drone === drone).map((entry) => entry.bar);
    const droneLanes = drones.map((drone) => {
      const row = lane([`Drone ${drone}`, h("small", {}, batteries[drone - 1])], barsOf(drone));
      row.style.setProperty("--lane", droneStroke(drone).colour);
      return row;
    });
    fill(byId("lanes"), lane(["Truck", icon("truck")], barsOf()), ...droneLanes);
  });

  store.watch(["view", "news", "stopKey", "sortieIndex", "taskId"], (state) => {
    const chosen = highlighted(state);
    for (const { bar: element, stop, sortie } of bars) {
      element.classList.toggle("selected", stop === chosen.stop && sortie === chosen.sortie);
      element.classList.toggle("changed", !sortie && (state.news?.stopKeys.includes(stop.key) ?? false));
      element.classList.toggle("faded", chosen.stop !== undefined && stop !== chosen.stop);
    }
  });
  store.watch(["stopKey", "sortieIndex", "taskId"], () => {
    bars
      .find((entry) => entry.bar.classList.contains("selected"))
      ?.bar.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
  watchMoment(stage, (moment) => {
    const gauges = new Map(moment?.drones.map((entry) => [entry.drone, gauge(entry)]));
    batteries.forEach((text, index) => say(text, gauges.get(index + 1) ?? ""));
  });
}

/** @param {DroneMoment} drone */
const gauge = ({ doing, battery }) => (battery === null ? (doing === "aboard" ? "" : doing) : percent(battery));

/** @type {(label: (Node | string)[], bars: HTMLElement[]) => HTMLElement} */
const lane = (label, bars) =>
  h("div", { class: "lane" }, h("span", { class: "lane-name" }, ...label), h("div", { class: "lane-bars" }, ...bars));

/** @type {(stage: Stage, totalS: number, stop: StopView, sortie?: SortieView) => HTMLElement} */
function bar(stage, totalS, stop, sortie) {
  const [fromS, toS] = sortie ? [sortie.launchS, sortie.landingS] : [stop.arriveS, stop.departS];
  const what = sortie ? `, drone ${sortie.drone}, ${counted(sortie.taskIds.length, "task")}` : "";
  const title = `Stop ${stop.number}${what}, ${elapsed(fromS)} to ${elapsed(toS)}`;
  const click = () => {
    stage.store.set({ ...NOTHING_SELECTED, stopKey: stop.key, sortieIndex: sortie?.index ?? null, tab: "stops" });
    frame(stage, [stop.at, ...(sortie ? [sortie] : stop.sorties).flatMap(({ path }) => path)]);
  };
  const element = h("div", { class: "bar", title, click }, !sortie && h("span", {}, String(stop.number)));
  Object.assign(element.style, { left: `${(100 * fromS) / totalS}%`, width: `${(100 * (toS - fromS)) / totalS}%` });
  if (sortie?.cruiseS) {
    const [from, to] = sortie.cruiseS.map((timeS) => `${(100 * (timeS - fromS)) / (toS - fromS)}%`);
    element.classList.add("real-flight");
    element.style.setProperty("--cruise-from", from);
    element.style.setProperty("--cruise-to", to);
  }
  return element;
}
