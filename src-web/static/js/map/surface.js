/** @import { Position } from '../lib/types.js' */

/**
 * What differs between a mission on the Earth and one on the plane.
 *
 * @typedef {object} Surface
 * @property {L.MapOptions} mapOptions
 * @property {string} axes the order in which people type a position
 * @property {(at: Position) => L.LatLng} toLatLng
 * @property {(point: L.LatLng) => Position} toPosition
 * @property {(at: Position, eastM: number, northM: number) => Position} offset
 * @property {(from: Position, to: Position) => number} metres
 * @property {(from: Position, to: Position, share: number) => Position} between
 * @property {(at: Position) => string} format
 * @property {(text: string) => Position} parse throws an error that says what to type
 */

const EQUATOR_RADIUS_M = 6_378_137;
const ECCENTRICITY_SQUARED = 0.00669437999014;
const RADIANS = Math.PI / 180;

/**
 * @param {number} [centreLon] longitudes are drawn on this one's side of the antimeridian
 * @returns {Surface}
 */
export function earth(centreLon = 0) {
  return {
    mapOptions: { minZoom: 3, maxZoom: 19 },
    axes: "latitude, longitude",
    toLatLng: ([lon, lat]) => L.latLng(lat, centreLon + wrapped(lon - centreLon)),
    toPosition: ({ lat, lng }) => [rounded(wrapped(lng), 6), rounded(lat, 6)],
    offset([lon, lat], eastM, northM) {
      const dLat = northM / metresPerDegree(lat).north;
      return [lon + eastM / metresPerDegree(lat + dLat / 2).east, lat + dLat];
    },
    metres(from, to) {
      const { east, north } = metresPerDegree((from[1] + to[1]) / 2);
      return Math.hypot(wrapped(to[0] - from[0]) * east, (to[1] - from[1]) * north);
    },
    between: ([lon, lat], to, share) => [lon + share * wrapped(to[0] - lon), lat + share * (to[1] - lat)],
    format: ([lon, lat]) => `${lat.toFixed(6)}, ${lon.toFixed(6)}`,
    parse(text) {
      const [lat, lon] = twoNumbers(text);
      if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return [lon, lat];
      throw new Error("Type the latitude, then the longitude, in decimal degrees: 52.6706, -0.7297");
    },
  };
}

/** @returns {Surface} */
export function plane() {
  return {
    // Read late, since a page without a map has no Leaflet.
    get mapOptions() {
      return { crs: L.CRS.Simple, minZoom: -13, maxZoom: 4 };
    },
    axes: "metres east, north",
    toLatLng: ([x, y]) => L.latLng(y, x),
    toPosition: ({ lat, lng }) => [rounded(lng, 1), rounded(lat, 1)],
    offset: ([x, y], eastM, northM) => [x + eastM, y + northM],
    metres: (from, to) => Math.hypot(to[0] - from[0], to[1] - from[1]),
    between: ([x, y], to, share) => [x + share * (to[0] - x), y + share * (to[1] - y)],
    format: ([x, y]) => `${rounded(x, 1)}, ${rounded(y, 1)}`,
    parse(text) {
      const [x, y] = twoNumbers(text);
      if (Number.isFinite(x + y)) return [x, y];
      throw new Error("Type the metres east, then the metres north: 9000, -1500");
    },
  };
}

/** @param {number} lat on the WGS84 ellipsoid */
function metresPerDegree(lat) {
  const squeeze = 1 - ECCENTRICITY_SQUARED * Math.sin(lat * RADIANS) ** 2;
  const normalM = (EQUATOR_RADIUS_M * RADIANS) / Math.sqrt(squeeze);
  return { east: normalM * Math.cos(lat * RADIANS), north: (normalM * (1 - ECCENTRICITY_SQUARED)) / squeeze };
}

/**
 * Reads "52.67, -0.73", "52,67 -0,73" and "52.67° N 0.73° W"; anything else gives NaN.
 *
 * @param {string} text
 */
function twoNumbers(text) {
  const number = String.raw`([-+]?\d+(?:[.,]\d+)?)\s*°?`;
  const pair = new RegExp(String.raw`^\(?${number}\s*([NS])?[\s,;]+${number}\s*([EW])?\)?$`);
  const match = pair.exec(text.trim().replaceAll("−", "-").toUpperCase());
  if (!match) return [NaN, NaN];
  return [1, 3].map((group) => {
    const value = Number(match[group].replace(",", "."));
    return ["S", "W"].includes(match[group + 1]) ? -Math.abs(value) : value;
  });
}

/** @param {number} lon */
const wrapped = (lon) => lon - 360 * Math.round(lon / 360);

/**
 * @param {number} value
 * @param {number} decimals
 */
const rounded = (value, decimals) => Number(value.toFixed(decimals));
