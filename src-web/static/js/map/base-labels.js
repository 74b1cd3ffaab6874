/** @import { Anchor } from './base-label-room.js' */
/** @import { Lettering } from './base-style.js' */
/** @import { Feature, Tile } from './base-tiles.js' */
/** @import { View } from './base-view.js' */
import { anchorsAlong, LabelRoom } from "./base-label-room.js";
import { PAPER, PLACES, ROAD_NAME, ROAD_REF, ROADS, WATER_NAME } from "./base-style.js";

/** @typedef {{text: string, lettering: Lettering, feature: Feature, tile: Tile}} Label */

const NUMBERED_ROADS = ["motorway", "trunk", "primary", "secondary"];
const NAMED_ROADS = ROADS.map(({ kind }) => kind).reverse();
const FIRST_ROAD_NAME_ZOOM = 14.5;

/**
 * Writes the names over the whole view at once, the most important first, so tile edges mean nothing to them.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {View} view
 * @param {Tile[]} tiles
 */
export function paintLabels(context, view, tiles) {
  const room = new LabelRoom(view.width, view.height);
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.lineJoin = "round";
  for (const label of labelsOf(tiles, view.zoom)) {
    const { text, lettering } = label;
    context.font = lettering.font;
    const { width } = context.measureText(text);
    const padding = lettering === ROAD_REF ? 6 : 0;
    for (const anchor of anchorsOf(label, view, width)) {
      if (room.claim(text, anchor, width + padding, lettering.size + padding))
        write(context, view, label, anchor, width);
    }
  }
}

/**
 * @param {Tile[]} tiles
 * @param {number} zoom
 * @returns {Label[]}
 */
function labelsOf(tiles, zoom) {
  const all = tiles.flatMap((tile) => tile.features.map((feature) => ({ feature, tile })));
  /** @type {(kind: string, word: "name" | "ref", lettering: Lettering) => Label[]} */
  const labels = (kind, word, lettering) =>
    all
      .filter(({ feature }) => feature.kind === kind && feature[word] && !feature.tunnel)
      .map(({ feature, tile }) => ({ text: (feature[word] ?? "").replaceAll(";", " · "), lettering, feature, tile }))
      .sort(
        (a, b) => (b.feature.rank ?? 0) - (a.feature.rank ?? 0) || Number(a.text > b.text) - Number(a.text < b.text),
      );
  return [
    ...Object.entries(PLACES).flatMap(([kind, lettering]) => labels(kind, "name", lettering)),
    ...NUMBERED_ROADS.flatMap((kind) => labels(kind, "ref", ROAD_REF)),
    ...labels("river", "name", WATER_NAME),
    ...(zoom < FIRST_ROAD_NAME_ZOOM ? [] : NAMED_ROADS).flatMap((kind) => labels(kind, "name", ROAD_NAME)),
    ...labels("stream", "name", WATER_NAME),
  ];
}

/**
 * @param {Label} label
 * @param {View} view
 * @param {number} width
 * @returns {Anchor[]}
 */
function anchorsOf({ feature, tile, lettering }, view, width) {
  const { x, y, side } = view.place(tile);
  return feature.parts.flatMap((part) => {
    const line = part.map((units, i) => (i % 2 === 0 ? x : y) + (units * side) / tile.units);
    if (line.length === 2) return [{ x: line[0], y: line[1], angle: 0 }];
    const anchors = anchorsAlong(line, width);
    return lettering === ROAD_REF ? anchors.slice(0, 1).map((anchor) => ({ ...anchor, angle: 0 })) : anchors;
  });
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {View} view
 * @param {Label} label
 * @param {Anchor} anchor
 * @param {number} width
 */
function write(context, { ratio }, { text, lettering }, { x, y, angle }, width) {
  context.setTransform(ratio, 0, 0, ratio, Math.round(x * ratio), Math.round(y * ratio));
  context.rotate(angle);
  if (lettering === ROAD_REF) {
    context.beginPath();
    context.roundRect(-width / 2 - 4, -8, width + 8, 15, 3);
    Object.assign(context, { fillStyle: "#fffdf6", strokeStyle: "#cfc5ac", lineWidth: 1 });
    context.fill();
    context.stroke();
  } else {
    Object.assign(context, { strokeStyle: lettering === ROAD_NAME ? "#fff" : PAPER, lineWidth: 3 });
    context.strokeText(text, 0, 0);
  }
  context.fillStyle = lettering.colour;
  context.fillText(text, 0, 0);
}
