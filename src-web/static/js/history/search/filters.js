/** @import { Listing } from './query.js' */
/** @import { Page } from './state.js' */
import { byId, field, find } from "../../lib/dom.js";
import { tabs } from "../../lib/tabs.js";
import { areaName } from "./areas.js";
import { NO_AREA, rehearsalsOf } from "./query.js";

const FIELDS = /** @type {const} */ (["q", "status", "from", "to"]);

/**
 * The form and the tabs, which show the query and change it.
 *
 * @param {Page} page
 */
export function filters({ store, search }) {
  const form = find("#filters", HTMLFormElement);
  const rehearsals = find('[name="rehearsals"]', HTMLSelectElement, form);
  const status = find('[name="status"]', HTMLSelectElement, form);
  /** @param {string} name */
  const control = (name) => (name === "status" ? status : field(form, name));
  const typed = () => Object.fromEntries(FIELDS.map((name) => [name, control(name).value.trim() || undefined]));
  const showTab = tabs(byId("tabs"), (name) => search({ ...typed(), show: /** @type {Listing} */ (name) }));

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    search(typed());
  });
  form.addEventListener("change", ({ target }) => {
    // A year that is still being typed, such as 0020, is out of the field's range.
    if (target === field(form, "q") || !form.checkValidity()) return;
    search(target === rehearsals ? { ...typed(), rehearsals: rehearsals.value } : typed());
  });
  field(form, "q").addEventListener("input", () => !typed().q && store.state.query.q && search(typed()));
  byId("area-clear").addEventListener("click", () => search(NO_AREA));
  byId("more-filters").addEventListener("click", () => {
    byId("more-filters").ariaExpanded = String(form.classList.toggle("expanded"));
  });

  store.watch(["query"], ({ query }) => {
    for (const name of FIELDS) {
      if (control(name).value !== (query[name] ?? "")) control(name).value = query[name] ?? "";
    }
    rehearsals.value = rehearsalsOf(query);
    showTab(query.show);
    byId("area-chip").hidden = areaName(query) === "";
    byId("area-name").textContent = `Only ${areaName(query)}`;
    const folded = [query.status, query.from, query.to, query.rehearsals].filter(Boolean).length;
    byId("filter-count").textContent = folded ? String(folded) : "";
  });
}
