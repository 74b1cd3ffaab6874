/** @import { Child } from '../../lib/dom.js' */
import { h } from "../../lib/dom.js";

/** @type {(title: string, detail?: string, ...marks: Child[]) => HTMLElement} */
export const rowText = (title, detail, ...marks) =>
  h("span", { class: "row-text" }, h("strong", {}, title, ...marks), detail && h("small", {}, detail));

/** @type {(text: string, kind: string) => HTMLElement} */
export const badge = (text, kind) => h("span", { class: `badge ${kind}` }, text);

/** @param {string} text */
export const time = (text) => h("span", { class: "time", title: "Hours and minutes from the start" }, text);
