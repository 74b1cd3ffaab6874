// Capture patterns. Nothing here touches the page.

/** @import { Capture, Shot } from '../../lib/types.js' */
import { counted, sentence } from "../../lib/format.js";

export const MOST_SHOTS = 24;

/** The drone faces north, which is then at the top of the picture. */
export const OVERHEAD = { bearingDeg: 180, distanceM: 0, aim: 0.5 };
const SIDE_M = 50;

/** @type {Record<string, Shot[]>} as the server has them */
const NAMED = {
  none: [],
  overhead: [OVERHEAD],
  around: [...[0, 90, 180, 270].map((bearingDeg) => ({ bearingDeg, distanceM: SIDE_M, aim: 0.5 })), OVERHEAD],
};

/** @type {(capture?: Capture) => Shot[]} */
export const shotsOf = (capture = "none") => (typeof capture === "string" ? NAMED[capture] : capture.shots);

/** @type {(capture: Capture) => string} */
export const captureName = (capture) =>
  typeof capture === "string" ? sentence(capture) : `Own, ${counted(capture.shots.length, "shot")}`;

/**
 * A shot to add: like the last from the side, in the middle of the widest gap between those.
 *
 * @type {(shots: Shot[]) => Shot}
 */
export function nextShot(shots) {
  const sides = shots.filter(({ distanceM }) => distanceM > 0);
  if (sides.length === 0) return NAMED.around[0];
  const bearings = sides.map(({ bearingDeg }) => bearingDeg % 360).sort((a, b) => a - b);
  const gaps = bearings.map((fromDeg, index) => (bearings[index + 1] ?? bearings[0] + 360) - fromDeg);
  const widest = gaps.indexOf(Math.max(...gaps));
  return { ...sides[sides.length - 1], bearingDeg: Math.round(bearings[widest] + gaps[widest] / 2) % 360 };
}
