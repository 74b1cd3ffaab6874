/** @import { Page } from '../state.js' */
/** @import { Past } from '../time/past.js' */
/** @import { StopView } from '../view.js' */
/** @import { Edits } from './edits.js' */
import { h, icon } from "../../lib/dom.js";
import { may } from "../../lib/session.js";
import { toastError } from "../../lib/toast.js";
import { hasEnded } from "../state.js";

/**
 * What can be done with a stop. It can be changed only until the truck reaches it.
 *
 * @type {(page: Page, edits: Edits, stop: StopView, past: Past) => HTMLElement}
 */
export function stopActions({ store }, edits, stop, past) {
  const { summary, pinnedVersion, sortieIndex } = store.state;
  const canChange = may("operator") && !hasEnded(summary) && pinnedVersion === null && !past.hasReached(stop);
  const isLocked = summary.lockedParking.includes(stop.parking);
  const lock = {
    class: "button",
    title: "A locked stop keeps its place in every new plan",
    "data-key": "lock",
    click: () => edits.setLock(stop, !isLocked).catch(toastError),
  };
  const close = {
    class: "button",
    title: "Forbid parking here, and plan again",
    "data-key": "close",
    click: () => edits.addParking("forbidden", { at: stop.at }).catch(toastError),
  };
  return h(
    "div",
    { class: "actions stop-actions" },
    canChange && h("button", lock, icon("lock"), isLocked ? "Unlock" : "Lock"),
    canChange && !isLocked && h("button", close, icon("parking"), "Close this place"),
    h(
      "button",
      { class: "button", "data-export": true, "data-key": "export" },
      icon("download"),
      sortieIndex === null ? "Export stop" : "Export sortie",
    ),
  );
}
