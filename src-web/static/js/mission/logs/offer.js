/** @import { Fleet, RealFlight } from '../../lib/types.js' */
/** @import { Page } from '../state.js' */
/** @import { Offer } from './api.js' */
import { h } from "../../lib/dom.js";
import { counted, duration } from "../../lib/format.js";
import { toast, toastError } from "../../lib/toast.js";
import { missionApi } from "../api.js";
import { hasEnded } from "../state.js";

/** @type {[keyof RealFlight | 'droneSpeedMps', string, string][]} */
const FIGURES = [
  ["droneSpeedMps", "Speed", "m/s"],
  ["climbMps", "Climb", "m/s"],
  ["descentMps", "Descent", "m/s"],
  ["launchS", "Take-off", "s"],
  ["landS", "Landing", "s"],
  ["brakeS", "Each stop", "s"],
];

/**
 * The figures that the flights show, beside the fleet's. Nothing changes without the click.
 *
 * @type {(page: Page, offer: Offer) => HTMLElement}
 */
export function offerNote({ store, api, catchUp }, { flights, plannedS, flownS, fleet }) {
  const { summary } = store.state;

  async function take() {
    if (hasEnded(summary)) {
      const copy = await api.copy();
      await missionApi(copy.id).change({ fleet });
      return location.assign(`/missions/${copy.id}`);
    }
    await api.change({ fleet });
    const run = () => api.change({ fleet: summary.fleet }).then(() => toast("Restored the figures"), toastError);
    toast("The fleet has the flown figures", { label: "Undo", run });
    return catchUp();
  }

  const rows = FIGURES.map(([key, name, unit]) => {
    /** @param {Fleet} of */
    const cell = (of) => {
      const value = key === "droneSpeedMps" ? of[key] : of.flight?.[key];
      return h("td", {}, value === undefined ? "–" : `${value} ${unit}`);
    };
    return h("tr", {}, h("th", { scope: "row" }, name), cell(summary.fleet), cell(fleet));
  });
  const head = h("tr", {}, h("td"), h("th", { scope: "col" }, "Now"), h("th", { scope: "col" }, "As flown"));
  const click = () => take().catch(toastError);
  return h(
    "div",
    { id: "fleet-offer", class: "note" },
    h(
      "p",
      {},
      `${counted(flights, "whole flight")} took ${duration(flownS)}, where the plan had ${duration(plannedS)}.`,
    ),
    h("table", {}, head, ...rows),
    h(
      "button",
      { class: "button primary", "data-needs": "operator", "data-key": "offer", click },
      hasEnded(summary) ? "Copy the mission with these figures" : "Use these figures",
    ),
  );
}
