/** @import { Page, State } from '../state.js' */
import { byId, fill, h, icon } from "../../lib/dom.js";
import { counted, duration, whole } from "../../lib/format.js";
import { may } from "../../lib/session.js";
import { toastError } from "../../lib/toast.js";
import { hasEnded } from "../state.js";
import { pastNow } from "../time/past.js";
import { watchPresent } from "../time/progress.js";
import { isActive } from "../view.js";

/** @typedef {{kind: string, mark?: string, text: string, action?: {label: string, run: () => unknown}}} Status */

/**
 * How planning stands, in a line, with the one thing to do about it.
 *
 * @param {Page} page
 */
export function planStatus(page) {
  const line = byId("plan-status");
  /** @type {{revision: number, totalS: number} | null} the first plan that this search was seen to have */
  let first = null;
  watchPresent(page.store, ["summary", "pinnedVersion"], (state) => {
    const { plan, planning } = state.summary;
    if (planning.state !== "working" || first?.revision !== plan?.revision || plan?.cause === "report") first = plan;
    const gainS = first && plan ? first.totalS - plan.totalS : 0;
    const { kind, mark, text, action } = statusOf(page, state, gainS);
    // A screen reader would read out every rewrite of this live region, and a running count without end.
    line.ariaLive = state.summary.status === "running" && kind === "ready" ? "off" : "polite";
    if (line.dataset.text === text + action?.label) return;
    const wasKind = line.dataset.kind;
    Object.assign(line.dataset, { kind, text: text + action?.label });
    byId("finish").classList.toggle("falling", kind === "improving" && gainS >= 1);
    if (kind === "improving" && wasKind === kind) {
      line.children[1].textContent = text;
      return;
    }
    const button = action && h("button", { class: "link", "data-key": "action", click: action.run }, action.label);
    fill(line, mark ? icon(mark) : h("span", { class: "spinner" }), h("span", {}, text), button);
  });
}

/** @type {(page: Page, state: State, gainS: number) => Status} */
function statusOf({ store, api, catchUp }, state, gainS) {
  const { summary, plan, pinnedVersion } = state;
  const { planning, plan: latest } = summary;
  /** @type {(label: string, request: () => Promise<unknown>) => Status['action']} */
  const asking = (label, request) =>
    may("operator") ? { label, run: () => request().then(catchUp, toastError) } : undefined;
  if (pinnedVersion !== null) {
    const action = { label: "Show the latest", run: () => store.set({ pinnedVersion: null }) };
    return { kind: "past", mark: "history", text: `Looking at version ${pinnedVersion} of ${latest?.version}`, action };
  }
  if (planning.state === "failed") {
    const stale = plan ? ` Version ${plan.version} is shown, and may be out of date.` : "";
    const text = `Planning failed: ${planning.detail?.replace(/\.$/, "")}.${stale}`;
    return { kind: "failed", mark: "warning", text, action: asking("Try again", api.replan) };
  }
  if (planning.state === "working") {
    if (latest?.revision !== summary.revision) return { kind: "working", text: "Planning…" };
    const text = gainS >= 1 ? `Improving: ${duration(gainS)} sooner so far` : "Looking for a better plan…";
    return { kind: "improving", text, action: asking("Stop searching", api.stopSearch) };
  }
  const text = tally(state);
  if (!text) return { kind: "empty", mark: "pin", text: may("operator") ? "Add tasks to get a plan" : "No tasks yet" };
  const canImprove = !hasEnded(summary) && state.view.stops.length > 0;
  return { kind: "ready", mark: "check", text, action: canImprove ? asking("Search more", api.searchMore) : undefined };
}

/** @param {State} state */
function tally(state) {
  const { plan, view, summary } = state;
  const active = view.tasks.map(pastNow(state).stateOf).filter(isActive);
  if (!plan || active.length === 0) return undefined;
  const tasks = counted(active.length, "task");
  if (summary.run) {
    return `Version ${plan.version}: ${whole(active.filter((look) => look === "done").length)} of ${tasks} done`;
  }
  const planned = active.filter((look) => look === "planned").length;
  const share = planned === active.length ? "" : `${whole(planned)} of `;
  return `Version ${plan.version}: ${share}${tasks} from ${counted(view.stops.length, "stop")}`;
}
