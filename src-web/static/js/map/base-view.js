/** @import { Square } from './base-tiles.js' */

/** The ground that the canvas shows, in the map's pixels: what is on screen and a margin to pan into. */
export class View {
  /**
   * @param {number} zoom
   * @param {{left: number, top: number, width: number, height: number}} frame
   * @param {number} ratio device pixels to a CSS pixel
   */
  constructor(zoom, { left, top, width, height }, ratio) {
    this.zoom = zoom;
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
    this.ratio = ratio;
  }

  /**
   * A square's corner and side on the canvas, in CSS pixels.
   *
   * @param {Square} square
   */
  place({ zoom, x, y }) {
    const side = 256 * 2 ** (this.zoom - zoom);
    return { x: x * side - this.left, y: y * side - this.top, side };
  }

  /**
   * Tiles are made to be shown about 512 pixels wide, which is one zoom below Leaflet's.
   *
   * @param {number} highestZoom
   * @returns {Square[]}
   */
  squares(highestZoom) {
    const zoom = Math.max(0, Math.min(highestZoom, Math.round(this.zoom) - 1));
    const { side } = this.place({ zoom, x: 0, y: 0 });
    const squares = [];
    for (let y = Math.max(0, Math.floor(this.top / side)); y < 2 ** zoom && y * side < this.top + this.height; y++) {
      for (let x = Math.max(0, Math.floor(this.left / side)); x < 2 ** zoom && x * side < this.left + this.width; x++) {
        squares.push({ zoom, x, y });
      }
    }
    return squares;
  }
}
