/** @import { Zone } from '../../lib/types.js' */
/** @import { Edits } from '../edit/edits.js' */
/** @import { Page } from '../state.js' */
import { byId, fill, h, icon, say } from "../../lib/dom.js";
import { counted, whole } from "../../lib/format.js";
import { latestOnly } from "../../lib/latest.js";
import { toastError } from "../../lib/toast.js";
import { frame } from "../map/camera.js";

/** @type {(page: Page, edits: Edits) => void} */
export function zoneList(page, edits) {
  /** @param {Zone} zone */
  function row(zone) {
    const { id, polygon, marginM = 20 } = zone;
    const show = { type: "button", class: "link", "data-key": `show ${id}`, click: () => frame(page, polygon[0]) };
    const remove = {
      type: "button",
      class: "button square quiet",
      "aria-label": `Remove ${id}`,
      title: "Remove",
      click: () => edits.removeZones([zone]).catch(toastError),
    };
    const margin = h("small", { class: "muted" }, `${whole(marginM)} m margin`);
    return h("li", {}, h("button", show, id), margin, h("button", remove, icon("trash")));
  }
  const zones = () => page.store.state.scenario.noFly ?? [];
  byId("zones-clear").addEventListener("click", () => edits.removeZones(zones()).catch(toastError));
  page.store.watch(["scenario", "tool"], ({ tool }) => {
    if (tool !== "airspace") return;
    byId("zones-clear").hidden = zones().length < 2;
    fill(byId("zones"), ...zones().map(row), zones().length === 0 && h("li", { class: "muted" }, "None yet."));
  });
  zonesAbove(page);
}

/**
 * Tells of the imported zones that wait for a higher ceiling.
 *
 * @param {Page} page
 */
function zonesAbove({ store, api, catchUp }) {
  /** @param {{items: {floorM: number}[]}} above */
  function show({ items }) {
    byId("zones-above").hidden = items.length === 0;
    const lowestM = items.reduce((least, { floorM }) => Math.min(least, floorM), Infinity);
    const when = `from ${whole(Math.floor(lowestM))} m up. Each will bar once the ceiling passes it.`;
    say(byId("zones-above-count"), items.length ? `${counted(items.length, "zone")} above the ceiling, ${when}` : "");
  }
  const ask = latestOnly(show, toastError);
  let askedAt = -1;
  store.watch(["summary", "tool"], ({ summary, tool }) => {
    if (tool === "airspace" && askedAt !== (askedAt = summary.revision)) ask(api.zonesAbove());
  });
  byId("zones-above-clear").addEventListener("click", () => api.removeZonesAbove().then(catchUp).catch(toastError));
}
