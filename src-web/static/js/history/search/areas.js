// Areas as the API reads them. An outline's longitudes run on past ±180°, so that it is drawn in one piece.

/** @import { Position } from '../../lib/types.js' */
/** @import { Query } from './query.js' */
/** @typedef {Pick<Query, 'bbox' | 'near' | 'polygon'>} Areas */
import { distance } from "../../lib/format.js";

const MEAN_RADIUS_M = 6_371_008.8;
const RADIANS = Math.PI / 180;
const CIRCLE_CORNERS = 180;
const STEPS_PER_EDGE = 16;

/** @param {number} lon */
const wrapped = (lon) => lon - 360 * Math.round(lon / 360);
/** @param {number[]} values */
const text = (values) => values.map((value) => Number(value.toFixed(6))).join(",");

/** @type {(a: Position, b: Position) => Areas} from two opposite corners */
export function box(a, b) {
  const [west, east] = [Math.min(a[0], b[0]), Math.max(a[0], b[0])];
  const [left, right] = east - west >= 360 ? [-180, 180] : [wrapped(west), wrapped(east)];
  return { bbox: text([left, Math.min(a[1], b[1]), right, Math.max(a[1], b[1])]) };
}

/** @type {(centre: Position, radiusM: number) => Areas} */
export const circle = ([lon, lat], radiusM) => ({ near: text([wrapped(lon), lat, Math.round(radiusM)]) });

/** @type {(corners: Position[]) => Areas} */
export function polygon(corners) {
  // The API takes the short way between two corners, so an edge drawn the long way round is cut up.
  const ring = subdivided([...corners, corners[0]], (from, to) => Math.ceil(Math.abs(to[0] - from[0]) / 170));
  return { polygon: text(ring.slice(0, -1).flatMap(([lon, lat]) => [wrapped(lon), lat])) };
}

/**
 * @param {Areas} areas
 * @returns {Position[][]} none for an area that makes no sense, which the server will explain
 */
export function outlines({ bbox, near, polygon }) {
  const rings = [bbox && boxRing(numbers(bbox)), near && circleRing(numbers(near)), polygon && ring(numbers(polygon))];
  return /** @type {Position[][]} */ (rings.filter((corners) => corners && corners.flat().every(Number.isFinite)));
}

/** @param {Areas} areas */
export function areaName({ bbox, near, polygon }) {
  const radiusM = near ? numbers(near)[2] : NaN;
  const round = near && (radiusM >= 0 ? `within ${distance(radiusM)} of the place` : "in the circle");
  return [bbox && "in the box", round, polygon && "in the polygon"].filter(Boolean).join(" and ");
}

/** @param {string} list */
const numbers = (list) => list.split(",").map(Number);

/** @param {number[]} sides */
function boxRing([west, south, east, north]) {
  const right = east < west ? east + 360 : east;
  return [west, right, right, west].map((lon, corner) => [lon, corner < 2 ? south : north]);
}

/** @param {number[]} values */
function circleRing([lon, lat, radiusM]) {
  const arc = Math.min(radiusM / MEAN_RADIUS_M, Math.PI);
  const [sin, cos] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];
  const rim = Array.from({ length: CIRCLE_CORNERS }, (_, corner) => {
    const bearing = (2 * Math.PI * corner) / CIRCLE_CORNERS;
    const height = sin * Math.cos(arc) + cos * Math.sin(arc) * Math.cos(bearing);
    const turn = Math.atan2(Math.sin(bearing) * Math.sin(arc) * cos, Math.cos(arc) - sin * height);
    return [lon + turn / RADIANS, Math.asin(height) / RADIANS];
  });
  return closed(/** @type {Position[]} */ (rim));
}

/**
 * Edges are straight in longitude and latitude, which the map bends, the more so far from the equator.
 *
 * @param {number[]} values
 */
function ring(values) {
  /** @type {Position[]} */
  const corners = Array.from({ length: Math.ceil(values.length / 2) }, (_, i) => [values[2 * i], values[2 * i + 1]]);
  return subdivided(closed(corners), () => STEPS_PER_EDGE);
}

/**
 * Joins corners the short way round, and by way of the pole if they circle one.
 *
 * @param {Position[]} corners
 * @returns {Position[]}
 */
function closed(corners) {
  const [first] = corners;
  let lon = first[0];
  /** @type {Position[]} */
  const path = [...corners, first].map((corner) => [(lon += wrapped(corner[0] - lon)), corner[1]]);
  if (Math.abs(lon - first[0]) < 180) return path;
  const pole = corners.reduce((sum, corner) => sum + corner[1], 0) < 0 ? -90 : 90;
  return [...path, [lon, pole], [first[0], pole], first];
}

/** @type {(path: Position[], stepsOf: (from: Position, to: Position) => number) => Position[]} */
const subdivided = (path, stepsOf) =>
  path.flatMap((to, corner) => {
    const from = path[corner - 1];
    const steps = from ? Math.max(1, stepsOf(from, to)) : 1;
    return Array.from({ length: steps }, (_, step) => {
      const left = 1 - (step + 1) / steps;
      /** @type {Position} */
      const at = left ? [to[0] + (from[0] - to[0]) * left, to[1] + (from[1] - to[1]) * left] : to;
      return at;
    });
  });
