/** @import { Desk } from './cards.js' */
import { byId, emptyState, fill, h, say } from "../lib/dom.js";
import { counted, sentence, timeOfDay } from "../lib/format.js";
import { messageOf } from "../lib/http.js";
import { may } from "../lib/session.js";
import { Store } from "../lib/store.js";
import { earth, plane } from "../map/surface.js";
import { missionApi } from "../mission/api.js";
import { warningsText } from "../mission/panel/flight-warnings.js";
import { FIRST_CHOICES, firstState } from "../mission/state.js";
import { follow, load } from "../mission/sync.js";
import { statusName } from "../mission/wording.js";
import { departure, droneCard, stopCard } from "./cards.js";
import { fileForm } from "./file-form.js";
import { FlightFiles } from "./flight-files.js";
import { SortiesInHand } from "./in-hand.js";
import { questions } from "./questions.js";
import { Reporter } from "./reporter.js";
import { told } from "./wording.js";

async function start() {
  const api = missionApi(byId("crew").dataset.id ?? "");
  const store = new Store(firstState(await load(api, FIRST_CHOICES)));
  const feed = follow(store, api);
  const reporter = new Reporter(store, api, () => feed.catchUp());
  const inHand = new SortiesInHand(store.state.summary.id);
  const files = new FlightFiles(store.state.summary.id, api, () => reporter.onChange());
  const form = fileForm(store.state.summary.id, () => reporter.onChange());
  const asking = questions(reporter);
  const surface = store.state.summary.crs === "plane" ? plane() : earth();
  /** @param {number} missionS */
  const clock = (missionS) => timeOfDay(Date.parse(store.state.summary.run?.startedAt ?? "") + 1000 * missionS);

  byId("undo").addEventListener("click", () => reporter.isResting || reporter.undo());
  reporter.onChange = () => {
    const [{ state }, now] = [store, reporter.progress];
    showStanding(reporter, clock);
    const over = overWith(state, now);
    const stop = over || state.summary.crs === "plane" ? undefined : state.view.stops[(now?.truck.stop ?? 0) - 1];
    const launchAltitudeM = form.showAt(stop?.parking);
    if (over || !now) return fill(byId("cards"), over);
    files.follow(state, now.truck.stop, launchAltitudeM);
    if (state.plan) inHand.follow(state.plan, now.truck.stop);
    const desk = { state, now, surface, clock, reporter, inHand, files, ...asking };
    const drones = now.truck.stop ? now.drones.map((entry) => droneCard(desk, entry)) : [];
    return fill(byId("cards"), stopCard(desk), ...drones, departure(desk));
  };
  reporter.onChange();
}

/**
 * What lies around the cards: the mission's status, the last change of plan and the last tap.
 *
 * @type {(reporter: Reporter, clock: Desk['clock']) => void}
 */
function showStanding({ store, outbox, lastReport, isResting }, clock) {
  const { summary, news } = store.state;
  const { taps, isStuck } = outbox.store.state;
  byId("mission-status").dataset.status = summary.status;
  say(byId("mission-status"), statusName(summary));
  say(byId("mission-name"), summary.name);
  const stale = summary.planning.state === "failed" ? "Planning has failed, so this plan may be out of date." : "";
  say(byId("flight-warnings"), [warningsText(store.state), stale].filter(Boolean).join("\n"));
  say(byId("crew-news"), news && news.cause.cause !== "report" ? sentence(news.cause.reason) : "");
  const when = may("operator") ? "the connection is back" : "an operator logs in on it";
  const saved = `${counted(taps.length, "tap")} saved on this phone, to be sent when ${when}.`;
  say(byId("unsent"), isStuck && taps.length ? saved : "");
  byId("sending").hidden = isStuck || taps.length === 0;
  byId("last-tap").hidden = !lastReport || summary.status === "aborted";
  byId("undo").ariaDisabled = String(isResting);
  say(byId("last-tap-text"), lastReport ? `${told(lastReport)} · ${clock(lastReport.atS)}` : "");
}

/**
 * Why there is nothing to report, if that is so.
 *
 * @type {(state: Desk['state'], now: Desk['now'] | null) => HTMLElement | null}
 */
function overWith({ summary, isDeleted }, now) {
  if (isDeleted) return emptyState("warning", "This mission has been deleted");
  if (summary.status === "draft")
    return emptyState("truck", "Not started yet", "This page comes alive when the mission is started as a field run.");
  if (!now) return emptyState("play", "This is a rehearsal", "It runs on its own clock, and takes no reports.");
  if (summary.status === "aborted")
    return emptyState("warning", "Mission aborted", "Land the drones and return to base.");
  if (now.truck.state === "home") {
    const unserved = summary.plan?.unserved ? `, ${summary.plan.unserved} unserved` : "";
    return emptyState("check", "Mission complete", `${counted(now.visited.length, "task")} visited${unserved}.`);
  }
  return null;
}

start().catch((error) => {
  const retry = h("a", { href: location.pathname }, "Try again");
  fill(byId("cards"), emptyState("warning", "The mission could not be loaded", `${messageOf(error)} `, retry));
});
