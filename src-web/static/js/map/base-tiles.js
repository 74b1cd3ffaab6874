/**
 * @typedef {object} Feature
 * @property {string} kind
 * @property {string} [name]
 * @property {string} [ref]
 * @property {number} [rank]
 * @property {boolean} [tunnel]
 * @property {number[][]} parts x, y, x, y… in the tile's units
 *
 * @typedef {{zoom: number, x: number, y: number}} Square
 * @typedef {Square & {units: number, features: Feature[]}} Tile
 * @typedef {{tile: Tile, square: Square}} Patch the part of a tile that lies in a square
 * @typedef {{edition: string, fictional: boolean, highestZoom: number, units: number}} MapFacts
 */

const MOST_TILES_KEPT = 120;

/** @param {Square} square */
const keyOf = ({ zoom, x, y }) => `${zoom}/${x}/${y}`;

/**
 * @param {string} url
 * @param {AbortSignal} [signal]
 */
export async function fetchJson(url, signal) {
  const response = await fetch(url, { signal, headers: { Accept: "application/json" } });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response.json();
}

/** Fetches a region's tiles and keeps the ones used last. */
export class TileCache {
  /** @type {Map<string, Tile>} */
  #tiles = new Map();
  /** @type {Map<string, AbortController>} */
  #loading = new Map();

  /**
   * @param {string} url
   * @param {MapFacts} facts
   * @param {{onLoad: () => void, onFailure: () => void}} listener
   */
  constructor(url, facts, listener) {
    this.url = url;
    this.facts = facts;
    this.listener = listener;
  }

  get isLoading() {
    return this.#loading.size > 0;
  }

  /**
   * What can be drawn of these squares now. It asks for the rest, and gives up on any others.
   *
   * @param {Square[]} squares
   * @returns {Patch[]}
   */
  cover(squares) {
    const wanted = new Set(squares.map(keyOf));
    for (const [key, request] of this.#loading) {
      if (wanted.has(key)) continue;
      request.abort();
      this.#loading.delete(key);
    }
    return squares.flatMap((square) => {
      const tile = this.#use(square);
      if (tile) return [{ tile, square }];
      if (!this.#loading.has(keyOf(square))) void this.#load(square);
      return this.#standIns(square);
    });
  }

  /**
   * @param {Square} square
   * @returns {Patch[]}
   */
  #standIns(square) {
    const { zoom, x, y } = square;
    for (let up = 1; up <= Math.min(zoom, 4); up++) {
      const tile = this.#use({ zoom: zoom - up, x: x >> up, y: y >> up });
      if (tile) return [{ tile, square }];
    }
    return [0, 1, 2, 3].flatMap((corner) => {
      const tile = this.#use({ zoom: zoom + 1, x: 2 * x + (corner & 1), y: 2 * y + (corner >> 1) });
      return tile ? [{ tile, square: tile }] : [];
    });
  }

  /** @param {Square} square */
  #use(square) {
    const key = keyOf(square);
    const tile = this.#tiles.get(key);
    if (tile && this.#tiles.delete(key)) this.#tiles.set(key, tile);
    return tile;
  }

  /** @param {Square} square */
  async #load(square) {
    const key = keyOf(square);
    const request = new AbortController();
    this.#loading.set(key, request);
    try {
      /** @type {{features: Feature[]}} */
      const { features } = await fetchJson(`${this.url}/tiles/${key}?edition=${this.facts.edition}`, request.signal);
      for (const part of features.flatMap(({ parts }) => parts)) {
        for (let i = 2; i < part.length; i++) part[i] += part[i - 2];
      }
      this.#tiles.set(key, { ...square, units: this.facts.units, features });
      if (this.#tiles.size > MOST_TILES_KEPT) this.#tiles.delete([...this.#tiles.keys()][0]);
    } catch {
      // Told below: the tile is missing.
    }
    if (request.signal.aborted) return;
    this.#loading.delete(key);
    if (this.#tiles.has(key)) this.listener.onLoad();
    else this.listener.onFailure();
  }
}
