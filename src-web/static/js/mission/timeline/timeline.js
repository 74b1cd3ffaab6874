/** @import { Stage } from '../state.js' */
import { byId, fill, find, h } from "../../lib/dom.js";
import { elapsed } from "../../lib/format.js";
import { shownS } from "../time/moment.js";
import { lanes } from "./lanes.js";
import { tickStepS } from "./scale.js";
import { scrubber } from "./scrubber.js";

/** Zooming in ends when this much of the mission fills the chart, or at the largest zoom. */
const LEAST_SPAN_S = 900;
const LARGEST_ZOOM = 128;
/** Of a tick's label, which is left out if the axis would cut it off. */
const CHARACTER_PX = 7;

/**
 * The chart under the map. It zooms and scrolls, so that a sortie can be picked out of a mission of days.
 *
 * @param {Stage} stage
 */
export function timeline(stage) {
  const { store } = stage;
  const [root, scroller, axis, toggle] = ["timeline", "chart-scroller", "scrubber", "lanes-toggle"].map(byId);
  const [zoomIn, zoomOut] = ["#time-in", "#time-out"].map((id) => find(id, HTMLButtonElement));
  const totalS = () => store.state.plan?.totalS || 1;
  const windowPx = () => scroller.clientWidth - axis.offsetLeft;
  /** @param {number} timeS */
  const offsetPx = (timeS) => (timeS / totalS()) * axis.offsetWidth - scroller.scrollLeft;
  /** @param {number | null} timeS */
  const isInView = (timeS) => timeS !== null && offsetPx(timeS) >= 0 && offsetPx(timeS) <= windowPx();
  let zoom = 1;

  function drawAxis() {
    const stepS = tickStepS(totalS(), axis.offsetWidth);
    const ticks = Array.from({ length: Math.floor(totalS() / stepS) + 1 }, (_, index) => {
      const label = elapsed(index * stepS);
      const roomPx = axis.offsetWidth * (1 - (index * stepS) / totalS());
      const tick = h("span", {}, roomPx < label.length * CHARACTER_PX ? "" : label);
      tick.style.left = `${(100 * index * stepS) / totalS()}%`;
      return tick;
    });
    fill(byId("ticks"), ...ticks);
    zoomOut.disabled = zoom === 1;
    zoomIn.disabled = zoom >= LARGEST_ZOOM || totalS() / zoom <= 2 * LEAST_SPAN_S;
  }

  /** @param {number} factor */
  function zoomBy(factor) {
    const middleS = ((scroller.scrollLeft + windowPx() / 2) / axis.offsetWidth) * totalS();
    const centreS = isInView(shownS(store.state)) ? (shownS(store.state) ?? 0) : middleS;
    zoom *= factor;
    root.style.setProperty("--zoom", String(zoom));
    scroller.scrollLeft += offsetPx(centreS) - windowPx() / 2;
    drawAxis();
  }
  zoomIn.addEventListener("click", () => zoomBy(2));
  zoomOut.addEventListener("click", () => zoomBy(0.5));

  /** @param {boolean} isOpen */
  const open = (isOpen) => {
    toggle.ariaExpanded = String(isOpen);
    byId("lanes").hidden = !isOpen;
  };
  toggle.addEventListener("click", () => open(toggle.ariaExpanded !== "true"));
  open(matchMedia("(min-width: 640px) and (min-height: 700px)").matches);

  store.watch(["plan", "summary"], ({ plan, summary }) => (root.hidden = !plan?.stops.length && !summary.run));
  store.watch(["plan"], drawAxis);
  new ResizeObserver(drawAxis).observe(scroller);

  // The chart turns the page after the clock, unless the operator has scrolled away to look at something else.
  let wasInView = true;
  scroller.addEventListener("scroll", () => {
    wasInView = isInView(shownS(store.state));
    find(".chart-marks", HTMLElement).style.setProperty("--scrolled", `${scroller.scrollLeft}px`);
  });
  store.watch(["scrubS"], () => (wasInView = true));
  store.watch(["scrubS", "nowS"], (state) => {
    const timeS = shownS(state);
    if (zoom === 1 || timeS === null || !wasInView || isInView(timeS) || axis.matches(":active")) return;
    scroller.scrollLeft += offsetPx(timeS) - windowPx() / 4;
  });

  lanes(stage);
  scrubber(stage);
}
