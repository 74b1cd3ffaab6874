/** @import { Stroke } from '../../map/pen.js' */
/** @import { Painter } from '../map/paint-plan.js' */
import { droneStroke } from "../map/symbols.js";

/** @type {Stroke} No drone has this colour. */
export const FLOWN = { colour: "#7b1fa2", width: 1.5 };

/**
 * Every logged track. The chosen one stands out, on the path that was planned for it, which a replan may have dropped.
 *
 * @type {Painter}
 */
export function paintFlown(pen, { flown, flightId, hiddenLayers }) {
  if (!flown || hiddenLayers.includes("flown")) return;
  const chosen = flown.flights.find(({ id }) => id === flightId);
  pen.context.globalAlpha = chosen ? 0.3 : 1;
  for (const { track } of flown.flights) {
    pen.trace(track);
    pen.stroke(FLOWN);
  }
  if (!chosen) return;
  if (chosen.planned) {
    pen.trace(chosen.planned.path);
    pen.stroke(droneStroke(chosen.planned.drone, 8));
  }
  pen.context.globalAlpha = 1;
  pen.trace(chosen.track);
  pen.stroke({ ...FLOWN, width: 2.5 });
}
