/** @import { Page } from '../state.js' */
import { byId, say } from "../../lib/dom.js";
import { counted, distance, duration, kilometres, whole } from "../../lib/format.js";
import { swatch } from "../map/symbols.js";
import { statusName } from "../wording.js";

/**
 * The mission's name, status and figures.
 *
 * @param {Page} page
 */
export function summary(page) {
  page.store.watch(["summary"], ({ summary: mission }) => {
    const { name, region, fleet, reachM, status } = mission;
    byId("mission").dataset.status = byId("mission-status").dataset.status = status;
    say(byId("mission-status"), statusName(mission));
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

  byId("urgency").prepend(swatch("urgent"));
  page.store.watch(["summary", "pinnedVersion"], ({ summary: { plan }, pinnedVersion }) => {
    const costS = plan?.urgencyCostS ?? 0;
    const hasUrgent = page.store.state.view.tasks.some(({ task, state }) => task.urgent && state === "planned");
    byId("urgency").hidden = !hasUrgent || pinnedVersion !== null;
    const cost = costS >= 1 ? `delay the finish by ${duration(costS)}` : "do not delay the finish";
    say(byId("urgency-cost"), `Urgent tasks ${cost}`);
  });
}
