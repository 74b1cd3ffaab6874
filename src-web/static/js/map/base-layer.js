/** @import { MapFacts } from './base-tiles.js' */
import { paintLabels } from "./base-labels.js";
import { paintPatch } from "./base-painter.js";
import { OUTSIDE } from "./base-style.js";
import { fetchJson, TileCache } from "./base-tiles.js";
import { View } from "./base-view.js";

const MARGIN = 160;
const RETRY_MS = 3000;
/** Tiles that arrive together are painted together. */
const GATHER_MS = 120;
/** Safari draws nothing on a larger canvas. */
const MOST_DEVICE_PIXELS = 16_000_000;
const OPENSTREETMAP = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';
const FICTIONAL = "Fictional place, generated for the demo";

/**
 * A region's own roads, water, land and names. It is one canvas, painted afresh when the map comes to rest, so it is
 * sharp at fractional zooms. Leaflet moves and scales it in between.
 *
 * @param {string} regionName
 * @returns {L.Layer}
 */
export function regionLayer(regionName) {
  return new RegionLayer(`/api/regions/${encodeURIComponent(regionName)}/map`);
}

class RegionLayer extends L.Layer {
  #url;
  #canvas = document.createElement("canvas");
  // Leaflet's SVG overlay pins any element to the ground.
  #overlay = L.svgOverlay(
    /** @type {SVGElement} */ (/** @type {Element} */ (this.#canvas)),
    L.latLngBounds([0, 0], [0, 0]),
    {
      pane: "tilePane",
      className: "base-map",
    },
  );
  /** @type {L.Map | undefined} */
  #map;
  /** @type {TileCache | undefined} */
  #tiles;
  #credit = "";
  #timer = 0;
  #isZooming = false;

  /** @param {string} url */
  constructor(url) {
    super();
    this.#url = url;
    this.#canvas.setAttribute("aria-hidden", "true");
  }

  /** @param {L.Map} map */
  onAdd(map) {
    this.#map = map;
    this.#overlay.addTo(map);
    this.#paintIn(0);
    return this;
  }

  /** @param {L.Map} map */
  onRemove(map) {
    clearTimeout(this.#timer);
    this.#tiles?.cover([]);
    this.#overlay.remove();
    map.attributionControl?.removeAttribution(this.#credit);
    this.#credit = "";
    this.#map = undefined;
    return this;
  }

  getEvents() {
    return {
      zoomstart: () => (this.#isZooming = true),
      moveend: () => {
        this.#isZooming = false;
        this.#paintIn(0);
      },
      move: () => {
        if (this.#map && !this.#isZooming && !this.#overlay.getBounds().contains(this.#map.getBounds()))
          this.#paintIn(0);
      },
    };
  }

  /** @param {number} delayMs */
  #paintIn(delayMs) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (!this.#map || this.#isZooming) return;
      if (this.#tiles) this.#paint(this.#map, this.#tiles);
      else void this.#open();
    }, delayMs);
  }

  async #open() {
    try {
      /** @type {MapFacts} */
      const facts = await fetchJson(this.#url);
      this.#tiles ??= new TileCache(this.#url, facts, {
        onLoad: () => this.#paintIn(this.#tiles?.isLoading ? GATHER_MS : 0),
        onFailure: () => this.#paintIn(RETRY_MS),
      });
      this.#paintIn(0);
    } catch {
      this.#paintIn(RETRY_MS);
    }
  }

  /**
   * @param {L.Map} map
   * @param {TileCache} tiles
   */
  #paint(map, tiles) {
    if (!this.#credit) {
      this.#credit = tiles.facts.fictional ? FICTIONAL : OPENSTREETMAP;
      map.attributionControl?.addAttribution(this.#credit);
    }
    const corner = map.containerPointToLayerPoint([-MARGIN, -MARGIN]).add(map.getPixelOrigin()).round();
    const size = map.getSize().add([2 * MARGIN, 2 * MARGIN]);
    const ratio = Math.min(devicePixelRatio, Math.sqrt(MOST_DEVICE_PIXELS / (size.x * size.y)));
    const view = new View(map.getZoom(), { left: corner.x, top: corner.y, width: size.x, height: size.y }, ratio);
    const patches = tiles.cover(view.squares(tiles.facts.highestZoom));
    this.#canvas.dataset.state = tiles.isLoading ? "loading" : "drawn";
    // The old picture, stretched, is better than none.
    if (patches.length === 0 && tiles.isLoading) return;

    this.#canvas.width = Math.round(size.x * ratio);
    this.#canvas.height = Math.round(size.y * ratio);
    const context = this.#canvas.getContext("2d");
    if (!context) return;
    context.fillStyle = OUTSIDE;
    context.fillRect(0, 0, this.#canvas.width, this.#canvas.height);
    for (const patch of patches) paintPatch(context, view, patch);
    paintLabels(context, view, [...new Set(patches.map(({ tile }) => tile))]);
    this.#overlay.setBounds(L.latLngBounds(map.unproject(corner), map.unproject(corner.add(size))));
  }
}
