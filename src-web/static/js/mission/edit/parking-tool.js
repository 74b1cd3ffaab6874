/** @import { MapTool } from './toolbar.js' */
import { byId, field } from "../../lib/dom.js";
import { counted } from "../../lib/format.js";
import { placeAt } from "../map/hit-test.js";
import { offer, withdrawOffer } from "./offer.js";

/**
 * Adds and forbids parking places, and takes either back.
 *
 * @type {MapTool}
 */
export function parkingTool(page, edits) {
  const { store, map, surface } = page;
  store.watch(["parking"], ({ parking }) => {
    byId("parking-counts").textContent = parking
      ? `${counted(parking.candidates.length, "candidate")} · ${parking.added.length} added · ${parking.forbidden.length} forbidden`
      : "Loading the candidates…";
  });

  return (point) => {
    const { parking, view } = store.state;
    if (withdrawOffer(map) || !parking) return;
    const here = surface.toPosition(point);
    const added = placeAt(page, point, parking.added);
    const forbidden =
      placeAt(page, point, parking.forbidden) ??
      parking.forbidden.find(({ at, radiusM }) => surface.metres(at, here) <= radiusM);
    const stop = placeAt(page, point, view.stops);
    const candidate = stop ?? placeAt(page, point, parking.candidates);
    const at = candidate?.at ?? here;
    const radiusM = Number(field(byId("parking-tool"), "radiusM").value) || undefined;
    const forbid = { "Forbid parking here": () => edits.addParking("forbidden", { at, radiusM }) };
    const add = { "Add a parking place": () => edits.addParking("added", { at: here }) };

    if (added) {
      offer(page, added.at, "Added parking place", { "Remove it": () => edits.removeParking("added", added) });
    } else if (forbidden) {
      offer(page, forbidden.at, "No parking", { "Allow parking": () => edits.removeParking("forbidden", forbidden) });
    } else if (stop) {
      offer(page, at, `Stop ${stop.number}`, forbid);
    } else if (candidate) {
      offer(page, at, "By a parking candidate", { ...forbid, ...add });
    } else {
      offer(page, at, surface.format(at), { ...add, ...forbid });
    }
  };
}
