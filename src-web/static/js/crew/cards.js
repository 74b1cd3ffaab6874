/** @import { Child } from '../lib/dom.js' */
/** @import { DroneProgress, Progress } from '../lib/types.js' */
/** @import { Surface } from '../map/surface.js' */
/** @import { State } from '../mission/state.js' */
/** @import { FlightFiles } from './flight-files.js' */
/** @import { SortiesInHand } from './in-hand.js' */
/** @import { Reporter } from './reporter.js' */
import { h, icon } from "../lib/dom.js";
import { counted, distance, duration } from "../lib/format.js";
import { may } from "../lib/session.js";
import { droneStroke, swatch } from "../mission/map/symbols.js";
import { taskChoices } from "../mission/view.js";
import { flightFile, launchOrder, pad } from "./launch-parts.js";
import { navigationUrl } from "./wording.js";

/**
 * What the cards are drawn from, and what their buttons do.
 *
 * @typedef {object} Desk
 * @property {State} state
 * @property {Progress} now
 * @property {Surface} surface
 * @property {(missionS: number) => string} clock
 * @property {Reporter} reporter
 * @property {SortiesInHand} inHand
 * @property {FlightFiles} files
 * @property {(stop: number, drone: DroneProgress) => void} askMissed
 * @property {(stop: number, unflown: number) => void} askDepart
 */

const IDLE = { done: "Nothing more to fly here", grounded: "Grounded", lost: "Lost", ready: "", flying: "" };

/** @type {(desk: Desk, label: string, key: string, act: () => void, kind?: string) => HTMLButtonElement} */
function button({ reporter }, label, key, act, kind = "") {
  const click = () => reporter.isResting || act();
  const isResting = reporter.isResting && "true";
  return h("button", { class: `button ${kind}`, "aria-disabled": isResting, "data-key": key, click }, label);
}

/** @type {typeof button} */
const big = (desk, label, key, act, kind = "primary") => button(desk, label, key, act, `big ${kind}`);

/** @param {Desk} desk */
export function stopCard(desk) {
  const { state, now, surface, clock } = desk;
  const { view, plan, summary } = state;
  const stop = view.stops[now.truck.stop - 1];
  const drive = stop?.drive ?? plan?.drives.at(-1);
  const at = stop?.at ?? summary.base;
  const title = h("h2", {}, stop ? `Stop ${stop.number} of ${view.stops.length}` : "Back to base");
  if (now.truck.state === "parked") {
    const next = stop && `Planned departure ${clock(stop.departS)}`;
    return h("section", { class: "card" }, h("small", {}, "Parked at"), title, h("p", {}, next), launchOrder(desk));
  }
  const way =
    drive && `${distance(drive.distanceM)} · ${duration(drive.arriveS - drive.departS)} · due ${clock(drive.arriveS)}`;
  const link = {
    class: "button big",
    href: navigationUrl(at, navigator.userAgent),
    target: "_blank",
    rel: "noreferrer",
    "data-key": "navigate",
  };
  return h(
    "section",
    { class: "card" },
    h("small", {}, "Next"),
    title,
    h("p", {}, way),
    h("p", { class: "muted place" }, surface.format(at)),
    summary.crs !== "plane" && h("a", link, icon("navigate"), "Navigate"),
    may("operator") &&
      big(desk, stop ? "Arrived" : "Arrived at base", "truck", () =>
        desk.reporter.report({ type: "arrived", stop: now.truck.stop }),
      ),
  );
}

/** @type {(desk: Desk, entry: DroneProgress) => HTMLElement} */
export function droneCard(desk, entry) {
  const { drone, state, sortie } = entry;
  const { now, clock } = desk;
  const isFlying = state === "flying";
  const status = isFlying
    ? h("span", { class: "badge", "data-status": "running" }, "In the air")
    : h("small", {}, IDLE[state]);
  const head = h("div", { class: "drone-head" }, swatch(droneStroke(drone, 4)), h("h3", {}, `Drone ${drone}`), status);
  const card = h("section", { class: "card", "aria-label": `Drone ${drone}` }, head, replacement(desk, entry));
  if (!sortie || !(isFlying || state === "ready")) return card;

  const labels = taskChoices(desk.state.view, sortie.tasks).map(({ label }) => label);
  const when = isFlying
    ? `due back ${clock(sortie.landingS)}`
    : `${duration(sortie.landingS - sortie.launchS)} from ${clock(sortie.launchS)}`;
  card.append(
    h("p", {}, `Sortie ${sortie.sortie} of ${sortie.of} · ${counted(labels.length, "task")} · ${when}`),
    h("p", { class: "muted" }, labels.length > 2 ? `${labels[0]} … ${labels.at(-1)}` : labels.join(", ")),
  );
  card.append(pad(desk, drone) ?? "", (!isFlying && flightFile(desk, entry)) || "");
  if (now.truck.state !== "parked" || !may("operator")) return card;
  const report = {
    type: isFlying ? /** @type {const} */ ("landed") : /** @type {const} */ ("launched"),
    stop: now.truck.stop,
    drone,
    sortie: sortie.sortie,
  };
  const main = big(
    desk,
    isFlying ? "Landed" : "Launched",
    `drone ${drone}`,
    () => {
      desk.inHand.accept(entry);
      desk.files.accept(entry);
      desk.reporter.report(report);
    },
    isFlying ? "landing" : "primary",
  );
  const missed =
    isFlying &&
    labels.length > 0 &&
    big(desk, "Tasks missed…", `missed ${drone}`, () => desk.askMissed(now.truck.stop, entry), "");
  card.append(h("div", { class: "pair" }, main, missed));
  return card;
}

/**
 * Says so when the plan no longer has the sortie that the crew was shown, has downloaded or has launched.
 *
 * @type {(desk: Desk, entry: DroneProgress) => HTMLElement | null}
 */
function replacement(desk, entry) {
  const { inHand, files, reporter, now } = desk;
  const { drone, state, sortie } = entry;
  const shown = inHand.outdated(entry);
  const downloaded = files.outdated(entry);
  // What was downloaded is what the drone holds.
  const old = downloaded ?? shown;
  /** @type {(title: string, text: string, ...buttons: Child[]) => HTMLElement} */
  const notice = (title, text, ...buttons) =>
    h("div", { class: "replaced", role: "alert" }, h("strong", {}, title), h("p", {}, text), ...buttons);
  /** @type {(label: string, act: () => void) => HTMLElement} */
  const answer = (label, act) => button(desk, label, `${label} ${drone}`, act);
  const accept = () => {
    inHand.accept(entry);
    files.accept(entry);
    reporter.rest();
    reporter.onChange();
  };
  if (state === "flying") {
    if (shown && desk.state.summary.run?.diversions) {
      return notice("This sortie has been diverted", "Give the drone its new route.", answer("Done", accept));
    }
    return sortie?.replaced
      ? notice("Flying a replaced sortie", "The plan had changed before this launch. Heed any warning below.")
      : null;
  }
  if (!old || state === "grounded" || state === "lost") return null;
  const launchedOld =
    now.truck.state === "parked" &&
    may("operator") &&
    answer("Old one already launched", () =>
      reporter.report({ type: "launched", stop: now.truck.stop, drone, ...old }),
    );
  return sortie
    ? notice(
        shown ? "This sortie has been replaced" : "This flight file has changed",
        `Do not fly the ${downloaded ? "file that you downloaded" : "old one"}. Load the new flight file before you launch.`,
        answer("New one loaded", accept),
        launchedOld,
      )
    : notice(`Sortie ${old.sortie} has been withdrawn`, "Do not fly it.", answer("Understood", accept), launchedOld);
}

/**
 * The truck cannot leave a drone in the air, and is asked before it leaves sorties unflown.
 *
 * @param {Desk} desk
 */
export function departure(desk) {
  const { truck, drones } = desk.now;
  if (truck.state !== "parked" || !may("operator")) return null;
  if (drones.some(({ state }) => state === "flying")) {
    return h("button", { class: "button big", disabled: true }, "Depart once all have landed");
  }
  const unflown = drones.reduce(
    (sum, { state, sortie }) => sum + (state === "ready" && sortie ? sortie.of - sortie.sortie + 1 : 0),
    0,
  );
  const depart = () =>
    unflown ? desk.askDepart(truck.stop, unflown) : desk.reporter.report({ type: "departed", stop: truck.stop });
  return big(desk, "Departed", "truck", depart, unflown ? "" : "primary");
}
