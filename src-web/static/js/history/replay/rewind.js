/** @import { PlanVersion } from '../../lib/types.js' */
/** @import { Replay } from './main.js' */
import { byId, fill, h } from "../../lib/dom.js";
import { counted, duration } from "../../lib/format.js";
import { toastError } from "../../lib/toast.js";
import { hasEnded } from "../../mission/state.js";
import { countUpTo } from "../../mission/time/track.js";
import { viewOf } from "../../mission/view.js";
import { compareUrl } from "../record.js";
import { newsTimes, scenarioAt, versionAt } from "./known.js";

/**
 * Keeps on the map the plan and the tasks as they were known at the moment on show, and says which plan that is.
 *
 * @param {Replay} replay
 */
export function rewind({ store, record, run, log, lengthS }) {
  const news = newsTimes(record.scenario, log, record.versions);
  const wantedS = () => store.state.scrubS ?? Infinity;
  const wantedState = () => (store.state.scrubS === null ? -1 : countUpTo(news, wantedS()));
  let shownState = NaN;
  let isLoading = false;

  /** One plan is loaded at a time, so a drag across a thousand versions asks for few of them. */
  async function catchUp() {
    if (isLoading) return;
    isLoading = true;
    try {
      while (shownState !== wantedState()) {
        shownState = wantedState();
        await show(wantedS());
      }
    } catch (error) {
      shownState = NaN;
      fill(byId("in-force"), h("strong", { class: "danger-text" }, "The plan for this moment could not be loaded."));
      toastError(error);
    }
    isLoading = false;
  }

  /** @param {number} timeS */
  async function show(timeS) {
    const version = versionAt(record.versions, timeS);
    const plan = await record.plan(version.version);
    const scenario = scenarioAt(record.scenario, log, timeS);
    const losses = run.losses.filter(({ atS }) => atS <= timeS);
    // The timeline spans the plan's length. Were that each version's own, it would stretch under the scrubber.
    store.set({ plan: { ...plan, totalS: lengthS }, scenario, view: viewOf(scenario, plan, losses) });
    fill(byId("in-force"), ...(timeS === Infinity ? overview() : caption(version, scenario.tasks.length)));
  }

  function overview() {
    const last = record.versions[record.versions.length - 1].version;
    const name = hasEnded(record.summary)
      ? `The whole mission, as ${run.mode === "field" ? "flown" : "rehearsed"}`
      : "The mission so far";
    const link = last > run.startVersion && compareLink(run.startVersion, last, "Compare with the first plan");
    return [h("strong", {}, name), h("span", {}, "Play it, or choose a moment on the timeline or in the log."), link];
  }

  /** @type {(version: PlanVersion, tasks: number) => (HTMLElement | false)[]} */
  const caption = ({ version, reason, totalS }, tasks) => [
    h("strong", {}, `Version ${version} · ${counted(tasks, "task")} · finish at ${duration(totalS)}`),
    h("span", { title: reason }, version === run.startVersion ? "The plan that the mission set out with" : reason),
    version > run.startVersion && compareLink(version - 1, version, "Compare with the version before"),
  ];

  /** @type {(a: number, b: number, label: string) => HTMLElement} */
  const compareLink = (a, b, label) => h("a", { href: compareUrl(record.summary.id, a, b) }, label);

  store.watch(["scrubS"], catchUp);
}
