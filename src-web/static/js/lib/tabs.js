import { byId } from "./dom.js";

/**
 * Works a `role="tablist"` by pointer and arrow keys.
 *
 * @param {HTMLElement} list whose tabs carry `data-tab` and `aria-controls`
 * @param {(name: string) => void} onChoose
 * @returns {(name: string) => void} shows a tab
 */
export function tabs(list, onChoose) {
  const all = [...list.querySelectorAll("button")];
  all.forEach((tab) => {
    tab.addEventListener("click", () => onChoose(tab.dataset.tab ?? ""));
    tab.addEventListener("keydown", (event) => {
      const shown = all.filter(({ hidden }) => !hidden);
      const index = shown.indexOf(tab);
      const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (target === undefined) return;
      event.preventDefault();
      const next = shown.at(target % shown.length);
      next?.focus();
      next?.click();
    });
  });
  return (name) => {
    for (const tab of all) {
      const isChosen = tab.dataset.tab === name;
      tab.setAttribute("aria-selected", String(isChosen));
      tab.tabIndex = isChosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls") ?? "").hidden = !isChosen;
    }
  };
}
