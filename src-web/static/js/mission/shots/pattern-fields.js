/** @import { Capture, Shot } from '../../lib/types.js' */
/** @import { Scene } from './drawing.js' */
import { field, find, h, icon } from "../../lib/dom.js";
import { counted } from "../../lib/format.js";
import { drawShots, placeUnder, ringFor } from "./drawing.js";
import { MOST_SHOTS, nextShot, shotsOf } from "./patterns.js";

/** @type {{key: keyof Shot, name: string, unit: string, factor: number, max: number}[]} */
const COLUMNS = [
  { key: "bearingDeg", name: "Bearing", unit: "°", factor: 1, max: 360 },
  { key: "distanceM", name: "Distance", unit: "m", factor: 1, max: 500 },
  { key: "aim", name: "Aim", unit: "%", factor: 100, max: 100 },
];

/** The choice of a capture pattern, its drawing, and the shots of one's own. */
export class PatternFields {
  /** @type {Shot[]} */
  #own = [];
  /** @type {Shot[]} the last pattern drawn, from which one's own starts */
  #drawn = [];
  /** @type {Capture | undefined} */
  #inherited;
  #scene = { thingM: 0, flyingM: 0 };

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    this.choice = /** @type {RadioNodeList} */ (form.elements.namedItem("pattern"));
    this.drawing = find(".shot-drawing", SVGSVGElement, form);
    this.rows = find(".shot-rows", HTMLElement, form);
    this.addButton = find(".add-shot", HTMLButtonElement, form);
    find(".presets", HTMLElement, form).addEventListener("change", () => {
      if (this.#isOwn && this.#own.length === 0) {
        this.#own = (this.#drawn.length ? this.#drawn : shotsOf("overhead")).map((shot) => ({ ...shot }));
      }
      this.#list();
    });
    this.addButton.addEventListener("click", () => {
      this.#own.push({ ...nextShot(this.#own) });
      this.#list();
      find(".shot:last-child input", HTMLInputElement, this.rows).focus();
    });
    this.drawing.addEventListener("pointerdown", (event) => this.#drag(event));
  }

  /**
   * @param {Capture | undefined} capture
   * @param {Capture | undefined} inherited what a task without a pattern gets; undefined for a mission
   * @param {Omit<Scene, 'ringM'>} scene
   */
  show(capture, inherited, scene) {
    [this.#inherited, this.#scene] = [inherited, scene];
    this.#own = typeof capture === "object" ? capture.shots.map((shot) => ({ ...shot })) : [];
    this.choice.value = typeof capture === "object" ? "own" : (capture ?? "inherited");
    this.#list();
  }

  /** @returns {Capture | undefined} undefined where a task follows its mission */
  read() {
    if (this.#isOwn) return { shots: this.#own };
    return this.choice.value === "inherited" ? undefined : /** @type {Capture} */ (this.choice.value);
  }

  get #isOwn() {
    return this.choice.value === "own";
  }

  #list() {
    find(".own-shots", HTMLElement, this.form).hidden = !this.#isOwn;
    this.rows.replaceChildren(...(this.#isOwn ? this.#own : []).map((shot, index) => this.#row(shot, index + 1)));
    this.addButton.disabled = this.#own.length >= MOST_SHOTS;
    this.#draw();
  }

  /** @type {(shot: Shot, number: number) => HTMLElement} */
  #row(shot, number) {
    const fields = COLUMNS.map(({ key, name, unit, factor, max }) => {
      const value = Number((shot[key] * factor).toPrecision(12));
      const box = h("input", { name: key, type: "number", step: "any", min: 0, max, value, required: true });
      box.ariaLabel = `${name} of shot ${number}`;
      box.addEventListener("input", () => {
        if (box.validity.valid) shot[key] = box.valueAsNumber / factor;
        this.#draw();
      });
      return h("span", { class: "with-unit" }, box, h("span", {}, unit));
    });
    const click = () => {
      this.#own.splice(number - 1, 1);
      this.#list();
      this.addButton.focus();
    };
    const remove = { type: "button", class: "button quiet square", disabled: this.#own.length === 1, click };
    const button = h("button", { ...remove, "aria-label": `Remove shot ${number}` }, icon("close"));
    return h("div", { class: "shot" }, h("strong", {}, String(number)), ...fields, button);
  }

  /** @param {number} [ringM] held while a shot is dragged, or the drawing would shrink under the pointer */
  #draw(ringM) {
    this.#drawn = shotsOf(this.read() ?? this.#inherited);
    this.drawing.classList.toggle("editable", this.#isOwn);
    this.drawing.ariaLabel = `${counted(this.#drawn.length, "shot")}, from above and from the side`;
    this.drawing.replaceChildren(...drawShots(this.#drawn, { ...this.#scene, ringM: ringM ?? ringFor(this.#drawn) }));
  }

  /** @param {PointerEvent} press */
  #drag(press) {
    const index = press.target instanceof Element && press.target.closest("[data-shot]")?.getAttribute("data-shot");
    if (!index || !this.#isOwn) return;
    const [shot, row, ringM] = [this.#own[Number(index)], this.rows.children[Number(index)], ringFor(this.#own)];
    /** @param {PointerEvent} pointer */
    const move = (pointer) => {
      const place = placeUnder(this.drawing, pointer, ringM);
      Object.assign(shot, place);
      for (const [key, value] of Object.entries(place)) field(row, key).value = String(value);
      this.#draw(ringM);
    };
    const release = () => {
      this.drawing.removeEventListener("pointermove", move);
      this.#draw();
    };
    this.drawing.setPointerCapture(press.pointerId);
    this.drawing.addEventListener("pointermove", move);
    this.drawing.addEventListener("lostpointercapture", release, { once: true });
  }
}
