/** @import { DroneProgress, Plan } from '../lib/types.js' */
import { recall, remember } from "../lib/storage.js";

/** @typedef {{version: number, route: string}} Held a sortie as the crew last took it, and a plan that has it */

/**
 * The sorties that this page has shown for the truck's stop. The crew may have loaded them into the drones, so a plan
 * that changes one must not slip by. They outlast a visit to the map for the flight files.
 */
export class SortiesInHand {
  #stop = 0;
  /** @type {Record<number, Held[]>} by drone */
  #held = {};
  /** @type {Record<number, Held[]>} */
  #latest = {};

  /** @param {string} missionId */
  constructor(missionId) {
    this.key = `roost.in-hand.${missionId}`;
    [this.#stop, this.#held] = recall("sessionStorage", this.key, [0, {}]);
  }

  /**
   * Takes in the sorties that are new to the crew.
   *
   * @param {Plan} plan
   * @param {number} stop
   */
  follow({ version, stops }, stop) {
    if (stop !== this.#stop) [this.#stop, this.#held] = [stop, {}];
    this.#latest = {};
    for (const { drone, waypoints } of stops[stop - 1]?.sorties ?? []) {
      const route = waypoints.map(({ at, heightM = [], holdS = [] }) => [at, heightM, holdS].flat()).join(" ");
      const sortie = { version, route };
      const index = (this.#latest[drone] ??= []).push(sortie) - 1;
      (this.#held[drone] ??= [])[index] ??= sortie;
    }
    this.#keep();
  }

  /**
   * The drone's present or next sortie as the crew has it, if the plan now has another or none.
   *
   * @param {DroneProgress} entry
   */
  outdated(entry) {
    const index = this.#indexOf(entry);
    const held = this.#held[entry.drone]?.[index];
    const latest = this.#latest[entry.drone]?.[index];
    return held && held.route !== latest?.route ? { version: held.version, sortie: index + 1 } : null;
  }

  /** @param {DroneProgress} entry whose present or next sortie the crew now has as it is planned */
  accept(entry) {
    const [index, held] = [this.#indexOf(entry), (this.#held[entry.drone] ??= [])];
    const latest = this.#latest[entry.drone]?.[index];
    if (latest) held[index] = latest;
    else held.splice(index);
    this.#keep();
  }

  /** @param {DroneProgress} entry */
  #indexOf({ drone, sortie }) {
    return sortie ? sortie.sortie - 1 : (this.#latest[drone]?.length ?? 0);
  }

  #keep() {
    remember("sessionStorage", this.key, [this.#stop, this.#held]);
  }
}
