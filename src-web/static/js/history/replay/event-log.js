/** @import { LogEntry } from '../record.js' */
/** @import { Replay } from './main.js' */
import { byId, fill, h } from "../../lib/dom.js";
import { elapsed } from "../../lib/format.js";
import { countUpTo } from "../../mission/time/track.js";

const TO_THE_SECOND = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "medium" });

/**
 * Who did what, and when. It follows the moment on show, and choosing an event shows its moment.
 *
 * @param {Replay} replay
 */
export function eventLog({ store, record, log, lengthS }) {
  const told = log.filter(({ data }) => data.change);
  const drafting = told.filter(({ missionS }) => missionS === null);
  const running = told.filter(({ missionS }) => missionS !== null);
  const tookOverS = new Map(record.versions.map(({ version, fromS }) => [version, fromS]));
  /** @param {LogEntry} entry */
  const timeOf = ({ name, missionS, data }) =>
    Math.min(lengthS, (name === "plan" ? tookOverS.get(data.version ?? 0) : null) ?? missionS ?? 0);
  running.sort((a, b) => timeOf(a) - timeOf(b));

  const rows = running.map((entry) => {
    const click = () => store.set({ scrubS: timeOf(entry) });
    return h(
      "button",
      { class: "row event", click },
      h("span", { class: "time" }, elapsed(timeOf(entry))),
      text(entry),
    );
  });
  const before = h("ol", {}, ...drafting.map((entry) => h("li", { class: "row" }, text(entry))));
  const summary = h("summary", { class: "row link" }, `Before the start (${drafting.length})`);
  fill(byId("log"), h("details", {}, summary, before), h("ol", {}, ...rows.map((row) => h("li", {}, row))));

  const times = running.map(timeOf);
  let passed = -1;
  store.watch(["scrubS"], ({ scrubS }) => {
    const count = scrubS === null ? Infinity : countUpTo(times, scrubS);
    if (count === passed) return;
    passed = count;
    rows.forEach((row, index) => {
      row.classList.toggle("ahead", index >= count);
      row.ariaCurrent = index === count - 1 ? "time" : null;
    });
    rows[count - 1]?.scrollIntoView({ block: "nearest" });
  });
}

/** @param {LogEntry} entry */
function text({ name, at, actor, data }) {
  const what = h("span", {}, name === "plan" && h("strong", {}, `Version ${data.version}. `), data.change);
  const who = h("small", {}, `${actor === "roost" ? "Roost" : actor} · ${TO_THE_SECOND.format(new Date(at))}`);
  return h("span", { class: "row-text" }, what, who);
}
