/** @import { Fleet } from '../lib/types.js' */
/** @import { Figures } from './figures.js' */
/** @import { Preset } from './presets.js' */
import { field, find, h } from "../lib/dom.js";
import { distance, duration } from "../lib/format.js";
import { droneFigures, enduranceS, figuresOf, limitFigures, reachM, withFigures } from "./figures.js";
import { DEFAULT_FLEET, PRESETS } from "./presets.js";

const SIGHTS_M = PRESETS.map(({ sightM }) => sightM);

/** @param {number | undefined} value */
const shown = (value) => (value === undefined || value === null ? "" : String(Number(value.toFixed(2))));

/** The presets, the typed figures and the reach that follows from them. */
export class FleetFields {
  /** The fleet as it came, for the keys that the form does not show. */
  #fleet = DEFAULT_FLEET;
  /**
   * The exact figure behind each rounded one shown, so that a field left alone changes nothing.
   *
   * @type {Figures}
   */
  #exact = {};
  /** @type {Preset | undefined} the class of drone that the figures last were, which says how far it can be seen */
  #kind;
  /** @type {number | undefined} the limit that comes back when the drones no longer stay within sight */
  #radioKm;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    this.inSight = field(form, "inSight");
    this.realFlight = field(form, "realFlight");
    this.presets = PRESETS.map((preset) => {
      const { name, autopilot, figures } = preset;
      const radio = h("input", { type: "radio", name: "preset", input: () => this.#choose(preset) });
      const facts = `${duration(figures.rangeM / figures.droneSpeedMps)} · ${autopilot}`;
      const card = h("label", { class: "choice" }, radio, h("strong", {}, name), h("small", {}, facts));
      find(".presets", HTMLElement, form).append(card);
      return { radio, preset };
    });
    this.inSight.addEventListener("input", () => {
      if (this.inSight.checked) this.#radioKm = this.#figures().radiusKm;
      this.#limitRadius();
    });
    form.addEventListener("input", () => this.#explain());
    this.show(DEFAULT_FLEET);
  }

  /** @param {Fleet} fleet */
  show(fleet) {
    [this.#fleet, this.#kind] = [fleet, undefined];
    this.realFlight.checked = fleet.flight !== undefined;
    this.#put(figuresOf(fleet));
    this.#explain();
    this.#radioKm = this.#presetRadioKm();
  }

  /** Opens the figures that are folded away, at this one. */
  reveal(/** @type {string} */ name) {
    find(".fold", HTMLDetailsElement, this.form).open = true;
    field(this.form, name).focus();
  }

  read() {
    return withFigures(this.#fleet, this.#figures(), this.realFlight.checked);
  }

  /** @returns {Figures} */
  #figures() {
    const entries = Object.entries(this.#exact).map(([name, exact]) => {
      const { value } = field(this.form, name);
      return [name, value === shown(exact) ? exact : value === "" ? undefined : Number(value)];
    });
    return Object.fromEntries(entries);
  }

  /** @param {Figures} figures */
  #put(figures) {
    Object.assign(this.#exact, figures);
    for (const [name, value] of Object.entries(figures)) field(this.form, name).value = shown(value);
  }

  /** @param {Preset} preset */
  #choose(preset) {
    this.#kind = preset;
    this.#radioKm = this.#presetRadioKm();
    this.realFlight.checked = true;
    this.#put({ ...droneFigures(preset.figures), ...limitFigures(preset.figures) });
    this.#limitRadius();
  }

  #presetRadioKm() {
    return this.#kind && limitFigures(this.#kind.figures).radiusKm;
  }

  #limitRadius() {
    const sightM = this.#kind?.sightM ?? Math.min(...SIGHTS_M);
    this.#put({ radiusKm: this.inSight.checked ? sightM / 1000 : this.#radioKm });
  }

  #explain() {
    for (const { radio, preset } of this.presets) {
      const expected = Object.entries(droneFigures(preset.figures));
      radio.checked =
        this.realFlight.checked && expected.every(([name, value]) => field(this.form, name).value === shown(value));
      if (radio.checked) this.#kind = preset;
    }
    const fleet = this.read();
    const sightM = this.#kind?.sightM ?? Math.max(...SIGHTS_M);
    this.inSight.checked = (fleet.maxRadiusM ?? Infinity) <= sightM;
    find(".flight-figures", HTMLFieldSetElement, this.form).disabled = !fleet.flight;
    find(".reach", HTMLOutputElement, this.form).value = reachText(fleet, sightM);
  }
}

/** @type {(fleet: Fleet, sightM: number) => string} */
function reachText(fleet, sightM) {
  const metres = reachM(fleet);
  if (!(metres > 0)) return "Fill in the speed, the battery and a reserve under 100% to see the reach.";
  const isInSight = metres <= sightM;
  const limit = metres === fleet.maxRadiusM ? `the ${isInSight ? "sight" : "radio"} limit` : "one battery, at best";
  const meaning = isInSight ? "within sight" : "beyond sight, which usually needs a permit";
  return `Reaches ${distance(metres)} (${limit}): ${meaning}. A sortie lasts up to ${duration(enduranceS(fleet))}.`;
}
