/** @import { Page } from '../state.js' */
import { byId } from "../../lib/dom.js";
import { tabs } from "../../lib/tabs.js";

const HEIGHTS = ["peek", "half", "full"];
const SWIPE_PX = 24;

/**
 * The panel's tabs, and its height on a phone, where it is a sheet under the map.
 *
 * @param {Page} page
 */
export function sheet({ store }) {
  const panel = byId("panel");
  const handle = byId("sheet-handle");
  const level = () => HEIGHTS.indexOf(panel.dataset.height ?? "peek");
  /** @param {number} wanted */
  const setLevel = (wanted) => {
    panel.dataset.height = HEIGHTS[Math.max(0, Math.min(HEIGHTS.length - 1, wanted))];
    handle.setAttribute("aria-expanded", String(level() > 0));
  };

  let pressedY = 0;
  let wasSwiped = false;
  handle.addEventListener("pointerdown", (event) => {
    pressedY = event.clientY;
    handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener("pointerup", ({ clientY }) => {
    wasSwiped = Math.abs(clientY - pressedY) > SWIPE_PX;
    if (wasSwiped) setLevel(level() + Math.sign(pressedY - clientY));
  });
  handle.addEventListener("click", ({ detail }) => {
    if (!wasSwiped || detail === 0) setLevel((level() + 1) % HEIGHTS.length);
  });

  const showTab = tabs(byId("tabs"), (tab) => {
    store.set({ tab });
    setLevel(Math.max(1, level()));
  });
  store.watch(["tab"], ({ tab }) => showTab(tab));
  // A selection is read in the list and on the map together; a tool needs all the map it can get.
  store.watch(["stopKey", "taskId"], ({ stopKey, taskId }) => (stopKey ?? taskId) !== null && setLevel(1));
  store.watch(["tool"], ({ tool }) => tool !== "select" && setLevel(0));
}
