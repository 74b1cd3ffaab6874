import { byId, emptyState, fill, h } from "../lib/dom.js";
import { messageOf, request } from "../lib/http.js";

/**
 * Fetches a list and shows it, or why it cannot.
 *
 * @template T
 * @param {string} id where it goes
 * @param {string} url
 * @param {(item: T) => HTMLElement} row
 * @param {HTMLElement} [nothing] what stands for an empty list
 */
export async function showList(id, url, row, nothing) {
  try {
    /** @type {{items: T[]}} */
    const { items } = await request("GET", url);
    fill(
      byId(id),
      items.length ? h("ul", { class: "records" }, ...items.map(row)) : h("div", { class: "card" }, nothing),
    );
  } catch (error) {
    fill(byId(id), emptyState("warning", "The list could not be loaded", messageOf(error)));
  }
}

/** @param {string} role */
export const roleBadge = (role) => h("span", { class: "badge role" }, role);
