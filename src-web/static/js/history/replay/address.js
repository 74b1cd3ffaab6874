/** @import { Replay } from './main.js' */
import { h } from "../../lib/dom.js";
import { pin } from "../../map/create-map.js";
import { reveal } from "../../mission/map/camera.js";
import { replayUrl } from "../record.js";

/** Browsers limit how often a page may change its address. */
const SETTLE_MS = 300;

/**
 * Opens at the moment and the task that the address names, and keeps the moment in it, so that it can be shared.
 *
 * @param {Replay} replay
 */
export function followAddress(replay) {
  const { store, map, surface, record, lengthS } = replay;
  const given = new URLSearchParams(location.search);
  const timeS = Number(given.get("t") || NaN);
  const wanted = store.state.view.tasksById.get(given.get("task") ?? "");
  if (timeS >= 0) store.set({ scrubS: Math.min(timeS, lengthS) });
  if (wanted) {
    reveal(replay, wanted.task.at);
    L.marker(surface.toLatLng(wanted.task.at), { icon: pin("handle", "", 26), interactive: false, keyboard: false })
      .bindTooltip(h("strong", {}, wanted.label), {
        permanent: true,
        direction: "bottom",
        offset: [0, 14],
        className: "task-label",
      })
      .addTo(map);
  }

  let timer = 0;
  store.watch(["scrubS"], ({ scrubS }) => {
    clearTimeout(timer);
    const url = replayUrl(record.summary.id, scrubS, wanted?.task.id);
    timer = window.setTimeout(() => history.replaceState(null, "", url), SETTLE_MS);
  });
}
