/** @import { FoundFile, Section } from '../results/results-tab.js' */
/** @import { Page } from '../state.js' */
/** @import { Flown, LogApi } from './api.js' */
import { byId, fill, h, say } from "../../lib/dom.js";
import { counted, whole } from "../../lib/format.js";
import { messageOf } from "../../lib/http.js";
import { latestOnly } from "../../lib/latest.js";
import { toastError } from "../../lib/toast.js";
import { logApi } from "./api.js";
import { flightList } from "./flight-list.js";
import { offerNote } from "./offer.js";

/** @type {(page: Page, showTab: () => void) => Section} */
export function logSection(page, showTab) {
  const { store } = page;
  const api = logApi(store.state.summary.id);
  const show = latestOnly(
    /** @param {Flown} flown */
    (flown) => {
      store.set({ flown: flown.flights.length > 0 ? flown : null });
      if (store.state.flown) showTab();
    },
    (error) => Object(error).status !== 404 && toastError(error),
  );

  let shown = "";
  store.watch(["logEvents", "summary"], ({ logEvents, summary }) => {
    // The offer depends on the fleet.
    const edition = JSON.stringify([logEvents, summary.fleet]);
    if (logEvents > 0 && edition !== shown) show(api.list());
    shown = edition;
  });
  store.watch(["flown", "flightId", "summary"], ({ flown }) => {
    if (!flown) return fill(byId("log-lists"));
    const heading = h("h3", {}, "Flights ", h("span", { class: "count" }, whole(flown.flights.length)));
    const list = h("div", {}, heading, flightList(page, api, flown.flights));
    return fill(byId("log-lists"), list, flown.offer && offerNote(page, flown.offer));
  });
  store.watch(["tab"], ({ tab, flightId }) => tab !== "results" && flightId && store.set({ flightId: null }));

  let queue = Promise.resolve();
  return {
    takes: /\.(tlog|csv|gpx|zip)$/i,
    claims: /\.tlog$/i,
    add: (files) => (queue = queue.then(() => addLogs(api, files))),
  };
}

/**
 * One at a time, so that a folder may pass the limit on a request, and a stray file in it stops no other. Never rejects.
 *
 * @type {(api: LogApi, files: FoundFile[]) => Promise<void>}
 */
async function addLogs(api, files) {
  const status = byId("log-status");
  const notes = [];
  let [found, added] = [0, 0];
  fill(byId("log-faults"));
  for (const [done, { file }] of files.entries()) {
    say(status, `Reading the flight logs: ${whole(done + 1)} of ${whole(files.length)}`);
    try {
      for (const taken of (await api.add(file)).logs) {
        found += taken.flights;
        added += taken.added;
        notes.push(...taken.notes.map((note) => h("p", { class: "note warning" }, `${taken.log}: ${note}`)));
      }
    } catch (error) {
      const message = messageOf(error);
      const named = message.includes(`${file.name}: `) ? message : `${file.name}: ${message}`;
      notes.push(h("p", { class: "form-error", role: "alert" }, named));
    }
  }
  fill(byId("log-faults"), ...notes);
  say(
    status,
    `Added ${counted(added, "flight")}${found > added ? `; ${whole(found - added)} had been added before` : ""}.`,
  );
}
