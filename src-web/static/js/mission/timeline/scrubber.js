/** @import { Stage } from '../state.js' */
/** @import { Moment } from '../time/moment.js' */
import { byId, say } from "../../lib/dom.js";
import { counted, duration, elapsed } from "../../lib/format.js";
import { shownS } from "../time/moment.js";
import { watchMoment } from "../time/shown.js";
import { afterKey, tickStepS } from "./scale.js";

const KEY_STEPS_A_TICK = 10;

/**
 * The time axis as a slider: dragged, or moved by keys, it shows the mission at any moment.
 *
 * @param {Stage} stage
 */
export function scrubber(stage) {
  const { store } = stage;
  const slider = byId("scrubber");
  const release = byId("scrub-release");
  const totalS = () => store.state.plan?.totalS ?? 0;
  /** @param {number} timeS */
  const scrubTo = (timeS) => store.set({ scrubS: Math.max(0, Math.min(totalS(), timeS)) });

  /** @param {PointerEvent} event */
  function drag({ clientX, pointerId }) {
    if (!slider.hasPointerCapture(pointerId)) return;
    const { left, width } = slider.getBoundingClientRect();
    scrubTo(((clientX - left) / width) * totalS());
  }
  slider.addEventListener("pointermove", drag);
  slider.addEventListener("pointerdown", (event) => {
    slider.setPointerCapture(event.pointerId);
    drag(event);
  });
  slider.addEventListener("keydown", (event) => {
    if (event.key === "Escape") store.set({ scrubS: null });
    const stepS = tickStepS(totalS(), slider.offsetWidth) / (event.shiftKey ? 1 : KEY_STEPS_A_TICK);
    const arrivalsS = store.state.view.stops.map(({ arriveS }) => arriveS);
    const wantedS = afterKey(event.key, { timeS: shownS(store.state) ?? 0, stepS, totalS: totalS(), arrivalsS });
    if (wantedS === undefined) return;
    event.preventDefault();
    scrubTo(wantedS);
  });
  release.addEventListener("click", () => {
    store.set({ scrubS: null });
    slider.focus({ preventScroll: true });
  });

  const [head, present, clock, doing] = ["playhead", "present", "clock", "clock-doing"].map(byId);
  watchMoment(stage, (moment) => {
    const { scrubS, nowS } = store.state;
    const timeS = shownS(store.state) ?? 0;
    head.hidden = !moment;
    head.style.left = `${Math.min(100, (100 * timeS) / (totalS() || 1))}%`;
    present.style.width = `${Math.min(100, (100 * (nowS ?? 0)) / (totalS() || 1))}%`;
    release.hidden = scrubS === null;
    say(release, nowS === null ? "Whole plan" : "Back to now");
    say(clock, moment ? elapsed(timeS) : "");
    say(doing, moment ? summed(moment) : "Drag along the times to see any moment");
    // A screen reader would read out every tick of a running clock.
    if (scrubS === null && document.activeElement === slider) return;
    Object.assign(slider, { ariaValueNow: Math.round(timeS), ariaValueMax: Math.round(totalS()) });
    slider.ariaValueText = moment ? `${duration(timeS)}. ${summed(moment)}` : "The whole plan";
  });
}

/** @param {Moment} moment */
function summed({ truck, drones }) {
  if (truck.doing === "home") return "At base";
  if (truck.doing === "driving") return truck.stop ? `Driving to stop ${truck.stop.number}` : "Driving back to base";
  const flying = drones.filter(({ doing }) => doing === "flying").length;
  return `At stop ${truck.stop?.number}${flying ? `, ${counted(flying, "drone")} flying` : ""}`;
}
