/** @import { Position } from '../lib/types.js' */
/** @import { Surface } from './surface.js' */
/** @typedef {{colour: string, width: number, dash?: number[]}} Stroke */

const CIRCLE_CORNERS = 96;
const SYMBOL_PX = 16;

/** Draws things given in the mission's own positions on a canvas. */
export class Pen {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {L.Point} size
   * @param {Surface} surface
   * @param {(at: Position) => L.Point} project
   */
  constructor(context, size, surface, project) {
    this.context = context;
    this.surface = surface;
    this.project = project;
    this.bounds = L.bounds([-SYMBOL_PX, -SYMBOL_PX], [size.x + SYMBOL_PX, size.y + SYMBOL_PX]);
    context.lineJoin = "round";
    context.lineCap = "round";
  }

  /**
   * @param {Position} near
   * @param {number} metres
   */
  pixels(near, metres) {
    return this.project(near).distanceTo(this.project(this.surface.offset(near, 0, metres)));
  }

  /**
   * Starts a path along the positions, less what is too fine to see.
   *
   * @param {Position[]} positions
   * @returns {L.Point[]} its corners; none if it is out of sight
   */
  trace(positions) {
    const points = positions.map(this.project);
    this.context.beginPath();
    if (points.length === 0 || !this.bounds.intersects(L.bounds(points))) return [];
    const corners = L.LineUtil.simplify(points, 0.3);
    for (const { x, y } of corners) this.context.lineTo(x, y);
    return corners;
  }

  /**
   * Starts a path of closed rings, to be filled by the even-odd rule.
   *
   * @param {Position[][]} rings
   */
  traceRings(rings) {
    this.context.beginPath();
    for (const ring of rings) {
      const [first, ...rest] = ring.map(this.project);
      this.context.moveTo(first.x, first.y);
      for (const { x, y } of rest) this.context.lineTo(x, y);
      this.context.closePath();
    }
  }

  /**
   * Starts a path that is a circle on the ground, whatever the projection makes of it.
   *
   * @param {Position} centre
   * @param {number} radiusM
   */
  traceCircle(centre, radiusM) {
    const ring = Array.from({ length: CIRCLE_CORNERS + 1 }, (_, corner) => {
      const angle = (2 * Math.PI * corner) / CIRCLE_CORNERS;
      return this.surface.offset(centre, radiusM * Math.sin(angle), radiusM * Math.cos(angle));
    });
    this.trace(ring);
  }

  /** @param {Stroke} stroke */
  stroke(stroke) {
    strokePath(this.context, stroke);
  }

  /**
   * @param {string} colour
   * @param {CanvasFillRule} [rule]
   */
  fill(colour, rule = "nonzero") {
    this.context.fillStyle = colour;
    this.context.fill(rule);
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Stroke} stroke
 */
export function strokePath(context, { colour, width, dash = [] }) {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dash);
  context.stroke();
}
