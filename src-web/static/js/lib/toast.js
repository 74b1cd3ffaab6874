import { byId, fill, h, icon } from "./dom.js";
import { messageOf } from "./http.js";

const SHOWN_MS = 7000;
let timer = 0;

/**
 * Says what has just happened, replacing the last notice.
 *
 * @param {string} message
 * @param {{label: string, run: () => unknown}} [action]
 */
export function toast(message, action) {
  const button = action && h("button", { class: "toast-action", click: action.run }, action.label);
  show(h("div", { class: "toast" }, h("span", {}, message), button));
  timer = window.setTimeout(show, SHOWN_MS);
}

/**
 * A failure stays until it is dismissed or the next notice comes.
 *
 * @param {unknown} error
 */
export function toastError(error) {
  const dismiss = h("button", { class: "toast-action", click: () => show() }, "Dismiss");
  show(h("div", { class: "toast danger", role: "alert" }, icon("warning"), h("span", {}, messageOf(error)), dismiss));
}

/** @param {HTMLElement} [notice] */
function show(notice) {
  clearTimeout(timer);
  fill(byId("toasts"), notice);
}
