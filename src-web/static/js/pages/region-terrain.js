import { byId, field, fill, find, h, icon } from "../lib/dom.js";
import { formDialog } from "../lib/forms.js";
import { messageOf, request } from "../lib/http.js";
import { toast, toastError } from "../lib/toast.js";

/** @typedef {{tiles: string[], missing: string[]}} Tiles */

const MOST_NAMED = 8;
/** @type {Map<string, HTMLElement>} */
const lines = new Map();
let chosen = "";

/** @param {string} region */
const urlOf = (region) => `/api/regions/${encodeURIComponent(region)}/terrain`;

/** @param {string[]} names */
const listed = (names) =>
  names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "");

const dialog = formDialog("terrain-dialog", async (form) => {
  try {
    for (const file of field(form, "file").files ?? []) {
      const data = new FormData();
      data.set("file", file);
      await request("POST", urlOf(chosen), data);
    }
  } finally {
    await refresh(chosen);
  }
  toast(`Added terrain to ${chosen}`);
});

/** @param {string} region */
async function refresh(region) {
  const line = lines.get(region) ?? h("p");
  try {
    /** @type {Tiles} */
    const { tiles, missing } = await request("GET", urlOf(region));
    const lack = missing.length ? ` · lacks ${listed(missing)}` : "";
    line.textContent = `${tiles.length ? `Terrain: ${listed(tiles)}` : "Terrain unknown"}${lack}`;
    if (region !== chosen) return;
    byId("terrain-missing").textContent = missing.length
      ? `It lacks ${listed(missing)}.`
      : "It has every tile it needs.";
    fill(byId("terrain-tiles"), ...tiles.map((tile) => tileButton(region, tile)));
  } catch (error) {
    line.textContent = messageOf(error);
  }
}

/** @type {(region: string, tile: string) => HTMLElement} */
function tileButton(region, tile) {
  const click = () => request("DELETE", `${urlOf(region)}/${tile}`).then(() => refresh(region), toastError);
  return h("button", { type: "button", class: "button", "aria-label": `Remove ${tile}`, click }, tile, icon("trash"));
}

/**
 * Says which tiles a region has. The line outlives the list, which is built again while any import runs.
 *
 * @param {string} region
 */
export function terrainLine(region) {
  if (!lines.has(region)) {
    lines.set(region, h("p", { class: "muted" }, "Terrain…"));
    void refresh(region);
  }
  return lines.get(region);
}

/** @param {string} region */
export const forgetTerrain = (region) => lines.delete(region);

/** @param {string} region */
export function terrainButton(region) {
  const click = () =>
    dialog.open(() => {
      find("#terrain-name", HTMLElement).textContent = chosen = region;
      void refresh(region);
    });
  const attributes = { class: "button", "aria-label": `Terrain of ${region}`, "data-key": `terrain ${region}`, click };
  return h("button", attributes, icon("terrain"), "Terrain");
}
