import { find } from "./dom.js";

/**
 * Closes a `<details>` menu on a choice, on Escape, and when the pointer or the focus goes elsewhere.
 *
 * @param {HTMLDetailsElement} details
 */
export function menu(details) {
  const close = () => {
    details.open = false;
    find("summary", HTMLElement, details).focus();
  };
  // Capturing moves the focus before a choice opens its dialog, which then knows where to return it.
  find(".menu-items", HTMLElement, details).addEventListener("click", close, true);
  details.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !details.open) return;
    event.stopPropagation();
    close();
  });
  for (const name of ["pointerdown", "focusin"]) {
    document.addEventListener(name, ({ target }) => {
      if (target instanceof Node && !details.contains(target)) details.open = false;
    });
  }
}
