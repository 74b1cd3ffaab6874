// Builds elements. Strings only ever become text nodes or attribute values, so users' text stays text.

import { postponeIfPressed } from "./press.js";

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: Event) => unknown)>} Attributes */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes] a function listens to the event of that name; false and undefined are left out
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...present(children));
  return element;
}

/** @type {(tag: string, attributes: Record<string, string | number>, ...children: Child[]) => SVGElement} */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...present(children));
  return element;
}

/** @param {string} name a symbol of the page's sprite */
export const icon = (name) =>
  svg("svg", { class: "icon", "aria-hidden": "true" }, svg("use", { href: `#icon-${name}` }));

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [within]
 */
export function find(selector, type, within = document) {
  const element = within.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${type.name} at ${selector}`);
}

/** @param {string} id */
export const byId = (id) => find(`#${id}`, HTMLElement);

/**
 * @param {ParentNode} form
 * @param {string} name
 */
export const field = (form, name) => find(`[name="${name}"]`, HTMLInputElement, form);

/**
 * Sets an element's text unless it has it already, which spares a screen reader and the layout.
 *
 * @type {(element: Node, text: string) => void}
 */
export function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Replaces the children, and hands the focus to the new element with the focused one's `data-key`, so that a
 * live update does not throw a keyboard user out of a list. While one of them is pressed it waits, or the click would be
 * lost.
 *
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  if (postponeIfPressed(parent, () => fill(parent, ...children))) return;
  const focusedKey = parent.contains(document.activeElement) && document.activeElement?.getAttribute("data-key");
  parent.replaceChildren(...present(children));
  if (focusedKey) byKey(parent, focusedKey)?.focus({ preventScroll: true });
}

/**
 * @param {ParentNode} parent
 * @param {string} key
 * @returns {HTMLElement | null}
 */
export const byKey = (parent, key) => parent.querySelector(`[data-key="${CSS.escape(key)}"]`);

/**
 * @param {string} iconName
 * @param {string} title
 * @param {Child[]} advice
 */
export const emptyState = (iconName, title, ...advice) =>
  h("div", { class: "empty" }, icon(iconName), h("strong", {}, title), h("p", {}, ...advice));

/** @param {Child[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));
