/** @import { Page, State } from '../state.js' */
import { byId, fill, h, icon } from "../../lib/dom.js";
import { counted, distance, duration, kilometres, whole } from "../../lib/format.js";
import { toastError } from "../../lib/toast.js";

/**
 * The mission's name, its figures and how planning stands.
 *
 * @param {Page} page
 */
export function summary(page) {
  page.store.watch(["summary"], ({ summary: { name, region, fleet, reachM } }) => {
    document.title = `${name} · Roost`;
    byId("mission-name").textContent = name;
    const facts = [region ?? "No roads", counted(fleet.drones, "drone"), `reach ${distance(reachM)}`];
    byId("mission-facts").textContent = facts.join(" · ");
  });

  page.store.watch(["plan"], ({ plan }) => {
    const shown = plan?.stops.length ? plan : null;
    byId("finish").textContent = shown ? duration(shown.totalS) : "–";
    byId("truck-distance").textContent = shown ? kilometres(shown.truckM) : "–";
    byId("flight-distance").textContent = shown ? kilometres(shown.droneM) : "–";
    byId("batteries").textContent = shown ? whole(shown.stops.flatMap(({ sorties }) => sorties).length) : "–";
  });

  const status = byId("plan-status");
  page.store.watch(["summary", "view", "pinnedVersion"], (state) => {
    const { kind, mark, text, action } = planStatus(page, state);
    // A screen reader would read out every rewrite of this live region, changed or not.
    if (status.dataset.text === text) return;
    Object.assign(status.dataset, { kind, text });
    const button = action && h("button", { class: "link", click: action.run }, action.label);
    fill(status, mark ? icon(mark) : h("span", { class: "spinner" }), h("span", {}, text), button);
  });
}

/**
 * @param {Page} page
 * @param {State} state
 * @returns {{kind: string, mark?: string, text: string, action?: {label: string, run: () => unknown}}}
 */
function planStatus({ store, api, catchUp }, { summary: { planning, plan: latest }, plan, view, pinnedVersion }) {
  if (pinnedVersion !== null) {
    const action = { label: "Show the latest", run: () => store.set({ pinnedVersion: null }) };
    return { kind: "past", mark: "history", text: `Looking at version ${pinnedVersion} of ${latest?.version}`, action };
  }
  if (planning.state === "failed") {
    const action = { label: "Try again", run: () => api.replan().then(catchUp, toastError) };
    const stale = plan ? ` Version ${plan.version} is shown, and may be out of date.` : "";
    return {
      kind: "failed",
      mark: "warning",
      text: `Planning failed: ${planning.detail?.replace(/\.$/, "")}.${stale}`,
      action,
    };
  }
  if (planning.state === "working") return { kind: "working", text: "Planning…" };
  const active = view.tasks.filter(({ state }) => state !== "cancelled");
  if (!plan || active.length === 0) return { kind: "empty", mark: "pin", text: "Add tasks to get a plan" };
  const planned = active.filter(({ state }) => state === "planned").length;
  const share = planned === active.length ? "" : `${whole(planned)} of `;
  const text = `Version ${plan.version}: ${share}${counted(active.length, "task")} from ${counted(view.stops.length, "stop")}`;
  return { kind: "ready", mark: "check", text };
}
