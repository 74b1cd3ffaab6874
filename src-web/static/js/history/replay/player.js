/** @import { Replay } from './main.js' */
import { byId, fill, find, h, icon } from "../../lib/dom.js";
import { whole } from "../../lib/format.js";
import { SPEEDS, watchableSpeed } from "../../mission/run/speeds.js";

/** A hidden tab gets no frames, and should not skip ahead when it is shown again. */
const LONGEST_FRAME_MS = 250;

/** @param {Replay} replay */
export function player({ store, lengthS }) {
  const button = byId("play");
  const speed = find("#speed", HTMLSelectElement);
  fill(speed, ...SPEEDS.map((value) => h("option", { value }, `${whole(value)}×`)));
  speed.value = String(watchableSpeed(lengthS));
  let frame = 0;
  /** @type {number | null} */
  let playedS = null;

  /** @param {number} lastMs */
  function advance(lastMs) {
    frame = requestAnimationFrame((nowMs) => {
      const stepMs = Math.max(0, Math.min(nowMs - lastMs, LONGEST_FRAME_MS));
      playedS = Math.min(lengthS, (playedS ?? 0) + (Number(speed.value) * stepMs) / 1000);
      store.set({ scrubS: playedS });
      if (playedS < lengthS) advance(nowMs);
      else pause();
    });
  }

  function play() {
    const { scrubS } = store.state;
    playedS = scrubS === null || scrubS >= lengthS ? 0 : scrubS;
    advance(performance.now());
    label("Pause");
  }

  function pause() {
    cancelAnimationFrame(frame);
    playedS = null;
    label("Play");
  }

  /** @param {string} action */
  function label(action) {
    Object.assign(button, { ariaLabel: action, title: action });
    fill(button, icon(action.toLowerCase()));
  }

  button.addEventListener("click", () => (playedS === null ? play() : pause()));
  // Whoever chooses a moment wants to look at it.
  store.watch(["scrubS"], ({ scrubS }) => playedS !== null && scrubS !== playedS && pause());
}
