/**
 * The base map's look: pale and nearly grey, because strong colour belongs to the mission drawn over it.
 *
 * @typedef {object} Style
 * @property {string} kind
 * @property {string} [fill]
 * @property {string} [stroke]
 * @property {string} [casing] a road's edges; also its colour while it is too thin to have any
 * @property {number[]} [width] zoom, pixels, zoom, pixels…
 * @property {number[]} [dash]
 *
 * @typedef {object} Lettering
 * @property {string} font
 * @property {number} size
 * @property {string} colour
 */

export const OUTSIDE = "#e9eaea";
export const PAPER = "#f6f5f0";
const WATER = "#bcd6e4";
const POWER = "#aca2c4";

/** @type {Style[]} In order of painting. */
export const GROUND = [
  { kind: "extent", fill: PAPER, stroke: "#c6c9cb", width: [0, 1] },
  { kind: "built-up", fill: "#e9e5df" },
  { kind: "wood", fill: "#dee8d6" },
  { kind: "substation", fill: "#e3e0ea", stroke: "#c5c0d1", width: [0, 0.8] },
  { kind: "car-park", fill: "#e0e3e8", stroke: "#cdd1d9", width: [0, 0.8] },
  { kind: "stream", stroke: WATER, width: [11, 0.8, 14, 1.5, 19, 6] },
  { kind: "river", stroke: WATER, width: [8, 0.8, 11, 2.2, 14, 4.5, 19, 26] },
  { kind: "coast", stroke: "#a3c3d6", width: [5, 1, 16, 2.5] },
  { kind: "water", fill: WATER },
  { kind: "building", fill: "#dcd7d0" },
  { kind: "track", stroke: "#c9bfab", width: [12, 0.6, 15, 1.2, 19, 3], dash: [4, 2.5] },
  { kind: "railway", stroke: "#b9b9bc", width: [10, 0.8, 14, 1.4, 19, 3] },
];

/** @type {Style[]} */
export const ROADS = [
  { kind: "service", stroke: "#fff", casing: "#d7d3cb", width: [13, 0.5, 15, 1.6, 19, 11] },
  { kind: "street", stroke: "#fff", casing: "#d0cbc2", width: [12, 0.5, 13, 0.9, 14, 1.8, 16, 5.5, 19, 20] },
  { kind: "lane", stroke: "#fff", casing: "#c5bfb3", width: [11, 0.8, 12, 1.2, 13, 1.9, 16, 6, 19, 20] },
  { kind: "tertiary", stroke: "#fff", casing: "#bfb8aa", width: [10, 0.7, 11, 1.1, 12, 1.8, 16, 7.5, 19, 24] },
  { kind: "secondary", stroke: "#fffdf0", casing: "#c4bba5", width: [9, 0.7, 11, 1.8, 13, 3.4, 16, 8.5, 19, 26] },
  { kind: "primary", stroke: "#fbefc9", casing: "#cbb98c", width: [7, 0.6, 11, 2.5, 13, 4.2, 16, 10, 19, 30] },
  { kind: "trunk", stroke: "#f8e5bb", casing: "#c9b183", width: [6, 0.7, 11, 2.8, 13, 4.4, 16, 10, 19, 30] },
  { kind: "motorway", stroke: "#f4d8b2", casing: "#c6a47c", width: [5, 0.8, 11, 3, 13, 4.6, 16, 11, 19, 32] },
];

/** @type {Style[]} */
export const OVERHEAD = [
  { kind: "minor-power-line", stroke: "#c4bfcf", width: [13, 0.6, 18, 1] },
  { kind: "power-line", stroke: POWER, width: [10, 0.4, 13, 0.8, 18, 1.4] },
  { kind: "pole", stroke: POWER, width: [14, 2.5, 18, 5] },
  { kind: "tower", stroke: POWER, width: [13, 3.2, 18, 8] },
  { kind: "mast", stroke: "#8f899f", width: [0, 1.1] },
  { kind: "turbine", stroke: "#8f899f", width: [0, 1.1] },
];

/** @type {Record<string, number[][]>} Strokes in pixels, from the symbol's foot. */
export const SYMBOLS = {
  mast: [[-3, 3, 0, -5, 3, 3, -3, 3]],
  turbine: [
    [0, 4, 0, -3, 3.5, -2],
    [-2.6, -0.6, 0, -3, -1, -6.5],
  ],
};

/**
 * @param {string} weight
 * @param {number} size
 * @param {string} colour
 * @returns {Lettering}
 */
const lettering = (weight, size, colour) => ({ font: `${weight} ${size}px system-ui, sans-serif`, size, colour });

/** @type {Record<string, Lettering>} In order of precedence. */
export const PLACES = {
  city: lettering("600", 16, "#3f464d"),
  town: lettering("600", 14, "#474e55"),
  village: lettering("400", 12, "#5a6168"),
  suburb: lettering("400", 11, "#697077"),
  hamlet: lettering("400", 11, "#697077"),
};
export const ROAD_REF = lettering("600", 10, "#756b55");
export const ROAD_NAME = lettering("400", 11, "#666a6e");
export const WATER_NAME = lettering("italic 400", 11, "#4d7891");

/**
 * @param {Style} style
 * @param {number} zoom
 */
export function widthAt({ width: stops = [0, 0] }, zoom) {
  if (zoom <= stops[0]) return stops[1];
  for (let i = 2; i < stops.length; i += 2) {
    if (zoom > stops[i]) continue;
    return stops[i - 1] * (stops[i + 1] / stops[i - 1]) ** ((zoom - stops[i - 2]) / (stops[i] - stops[i - 2]));
  }
  return stops[stops.length - 1];
}
