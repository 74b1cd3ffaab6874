import { fill, h } from "./dom.js";

/**
 * Fills an element with boxes to tick. Their form gives the ticked values under the name.
 *
 * @type {(parent: Element, name: string, items: {value: string, label: string}[]) => void}
 */
export function checklist(parent, name, items) {
  const boxes = items.map(({ value, label }) =>
    h("label", { class: "check" }, h("input", { type: "checkbox", name, value }), label),
  );
  fill(parent, ...boxes);
}

/** @type {(form: HTMLFormElement, name: string) => string[]} */
export const ticked = (form, name) => new FormData(form).getAll(name).map(String);
