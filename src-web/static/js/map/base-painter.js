/** @import { Style } from './base-style.js' */
/** @import { Patch, Tile } from './base-tiles.js' */
/** @import { View } from './base-view.js' */
import { GROUND, OVERHEAD, ROADS, SYMBOLS, widthAt } from "./base-style.js";

const THINNEST_CASED_ROAD = 1.5;
const TUNNEL = " tunnel";

/** @type {WeakMap<Tile, Map<string, Path2D>>} */
const pathsByTile = new WeakMap();

/**
 * Paints everything but the words.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {View} view
 * @param {Patch} patch
 */
export function paintPatch(context, view, { tile, square }) {
  context.save();
  clipTo(context, view.place(square), view.ratio);
  const { x, y, side } = view.place(tile);
  const scale = side / tile.units;
  context.setTransform(scale * view.ratio, 0, 0, scale * view.ratio, x * view.ratio, y * view.ratio);
  context.lineJoin = "round";
  const paths = pathsOf(tile, scale);

  /** @type {(key: string, colour: string | undefined, width: number, dash?: number[]) => void} */
  const stroke = (key, colour, width, dash = []) => {
    const path = paths.get(key);
    if (!path || !colour) return;
    context.strokeStyle = colour;
    context.lineWidth = width / scale;
    context.lineCap = dash.length > 0 ? "butt" : "round";
    context.setLineDash(dash.map((length) => length / scale));
    context.stroke(path);
  };
  /** @param {Style} style */
  const paint = (style) => {
    const path = paths.get(style.kind);
    if (path && style.fill) {
      context.fillStyle = style.fill;
      context.fill(path);
    }
    stroke(style.kind, style.stroke, widthAt(style, view.zoom), style.dash);
  };

  GROUND.forEach(paint);
  // All the edges go under all the surfaces, so that roads flow together at junctions.
  const roads = ROADS.map((style) => ({ ...style, pixels: widthAt(style, view.zoom) }));
  for (const { kind, casing, pixels } of roads) {
    stroke(kind + TUNNEL, casing, Math.min(pixels, 2), [4, 3]);
    stroke(kind, casing, pixels < THINNEST_CASED_ROAD ? pixels : pixels + 1.4);
  }
  for (const road of roads) {
    if (road.pixels >= THINNEST_CASED_ROAD) stroke(road.kind, road.stroke, road.pixels);
  }
  OVERHEAD.forEach(paint);
  context.restore();
}

/**
 * Whole device pixels, or a seam would show between neighbours.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {{x: number, y: number, side: number}} box
 * @param {number} ratio
 */
function clipTo(context, { x, y, side }, ratio) {
  const [left, top, right, bottom] = [x, y, x + side, y + side].map((edge) => Math.round(edge * ratio));
  context.resetTransform();
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
}

/**
 * One path for each kind. Only the symbols depend on the scale, so only they are traced anew.
 *
 * @param {Tile} tile
 * @param {number} scale
 */
function pathsOf(tile, scale) {
  const known = pathsByTile.get(tile);
  /** @type {Map<string, Path2D>} */
  const paths = known ?? new Map();
  pathsByTile.set(tile, paths);
  for (const { kind, tunnel, parts } of tile.features) {
    const symbol = SYMBOLS[kind];
    if (known && !symbol) continue;
    const key = tunnel ? kind + TUNNEL : kind;
    const path = (symbol ? undefined : paths.get(key)) ?? new Path2D();
    paths.set(key, path);
    for (const part of parts) {
      const lines = symbol?.map((line) => line.map((pixels, i) => part[i % 2] + pixels / scale)) ?? [part];
      lines.forEach((line) => trace(path, line));
    }
  }
  return paths;
}

/**
 * A lone point becomes a very short line, which round caps make a dot.
 *
 * @param {Path2D} path
 * @param {number[]} line
 */
function trace(path, line) {
  path.moveTo(line[0], line[1]);
  if (line.length === 2) path.lineTo(line[0] + 0.1, line[1]);
  for (let i = 2; i < line.length; i += 2) path.lineTo(line[i], line[i + 1]);
}
