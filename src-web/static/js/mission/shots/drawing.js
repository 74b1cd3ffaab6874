/** @import { Shot } from '../../lib/types.js' */
import { svg } from "../../lib/dom.js";
import { whole } from "../../lib/format.js";
import { OVERHEAD } from "./patterns.js";

const [WIDTH, HEIGHT] = [400, 200];
/** The view from above. */
const [CENTRE_X, CENTRE_Y, RADIUS] = [96, 108, 66];
/** The view from the side. */
const [THING_X, RIGHT, SKY, GROUND] = [246, 386, 42, 174];
const DOT = 9;

/**
 * What a pattern is drawn around.
 *
 * @typedef {object} Scene
 * @property {number} thingM how tall the thing is
 * @property {number} flyingM the drone's height above the ground
 * @property {number} ringM the distance that the ring stands for
 */

/**
 * A round distance that holds every shot.
 *
 * @param {Shot[]} shots
 */
export const ringFor = (shots) => 10 * Math.ceil(Math.max(30, ...shots.map(({ distanceM }) => distanceM)) / 10);

/** @type {(text: string, x: number, y: number, anchor?: string) => SVGElement} */
const label = (text, x, y, anchor = "middle") => svg("text", { x, y, "text-anchor": anchor }, text);

/** @type {(x: number, y: number, text: string, attributes?: Record<string, number>) => SVGElement} */
const camera = (x, y, text, attributes = {}) =>
  svg("g", { class: "camera", ...attributes }, svg("circle", { cx: x, cy: y, r: DOT }), label(text, x, y + 4));

/**
 * The shots from above and from the side. A dot of the first view has its shot's index as `data-shot`.
 *
 * @type {(shots: Shot[], scene: Scene) => SVGElement[]}
 */
export const drawShots = (shots, scene) => [...fromAbove(shots, scene), ...fromTheSide(shots, scene)];

/** @type {typeof drawShots} */
function fromAbove(shots, { ringM }) {
  const places = shots.map(({ bearingDeg, distanceM }) => {
    const [angle, radius] = [(bearingDeg * Math.PI) / 180, (RADIUS * distanceM) / ringM];
    return [CENTRE_X + radius * Math.sin(angle), CENTRE_Y - radius * Math.cos(angle)];
  });
  return [
    label("From above, north up", CENTRE_X, 16),
    svg("circle", { class: "ring", cx: CENTRE_X, cy: CENTRE_Y, r: RADIUS }),
    label(`The ring is ${whole(ringM)} m out`, CENTRE_X, HEIGHT - 4),
    ...places.map(([x, y]) => svg("path", { class: "aim", d: `M${x} ${y}L${CENTRE_X} ${CENTRE_Y}` })),
    svg("rect", { class: "thing", x: CENTRE_X - 4, y: CENTRE_Y - 4, width: 8, height: 8 }),
    ...places.map(([x, y], index) => camera(x, y, String(index + 1), { "data-shot": index })),
  ];
}

/** @type {typeof drawShots} */
function fromTheSide(shots, { thingM, flyingM, ringM }) {
  // One scale for both directions, so that the angles are the camera's.
  const scale = Math.min((RIGHT - THING_X) / ringM, (GROUND - SKY) / Math.max(flyingM, thingM));
  const [flyingY, topY] = [flyingM, thingM].map((metres) => GROUND - scale * metres);
  /** @param {number} distanceM */
  const x = (distanceM) => THING_X + scale * distanceM;
  const middleX = (THING_X - 40 + WIDTH) / 2;
  return [
    label("From the side", middleX, 16),
    svg("path", { class: "ring", d: `M${THING_X} ${flyingY}H${WIDTH}` }),
    label(`${whole(flyingM)} m`, THING_X - DOT - 4, flyingY + 4, "end"),
    svg("path", {
      class: "thing",
      d: `M${THING_X - 6} ${GROUND}L${THING_X} ${Math.min(topY, GROUND - 4)}L${THING_X + 6} ${GROUND}Z`,
    }),
    svg("path", { class: "ground", d: `M${THING_X - 40} ${GROUND}H${WIDTH}` }),
    label(`The thing is ${whole(thingM)} m tall`, middleX, HEIGHT - 4),
    ...shots.map(({ distanceM, aim }) =>
      svg("path", { class: "aim", d: `M${x(distanceM)} ${flyingY}L${THING_X} ${GROUND - scale * aim * thingM}` }),
    ),
    // Shots at one distance hide each other, so only a lone one has its number.
    ...shots.map(({ distanceM }, index) => {
      const isAlone = shots.filter((other) => other.distanceM === distanceM).length === 1;
      return camera(x(distanceM), flyingY, isAlone ? String(index + 1) : "");
    }),
  ];
}

/**
 * The bearing and distance of the place under a pointer, in the view from above.
 *
 * @type {(drawing: SVGSVGElement, pointer: PointerEvent, ringM: number) => Omit<Shot, 'aim'>}
 */
export function placeUnder(drawing, { clientX, clientY }, ringM) {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(drawing.getScreenCTM()?.inverse());
  const [east, north] = [x - CENTRE_X, CENTRE_Y - y];
  const radius = Math.min(Math.hypot(east, north), 1.3 * RADIUS);
  if (radius < DOT / 2) return { bearingDeg: OVERHEAD.bearingDeg, distanceM: 0 };
  return {
    bearingDeg: (5 * Math.round((Math.atan2(east, north) * 36) / Math.PI) + 360) % 360,
    distanceM: Math.round((ringM * radius) / RADIUS),
  };
}
