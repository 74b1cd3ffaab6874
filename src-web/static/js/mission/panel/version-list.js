/** @import { PlanVersion } from '../../lib/types.js' */
/** @import { Page } from '../state.js' */
import { byId, emptyState, fill, h } from "../../lib/dom.js";
import { duration, moment } from "../../lib/format.js";

/**
 * Every plan made so far, newest first; choosing one puts it on the map.
 *
 * @param {Page} page
 */
export function versionList({ store }) {
  /** @type {(entry: PlanVersion, earlier: PlanVersion | undefined, isLatest: boolean) => HTMLElement} */
  const row = ({ version, createdAt, reason, totalS }, earlier, isLatest) => {
    const isShown = isLatest ? store.state.pinnedVersion === null : store.state.pinnedVersion === version;
    const click = () => store.set({ pinnedVersion: isLatest ? null : version });
    const changeS = earlier ? totalS - earlier.totalS : 0;
    const change = Math.abs(changeS) >= 1 && h("small", {}, `${changeS > 0 ? "+" : "−"}${duration(Math.abs(changeS))}`);
    const title = h("strong", {}, `Version ${version}`, isLatest && h("span", { class: "badge" }, "Latest"));
    return h(
      "button",
      { class: "row version-row", "aria-pressed": String(isShown), "data-key": version, click },
      h("span", { class: "row-text" }, title, h("small", {}, reason), h("small", {}, moment(createdAt))),
      h("span", { class: "time" }, duration(totalS), change),
    );
  };

  store.watch(["versions", "pinnedVersion"], ({ versions }) => {
    const list = byId("versions");
    if (!versions) return fill(list, h("p", { class: "empty" }, h("span", { class: "spinner" }), "Loading…"));
    if (!versions.length) return fill(list, emptyState("history", "No plan yet", "Every plan is kept here."));
    const newestFirst = [...versions].sort((a, b) => b.version - a.version);
    const rows = newestFirst.map((entry, index) => h("li", {}, row(entry, newestFirst[index + 1], index === 0)));
    const { summary, pinnedVersion } = store.state;
    const latest = newestFirst[0].version;
    const other = pinnedVersion ?? latest - 1;
    const href = `/missions/${summary.id}/compare?a=${other}&b=${latest}`;
    const sideBySide =
      other > 0 && h("a", { class: "button more", href }, `Versions ${other} and ${latest} side by side`);
    return fill(list, sideBySide, h("ul", { class: "rows" }, ...rows));
  });
}
