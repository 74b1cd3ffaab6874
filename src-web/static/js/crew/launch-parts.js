// What a pilot needs before a launch: the turn, the pad and the file.

/** @import { DroneProgress } from '../lib/types.js' */
/** @import { Desk } from './cards.js' */
import { h, icon } from "../lib/dom.js";
import { findings } from "../lib/findings.js";
import { whole } from "../lib/format.js";
import { toastError } from "../lib/toast.js";

/**
 * The turns of the drones that are waiting to launch.
 *
 * @param {Desk} desk
 */
export function launchOrder({ now, state }) {
  const { spacingS } = state.summary.fleet;
  const waiting = now.drones
    .flatMap(({ drone, state: doing, sortie }) => (doing === "ready" && sortie ? [{ drone, ...sortie }] : []))
    .sort((a, b) => a.launchS - b.launchS);
  if (!spacingS || waiting.length < 2) return null;
  const order = h("strong", {}, `drone ${waiting.map(({ drone }) => drone).join(", then ")}`);
  return h("p", { class: "launch-order" }, "Launch ", order, `, at least ${whole(spacingS)} s apart`);
}

/** @type {(desk: Desk, drone: number) => HTMLElement | null} */
export function pad({ files, state }, drone) {
  const where = state.summary.fleet.flight && files.padOf(drone)?.where;
  return where ? h("p", { class: "pad" }, "Pad ", h("strong", {}, where)) : null;
}

/** @type {(desk: Desk, entry: DroneProgress) => HTMLElement | null} */
export function flightFile({ files }, entry) {
  if (files.refusal) return h("p", { class: "note warning flight-file" }, files.refusal);
  const file = files.next(entry);
  if (!file) return null;
  const { name, notes } = file;
  const click = () => files.download(entry).catch(toastError);
  const label = h("span", {}, notes ? "Download again" : "Download the flight file", h("small", {}, name));
  return h(
    "div",
    { class: "flight-file" },
    h(
      "button",
      { class: "button", "data-key": `file ${entry.drone}`, click },
      icon(notes ? "check" : "download"),
      label,
    ),
    ...(notes?.warnings ?? []).map((warning) => h("p", { class: "note warning" }, warning)),
    findings("Before you fly", notes?.advice ?? []),
  );
}
