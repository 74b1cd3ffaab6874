/** @import { Region } from '../../lib/types.js' */
/** @import { Page } from './state.js' */
import { h } from "../../lib/dom.js";
import { regionLayer } from "../../map/base-layer.js";

/** A region narrower than this is shown by its name alone. */
const LEAST_DRAWN_PX = 120;

/** @param {Region} region */
export function boundsOf({ bounds }) {
  const [west, south, east, north] = bounds ?? [0, 0, 0, 0];
  return L.latLngBounds([south, west], [north, east]);
}

/**
 * Missions may lie in any region. The map is that of the region that fills most of the view; the others are labels,
 * which lead there.
 *
 * @param {Page} page
 */
export function backdrop({ store, map }) {
  const labels = L.layerGroup().addTo(map);
  /** @type {{region: Region, layer: L.Layer} | undefined} */
  let shown;

  /** @param {Region} region */
  function pixelsInView(region) {
    const corners = [boundsOf(region).getNorthWest(), boundsOf(region).getSouthEast()];
    const [least, most] = corners.map((corner) => map.latLngToContainerPoint(corner));
    const width = Math.min(most.x, map.getSize().x) - Math.max(least.x, 0);
    const height = Math.min(most.y, map.getSize().y) - Math.max(least.y, 0);
    return most.x - least.x < LEAST_DRAWN_PX ? 0 : Math.max(0, width) * Math.max(0, height);
  }

  function update() {
    const ready = store.state.regions.filter(({ state }) => state === "ready");
    const [region] = ready.filter(pixelsInView).sort((a, b) => pixelsInView(b) - pixelsInView(a));
    if (region !== shown?.region) {
      shown?.layer.remove();
      shown = region && { region, layer: regionLayer(region.name).addTo(map) };
    }
    labels.clearLayers();
    for (const other of ready.filter((each) => each !== region)) {
      const icon = L.divIcon({ className: "region-label", html: h("span", {}, other.name), iconSize: [0, 0] });
      L.marker(boundsOf(other).getCenter(), { icon, keyboard: false, title: `Go to ${other.name}` })
        .on("click", () => map.fitBounds(boundsOf(other)))
        .addTo(labels);
    }
  }

  map.on("moveend", update);
  store.watch(["regions"], update);
}
