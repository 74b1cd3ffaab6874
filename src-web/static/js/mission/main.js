/** @import { Page } from './state.js' */
import { byId } from "../lib/dom.js";
import { messageOf } from "../lib/http.js";
import { may } from "../lib/session.js";
import { Store } from "../lib/store.js";
import { regionLayer } from "../map/base-layer.js";
import { createMap } from "../map/create-map.js";
import { earth, plane } from "../map/surface.js";
import { missionApi } from "./api.js";
import { compareView } from "./compare/compare.js";
import { Edits } from "./edit/edits.js";
import { missionMenu } from "./edit/mission-menu.js";
import { taskEditor } from "./edit/task-editor.js";
import { toolbar } from "./edit/toolbar.js";
import { exportDialog } from "./flights/export-dialog.js";
import { mapZonesForm } from "./map-zones/map-zones-form.js";
import { overflownNote } from "./map-zones/overflown-note.js";
import { frameMission } from "./map/camera.js";
import { legend } from "./map/legend.js";
import { markers } from "./map/markers.js";
import { planCanvas } from "./map/plan-canvas.js";
import { vehicles } from "./map/vehicles.js";
import { flightWarnings } from "./panel/flight-warnings.js";
import { levelNote } from "./panel/level-note.js";
import { newsNote } from "./panel/news-note.js";
import { planNotes } from "./panel/plan-notes.js";
import { planStatus } from "./panel/plan-status.js";
import { sheet } from "./panel/sheet.js";
import { stopList } from "./panel/stop-list.js";
import { summary } from "./panel/summary.js";
import { taskList } from "./panel/task-list.js";
import { unservedList } from "./panel/unserved-list.js";
import { versionList } from "./panel/version-list.js";
import { resultsTab } from "./results/results-tab.js";
import { runClock } from "./run/clock.js";
import { runControls } from "./run/controls.js";
import { droneOrders } from "./run/drones.js";
import { shotsDialog } from "./shots/shots-dialog.js";
import { FIRST_CHOICES, firstState } from "./state.js";
import { follow, load } from "./sync.js";
import { timeline } from "./timeline/timeline.js";

const VIEWS = [
  planCanvas,
  markers,
  sheet,
  summary,
  planStatus,
  flightWarnings,
  planNotes,
  newsNote,
  taskList,
  unservedList,
  versionList,
  compareView,
  exportDialog,
  resultsTab,
];
const EDITORS = [
  overflownNote,
  mapZonesForm,
  stopList,
  toolbar,
  taskEditor,
  missionMenu,
  runControls,
  levelNote,
  shotsDialog,
];

async function start() {
  const root = byId("mission");
  const api = missionApi(root.dataset.id ?? "");
  const loaded = await load(api, FIRST_CHOICES);
  const { crs, base, region } = loaded.summary;
  const first = firstState(loaded);
  if (loaded.view.tasks.length === 0 && may("operator")) first.tool = "add";
  const store = new Store(first);
  const surface = crs === "plane" ? plane() : earth(base[0]);
  const map = createMap(byId("map"), surface);
  runClock(store);
  const feed = follow(store, api);
  /** @type {Page} */
  const page = { store, api, surface, map, catchUp: () => feed.catchUp() };

  // The first view is framed around the legend and the timeline, and the other parts need a view to draw in.
  legend(page);
  timeline(page);
  frameMission(page, false);
  if (region) regionLayer(region).addTo(map);
  const edits = new Edits(page);
  for (const mount of VIEWS) mount(page);
  for (const mount of EDITORS) mount(page, edits);
  vehicles(page, droneOrders(page, edits));
  root.ariaBusy = "false";
  store.watch(["isDeleted"], ({ isDeleted }) => {
    if (isDeleted) halt("This mission has been deleted.", false);
  });
}

/**
 * Covers the page with the reason why it cannot go on.
 *
 * @param {string} message
 * @param {boolean} canRetry
 */
function halt(message, canRetry) {
  Object.assign(byId("mission"), { inert: true, ariaBusy: "false" });
  byId("halt").hidden = false;
  byId("halt-message").textContent = message;
  byId("halt-retry").hidden = !canRetry;
}

start().catch((error) => halt(`The mission could not be loaded. ${messageOf(error)}`, true));
