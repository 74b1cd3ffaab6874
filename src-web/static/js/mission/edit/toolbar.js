/** @import { Page, Tool } from '../state.js' */
/** @import { Edits } from './edits.js' */
import { byId, find } from "../../lib/dom.js";
import { onMapPick } from "../../map/create-map.js";
import { airspaceTool } from "../airspace/airspace-tool.js";
import { hasEnded, NOTHING_SELECTED } from "../state.js";
import { uploadTool } from "../upload/upload-tool.js";
import { addTool } from "./add-tool.js";
import { areaTool } from "./area-tool.js";
import { drawTool } from "./draw-tool.js";
import { parkingTool } from "./parking-tool.js";
import { selectTool } from "./select-tool.js";

/** @typedef {(page: Page, edits: Edits) => (point: L.LatLng) => void} MapTool sets up, and answers what a pick does */

/**
 * Chooses what a click on the map does, and handles the keys that work anywhere on the page.
 *
 * @param {Page} page
 * @param {Edits} edits
 */
export function toolbar(page, edits) {
  const { store, map } = page;
  const tools = {
    select: selectTool,
    add: addTool,
    draw: drawTool,
    area: areaTool,
    upload: uploadTool,
    airspace: airspaceTool,
    parking: parkingTool,
  };
  /** @param {Tool} tool */
  const choose = (tool) =>
    store.set({ tool, area: [], shape: tool === "draw" ? "line" : "area", ...(tool !== "select" && NOTHING_SELECTED) });

  for (const name of /** @type {Tool[]} */ (Object.keys(tools))) {
    const pick = tools[name](page, edits);
    const button = find(`button[data-tool="${name}"]`, HTMLButtonElement);
    button.addEventListener("click", () => choose(store.state.tool === name ? "select" : name));
    onMapPick(map, (point) => store.state.tool === name && pick(point));
    store.watch(["tool"], ({ tool }) => {
      button.setAttribute("aria-pressed", String(tool === name));
      if (name !== "select") byId(`${name}-tool`).hidden = tool !== name;
    });
  }
  find('button[data-tool="area"]', HTMLButtonElement).hidden = !store.state.summary.region;
  // Task files hold places on the Earth.
  find('button[data-tool="upload"]', HTMLButtonElement).hidden = store.state.summary.crs === "plane";
  for (const button of document.querySelectorAll(".panel-tool [data-done]")) button.addEventListener("click", backOut);

  store.watch(["summary"], ({ summary, tool }) => {
    find(".toolbar", HTMLElement).hidden = hasEnded(summary);
    if (hasEnded(summary) && tool !== "select") choose("select");
  });

  store.watch(["tool"], ({ tool }) => {
    map.getContainer().dataset.tool = tool;
    map.closePopup();
    if (tool === "select") map.doubleClickZoom.enable();
    else map.doubleClickZoom.disable();
  });

  // Leaflet keeps Escape to itself while the map has the focus, so the map's keys are caught on their way down.
  map.getContainer().addEventListener("keydown", ({ key }) => key === "Escape" && backOut(), true);
  document.addEventListener("keydown", (event) => {
    const { key, target, ctrlKey, metaKey, shiftKey } = event;
    if (document.querySelector("dialog[open]") || !(target instanceof Element)) return;
    if (key === "Escape" && !map.getContainer().contains(target)) backOut();
    const isTyping = target.matches('input:not([type="checkbox"])');
    if (key.toLowerCase() === "z" && (ctrlKey || metaKey) && !shiftKey && !isTyping) {
      event.preventDefault();
      edits.undo();
    }
  });

  function backOut() {
    const { tool, taskId } = store.state;
    if (document.activeElement?.closest(".leaflet-popup")) map.getContainer().focus();
    if (document.activeElement?.closest(".tool-card, .panel-tool"))
      find(`button[data-tool="${tool}"]`, HTMLElement).focus();
    map.closePopup();
    if (taskId !== null) store.set({ taskId: null });
    else if (tool !== "select") choose("select");
    else store.set(NOTHING_SELECTED);
  }
}
