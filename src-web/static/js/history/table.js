/** @import { Child } from '../lib/dom.js' */
import { h } from "../lib/dom.js";

/**
 * A table of figures, in which each row's first cell names it.
 *
 * @type {(caption: string, headings: string[], rows: Child[][]) => HTMLElement}
 */
export function table(caption, headings, rows) {
  const head = h("tr", {}, ...headings.map((heading) => h("th", { scope: "col" }, heading)));
  const body = rows.map(([name, ...cells]) =>
    h("tr", {}, h("th", { scope: "row" }, name), ...cells.map((cell) => h("td", {}, cell))),
  );
  return h("table", { class: "sums", "aria-label": caption }, h("thead", {}, head), h("tbody", {}, ...body));
}
