/** @import { Region } from '../lib/types.js' */
import { byId, emptyState, field, fill, find, h, icon } from "../lib/dom.js";
import { whole } from "../lib/format.js";
import { formDialog, onSubmit } from "../lib/forms.js";
import { request, upload } from "../lib/http.js";
import { LiveFeed } from "../lib/live.js";
import { may } from "../lib/session.js";
import { toast } from "../lib/toast.js";
import { earth } from "../map/surface.js";
import { forgetTerrain, terrainButton, terrainLine } from "./region-terrain.js";

/** @type {Region[]} */
let regions = [];
let nameToRemove = "";

const feed = new LiveFeed("/api/regions/events", ["regions"], async () => {
  /** @type {{items: Region[]}} */
  const { items } = await request("GET", "/api/regions");
  const wereImporting = regions.filter(({ state }) => state === "importing").map(({ name }) => name);
  for (const { name, state } of items) {
    if (state === "ready" && wereImporting.includes(name)) toast(`${name} is ready`);
    if (state !== "ready") forgetTerrain(name);
  }
  regions = items;
  const nothing = emptyState("map", "No regions yet", may("administrator") && "Add one below to plan on its roads.");
  fill(byId("regions"), items.length ? h("ul", { class: "records" }, ...items.map(regionRow)) : nothing);
});

const removeDialog = formDialog("remove-dialog", async () => {
  await request("DELETE", `/api/regions/${encodeURIComponent(nameToRemove)}`);
  toast(`Removed ${nameToRemove}`);
  await feed.catchUp();
});

/** @param {Region} region */
function regionRow(region) {
  const { name, state } = region;
  const askToRemove = () => removeDialog.open(() => (byId("remove-name").textContent = nameToRemove = name));
  const remove = { class: "button quiet", "aria-label": `Remove ${name}`, "data-key": `remove ${name}` };
  const start = { class: "button", href: `/missions/new?region=${encodeURIComponent(name)}`, "data-key": name };
  const title = h("h2", {}, name, region.fictional && h("span", { class: "badge fictional" }, "Fictional"));
  return h(
    "li",
    { class: "record", "data-state": state },
    h("div", { class: "record-main" }, title, ...standing(region), state === "ready" && terrainLine(name)),
    h(
      "div",
      { class: "actions" },
      state === "ready" && may("operator") && h("a", start, icon("plus"), "New mission"),
      state === "ready" && may("administrator") && terrainButton(name),
      state !== "importing" &&
        may("administrator") &&
        h("button", { ...remove, click: askToRemove }, icon("trash"), "Remove"),
    ),
  );
}

/** @param {Region} region */
function standing({ name, state, step, share, detail, bounds }) {
  if (state === "failed") return [h("p", { class: "danger-text", role: "alert" }, `Import failed: ${detail}`)];
  if (state === "importing" || !bounds) {
    const bar = h("progress", { value: share || undefined, "aria-label": `Import of ${name}` });
    return [h("p", { class: "muted" }, `${step ?? "Waiting"}…`), bar];
  }
  const [west, south, east, north] = bounds;
  const [lon, lat] = [(west + east) / 2, (south + north) / 2];
  const widthKm = earth().metres([west, lat], [east, lat]) / 1000;
  const heightKm = earth().metres([lon, south], [lon, north]) / 1000;
  const place = `${Math.abs(lat).toFixed(2)}° ${lat < 0 ? "S" : "N"}, ${Math.abs(lon).toFixed(2)}° ${lon < 0 ? "W" : "E"}`;
  return [h("p", { class: "muted" }, `Ready · ${whole(widthKm)} × ${whole(heightKm)} km around ${place}`)];
}

const uploadForm = find("#upload-region", HTMLFormElement);
onSubmit(uploadForm, async () => {
  const form = new FormData(uploadForm);
  if (!field(uploadForm, "name").value.trim()) form.delete("name");
  await upload("/api/regions", form, (share) => (find("progress", HTMLProgressElement, uploadForm).value = share));
  uploadForm.reset();
  await feed.catchUp();
});

const downloadForm = find("#download-region", HTMLFormElement);
onSubmit(downloadForm, async () => {
  await request("POST", "/api/regions", { geofabrik: field(downloadForm, "geofabrik").value.trim() });
  downloadForm.reset();
  await feed.catchUp();
});
