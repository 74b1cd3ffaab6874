/**
 * @typedef {{x: number, y: number, angle: number}} Anchor a label's middle, and its turn from level in radians
 */

const CELL = 4;
const GAP = 4;
const REPEAT_DISTANCE = 280;
const SLIDE = 18;

/** Keeps track of where labels lie, so that no two touch and none is cut by the edge. */
export class LabelRoom {
  /** @type {Map<string, Anchor[]>} */
  #placed = new Map();

  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    this.columns = Math.floor(width / CELL);
    this.rows = Math.floor(height / CELL);
    this.taken = new Uint8Array(this.columns * this.rows);
  }

  /**
   * Takes the room for a label, unless it is not free or the same words stand nearby.
   *
   * @param {string} text
   * @param {Anchor} anchor
   * @param {number} width
   * @param {number} height
   */
  claim(text, anchor, width, height) {
    const twins = this.#placed.get(text) ?? [];
    if (twins.some(({ x, y }) => Math.hypot(x - anchor.x, y - anchor.y) < REPEAT_DISTANCE)) return false;
    const [cos, sin] = [Math.cos(anchor.angle), Math.sin(anchor.angle)];
    const cells = [];
    for (let along = -width / 2 - GAP; along <= width / 2 + GAP; along += CELL / 2) {
      for (let across = -height / 2 - GAP; across <= height / 2 + GAP; across += CELL / 2) {
        const column = Math.floor((anchor.x + along * cos - across * sin) / CELL);
        const row = Math.floor((anchor.y + along * sin + across * cos) / CELL);
        if (column < 0 || column >= this.columns || this.taken[row * this.columns + column] !== 0) return false;
        cells.push(row * this.columns + column);
      }
    }
    for (const cell of cells) this.taken[cell] = 1;
    this.#placed.set(text, [...twins, anchor]);
    return true;
  }
}

/**
 * Where a line runs straight enough to carry upright words of this width, from its middle outwards.
 *
 * @param {number[]} line x, y, x, y…
 * @param {number} width
 * @returns {Anchor[]}
 */
export function anchorsAlong(line, width) {
  const distances = [0];
  for (let i = 2; i < line.length; i += 2) {
    distances.push(distances[i / 2 - 1] + Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]));
  }
  /** @param {number} distance */
  const pointAt = (distance) => {
    let end = 1;
    while (end < distances.length - 1 && distances[end] < distance) end++;
    const share = (distance - distances[end - 1]) / (distances[end] - distances[end - 1] || 1);
    return [0, 1].map((axis) => line[2 * end - 2 + axis] * (1 - share) + line[2 * end + axis] * share);
  };
  const length = distances[distances.length - 1];
  const anchors = [];
  for (let slide = 0; 2 * Math.abs(slide) + width <= length; slide = slide > 0 ? -slide : SLIDE - slide) {
    const [from, middle, to] = [-0.5, 0, 0.5].map((share) => pointAt(length / 2 + slide + share * width));
    const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const [east, south] = [to[0] - from[0], to[1] - from[1]];
    if (Math.hypot(east, south) > 0.97 * width && Math.hypot(middle[0] - x, middle[1] - y) < 4) {
      anchors.push({ x: (x + middle[0]) / 2, y: (y + middle[1]) / 2, angle: Math.atan(south / east) });
    }
  }
  return anchors;
}
