/** @import { Fleet } from '../lib/types.js' */
import { field, find, h } from "../lib/dom.js";
import { distance, duration } from "../lib/format.js";
import { DEFAULT_FLEET, PRESETS } from "./presets.js";

/**
 * A fleet in the units that crews use, by field name.
 *
 * @param {Omit<Fleet, 'drones'>} fleet
 * @returns {Record<string, number | undefined>}
 */
const inCrewUnits = (fleet) => ({
  speedMps: fleet.droneSpeedMps,
  batteryMin: fleet.rangeM / fleet.droneSpeedMps / 60,
  reservePercent: (fleet.reserve ?? 0) * 100,
  radiusKm: fleet.maxRadiusM && fleet.maxRadiusM / 1000,
  swapS: fleet.swapS ?? 0,
  setUpMin: (fleet.setUpS ?? 0) / 60,
  maxWaypoints: fleet.maxWaypoints,
});

/** @param {number | undefined} value */
const shown = (value) => (value === undefined || value === null ? "" : String(Number(value.toFixed(2))));

/**
 * The seconds in the air that a sortie may plan on.
 *
 * @param {Fleet} fleet
 */
export const enduranceS = (fleet) => (fleet.rangeM / fleet.droneSpeedMps) * (1 - (fleet.reserve ?? 0));

/** @param {Fleet} fleet */
export const reachM = (fleet) => Math.min(fleet.maxRadiusM ?? Infinity, (enduranceS(fleet) * fleet.droneSpeedMps) / 2);

/** The presets, the typed figures and the reach that follows from them. */
export class FleetFields {
  /**
   * The exact figure behind each rounded one shown, so that a field left alone changes nothing.
   *
   * @type {Record<string, number | undefined>}
   */
  #exact = {};

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    this.presets = PRESETS.map(({ name, figures }) => {
      const radio = h("input", { type: "radio", name: "preset", input: () => this.#put(inCrewUnits(figures)) });
      const facts = `${duration(figures.rangeM / figures.droneSpeedMps)} · ${figures.droneSpeedMps} m/s`;
      const card = h("label", { class: "choice" }, radio, h("strong", {}, name), h("small", {}, facts));
      find(".presets", HTMLElement, form).append(card);
      return { radio, figures };
    });
    form.addEventListener("input", () => this.#explain());
    this.show(DEFAULT_FLEET);
  }

  /** @param {Fleet} fleet */
  show(fleet) {
    const truckKmh = fleet.truckSpeedMps && fleet.truckSpeedMps * 3.6;
    this.#put({ ...inCrewUnits(fleet), drones: fleet.drones, truckKmh });
    this.#explain();
  }

  /** @returns {Fleet} */
  read() {
    /** @param {string} name */
    const figure = (name) => {
      const { value } = field(this.form, name);
      return value === shown(this.#exact[name]) ? (this.#exact[name] ?? 0) : Number(value);
    };
    /** @param {number} value */
    const tidy = (value) => Number(value.toPrecision(12));
    return {
      drones: figure("drones"),
      droneSpeedMps: figure("speedMps"),
      rangeM: tidy(figure("batteryMin") * 60 * figure("speedMps")),
      reserve: tidy(figure("reservePercent") / 100),
      swapS: figure("swapS"),
      setUpS: tidy(figure("setUpMin") * 60),
      maxRadiusM: tidy(figure("radiusKm") * 1000) || undefined,
      truckSpeedMps: tidy(figure("truckKmh") / 3.6) || undefined,
      maxWaypoints: figure("maxWaypoints") || undefined,
    };
  }

  /** @param {Record<string, number | undefined>} figures */
  #put(figures) {
    Object.assign(this.#exact, figures);
    for (const [name, value] of Object.entries(figures)) field(this.form, name).value = shown(value);
  }

  #explain() {
    for (const { radio, figures } of this.presets) {
      // The waypoint limit is the autopilot's, and does not make it another class of drone.
      const expected = Object.entries(inCrewUnits(figures)).filter(([name]) => name !== "maxWaypoints");
      radio.checked = expected.every(([name, value]) => field(this.form, name).value === shown(value));
    }
    const fleet = this.read();
    const limit = reachM(fleet) === fleet.maxRadiusM ? "the radio limit" : "out and back on one battery";
    find(".reach", HTMLOutputElement, this.form).value =
      reachM(fleet) > 0
        ? `Reaches ${distance(reachM(fleet))} from the truck (${limit}), with ${duration(enduranceS(fleet))} in the air each sortie.`
        : "Fill in the speed, the battery and a reserve under 100% to see the reach.";
  }
}
