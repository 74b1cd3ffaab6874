// How things look on the map. The legend and the lists draw their samples with the same code.

/** @import { Stroke } from '../../map/pen.js' */
/** @import { TaskState } from '../view.js' */
import { h } from "../../lib/dom.js";
import { strokePath } from "../../map/pen.js";

export const INK = "#1c2b33";
export const DANGER = "#b3261e";
export const PAST = "#87959b";
export const PARKING = "#3b4cca";
/** @type {Stroke} */
export const TRUCK = { colour: INK, width: 3 };
/** @type {Stroke} */
export const COVERAGE = { colour: "rgba(15, 92, 90, 0.45)", width: 1, dash: [4, 4] };

/** Okabe and Ito's colour-blind safe set, less the yellow and the black, which mean urgent and truck. */
const DRONE_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
/** Each further round of the colours takes the next pattern. */
const DRONE_DASHES = [[], [7, 5], [0.5, 4.5], [9, 4, 0.5, 4]];

/**
 * @param {number} drone from 1
 * @returns {Stroke}
 */
export function droneStroke(drone, width = 2) {
  const round = Math.floor((drone - 1) / DRONE_COLOURS.length);
  const colour = DRONE_COLOURS[(drone - 1) % DRONE_COLOURS.length];
  return { colour, width, dash: DRONE_DASHES[round % DRONE_DASHES.length] };
}

/** @typedef {TaskState | 'dropped' | 'lost' | 'urgent' | 'lacking' | 'candidate' | 'added'} SymbolName */
/** @typedef {(context: CanvasRenderingContext2D, x: number, y: number, radius: number, colour: string) => void} Draw */

/**
 * Each state has a shape of its own, so none depends on colour.
 *
 * @type {Record<SymbolName, Draw>}
 */
const SYMBOLS = {
  planned(context, x, y, radius, colour) {
    context.arc(x, y, radius, 0, 2 * Math.PI);
    finish(context, colour, "#fff", radius / 3.5);
  },
  done(context, x, y, radius) {
    context.moveTo(x - radius * 0.9, y);
    context.lineTo(x - radius * 0.25, y + radius * 0.7);
    context.lineTo(x + radius, y - radius * 0.8);
    strokePath(context, { colour: "#fff", width: radius * 0.45 + 2 });
    strokePath(context, { colour: "#2c6e49", width: radius * 0.45 });
  },
  waiting(context, x, y, radius) {
    context.arc(x, y, radius, 0, 2 * Math.PI);
    finish(context, "#fff", INK, radius / 2.5);
  },
  expected(context, x, y, radius) {
    context.arc(x, y, radius, 0, 2 * Math.PI);
    finish(context, "#fff", PAST, radius / 4);
  },
  dropped(context, x, y, radius) {
    context.arc(x, y, radius, 0, 2 * Math.PI);
    strokePath(context, { colour: "#9a6a00", width: 2, dash: [3, 4] });
  },
  lost(context, x, y, radius) {
    context.arc(x, y, radius, 0, 2 * Math.PI);
    finish(context, DANGER, "#fff", 1.5);
    context.beginPath();
    cross(context, x, y, radius * 0.38);
    strokePath(context, { colour: "#fff", width: 2 });
  },
  unserved(context, x, y, radius) {
    polygon(context, x, y + 1, radius + 4.5, 3);
    finish(context, DANGER, "#fff", 1.25);
  },
  cancelled(context, x, y, radius) {
    cross(context, x, y, radius * 0.8);
    strokePath(context, { colour: "#6b7780", width: 1.75 });
  },
  urgent(context, x, y, radius) {
    polygon(context, x, y, radius + 6, 4);
    finish(context, "#f0e442", INK, 1.25);
  },
  lacking(context, x, y, radius) {
    context.roundRect(x - 2 * radius, y - 2 * radius, 4 * radius, 4 * radius, 3);
    finish(context, "#fcebe9", DANGER, 2);
  },
  candidate(context, x, y, radius) {
    context.rect(x - radius * 0.7, y - radius * 0.7, radius * 1.4, radius * 1.4);
    finish(context, "#fff", PARKING, 1.25);
  },
  added(context, x, y, radius) {
    context.rect(x - radius - 1, y - radius - 1, 2 * radius + 2, 2 * radius + 2);
    finish(context, PARKING, "#fff", 1.5);
  },
};

/** @type {(context: CanvasRenderingContext2D, name: SymbolName, at: {x: number, y: number}, radius: number, colour?: string) => void} */
export function drawSymbol(context, name, { x, y }, radius, colour = INK) {
  context.beginPath();
  SYMBOLS[name](context, x, y, radius, colour);
}

/** @type {(context: CanvasRenderingContext2D, x: number, y: number, radius: number, corners: number) => void} */
function polygon(context, x, y, radius, corners) {
  for (let corner = 0; corner < corners; corner++) {
    const angle = (2 * Math.PI * corner) / corners;
    context.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
  }
  context.closePath();
}

/** @type {(context: CanvasRenderingContext2D, x: number, y: number, half: number) => void} */
function cross(context, x, y, half) {
  for (const side of [-half, half]) {
    context.moveTo(x - half, y - side);
    context.lineTo(x + half, y + side);
  }
}

/** @type {(context: CanvasRenderingContext2D, fill: string, colour: string, width: number) => void} */
function finish(context, fill, colour, width) {
  context.fillStyle = fill;
  context.fill();
  strokePath(context, { colour, width });
}

/**
 * A small picture of a symbol or a line.
 *
 * @param {SymbolName | Stroke} look
 * @param {string} [colour] of a planned task
 */
export function swatch(look, colour) {
  const canvas = h("canvas", { class: "swatch", width: 48, height: 48, "aria-hidden": "true" });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(2, 2);
  context.lineCap = "round";
  if (typeof look === "string") {
    drawSymbol(context, look, { x: 12, y: 12 }, look === "urgent" ? 2 : 4.5, colour);
  } else {
    context.moveTo(2, 12);
    context.lineTo(22, 12);
    strokePath(context, look);
  }
  return canvas;
}
