/** @import { Position } from '../../lib/types.js' */
/** @import { Edits } from '../edit/edits.js' */
/** @import { Page } from '../state.js' */
/** @import { DroneMoment } from '../time/moment.js' */
import { checklist, ticked } from "../../lib/checklist.js";
import { byId, fill, find, h } from "../../lib/dom.js";
import { height, percent } from "../../lib/format.js";
import { formDialog } from "../../lib/forms.js";
import { messageOf } from "../../lib/http.js";
import { may } from "../../lib/session.js";
import { offer } from "../edit/offer.js";
import { droneStroke, swatch } from "../map/symbols.js";
import { isUnderWay } from "../state.js";
import { watchPresent } from "../time/progress.js";
import { momentShown } from "../time/shown.js";
import { taskChoices } from "../view.js";

const DOINGS = {
  flying: "Flying",
  swapping: "Changing battery",
  aboard: "On the truck",
  grounded: "Grounded",
  lost: "Lost",
};

/**
 * Grounds, loses and returns drones, from their dialog or from a drone on the map.
 *
 * @param {Page} page
 * @param {Edits} edits
 * @returns {(drone: number, at: Position) => void} answers a click on the map's drone
 */
export function droneOrders(page, edits) {
  const { store, api, surface, catchUp } = page;
  const dialog = find("#drones-dialog", HTMLDialogElement);
  const error = find(".form-error", HTMLElement, dialog);
  const dronesNow = () => momentShown({ ...store.state, scrubS: null }, surface.between)?.drones ?? [];

  let losing = 0;
  const loss = formDialog("lose-dialog", (form) =>
    api.orderDrone(losing, "lose", { visited: ticked(form, "visited") }).then(catchUp),
  );

  /** @param {DroneMoment} moment */
  async function lose({ drone, sortie }) {
    // Only a rehearsal knows how far the drone had come.
    if (store.state.summary.run?.mode !== "field") return api.orderDrone(drone, "lose").then(catchUp);
    losing = drone;
    byId("lose-dialog-title").textContent = `Drone ${drone} is lost`;
    return loss.open(() => checklist(byId("lose-tasks"), "visited", taskChoices(store.state.view, sortie?.taskIds)));
  }

  /** @type {(moment: DroneMoment) => Record<string, () => Promise<unknown>>} */
  function ordersFor(moment) {
    const { drone, doing } = moment;
    const isOut = store.state.summary.run?.out.some((entry) => entry.drone === drone);
    return {
      ...(doing === "flying" && { "Report lost": () => lose(moment) }),
      [isOut ? "Return to service" : "Ground"]: () => edits.setGrounded(drone, !isOut),
    };
  }

  /** @param {DroneMoment} moment */
  function row(moment) {
    const { drone, doing, battery, heightM } = moment;
    const buttons = Object.entries(ordersFor(moment)).map(([label, run]) => {
      const click = () => {
        error.textContent = "";
        run().catch((failure) => (error.textContent = messageOf(failure)));
      };
      const key = `${drone} ${label === "Report lost"}`;
      return h("button", { class: "button", "aria-label": `${label}: drone ${drone}`, "data-key": key, click }, label);
    });
    const facts = [DOINGS[doing], battery !== null && percent(battery), heightM !== undefined && height(heightM)]
      .filter(Boolean)
      .join(" · ");
    const text = h("span", { class: "row-text" }, h("strong", {}, `Drone ${drone}`), h("small", {}, facts));
    return h("li", { class: "row" }, swatch(droneStroke(drone, 3)), text, ...buttons);
  }

  function render() {
    if (!isUnderWay(store.state.summary)) dialog.close();
    const inFleet = () => dronesNow().filter(({ drone }) => drone <= store.state.summary.fleet.drones);
    if (dialog.open) fill(byId("drone-rows"), ...inFleet().map(row));
  }
  watchPresent(store, ["summary"], render);
  find("[data-close]", HTMLElement, dialog).addEventListener("click", () => dialog.close());
  byId("run-drones").addEventListener("click", () => {
    error.textContent = "";
    dialog.showModal();
    render();
  });

  return (drone, at) => {
    const moment = dronesNow().find((entry) => entry.drone === drone);
    // The first offer gets the focus, and that should not be the loss.
    if (moment && may("operator") && isUnderWay(store.state.summary))
      offer(page, at, `Drone ${drone}`, Object.fromEntries(Object.entries(ordersFor(moment)).reverse()));
  };
}
