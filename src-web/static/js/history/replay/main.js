/** @import { Plan, Run } from '../../lib/types.js' */
/** @import { Stage } from '../../mission/state.js' */
/** @import { LogEntry, MissionRecord } from '../record.js' */
import { byId } from "../../lib/dom.js";
import { moment } from "../../lib/format.js";
import { tabs } from "../../lib/tabs.js";
import { frame } from "../../mission/map/camera.js";
import { legend } from "../../mission/map/legend.js";
import { vehicles } from "../../mission/map/vehicles.js";
import { stillState } from "../../mission/state.js";
import { timeline } from "../../mission/timeline/timeline.js";
import { loadLog, loadRecord } from "../record.js";
import { showStatus, startPage, stillStage } from "../stage.js";
import { followAddress } from "./address.js";
import { eventLog } from "./event-log.js";
import { player } from "./player.js";
import { report } from "./report.js";
import { rewind } from "./rewind.js";

/**
 * What every part of the page is given. The store's `scrubS` is the moment on show.
 *
 * @typedef {Stage & {record: MissionRecord, run: Run, log: LogEntry[], planned: Plan, flown: Plan, lengthS: number}} Replay
 */

startPage(async (id) => {
  const [record, log] = await Promise.all([loadRecord(id), loadLog(id)]);
  const { summary, scenario, versions } = record;
  const { run } = summary;
  if (!run) return "This mission has not been started, so there is nothing to replay yet.";
  if (!run.startVersion) return "This mission has had no plan, so there is nothing to replay.";
  const [planned, flown] = await Promise.all(
    [run.startVersion, versions[versions.length - 1].version].map(record.plan),
  );
  const lengthS = summary.status === "completed" ? Math.max(run.nowS, flown.totalS) : run.nowS;

  showStatus(summary);
  byId("started").textContent = moment(run.startedAt);
  const showTab = tabs(byId("tabs"), (name) => {
    showTab(name);
    // On a phone, the panel scrolls as a whole.
    byId("tabs")
      .closest(".panel")
      ?.scrollBy(0, byId("tabs").getBoundingClientRect().top - byId("timeline").getBoundingClientRect().bottom);
  });
  showTab("log");
  const stage = stillStage(byId("map"), stillState(summary, scenario, flown), legend, timeline);
  /** @type {Replay} */
  const replay = { ...stage, record, run, log, planned, flown, lengthS };
  // An aborted mission flew less than the replay will show as planned.
  if (summary.status === "aborted") frame(stage, [summary.base, ...placesOf(planned), ...placesOf(flown)], false);
  vehicles(stage);
  for (const mount of [followAddress, rewind, player, eventLog, report]) mount(replay);
  return undefined;
});

/** @param {Plan} plan */
const placesOf = ({ stops }) =>
  stops.flatMap(({ sorties }) => sorties.flatMap(({ waypoints }) => waypoints.map(({ at }) => at)));
