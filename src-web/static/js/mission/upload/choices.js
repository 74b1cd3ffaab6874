/** @import { ColumnRole, FilePreview } from './types.js' */
import { byId, field, fill, find, h } from "../../lib/dom.js";

/** @type {ColumnRole[]} */
const ROLES = ["x", "y", "id", "dwell", "urgent"];

/** How the file is to be read. Only what the person has changed is sent, so that Roost still chooses the rest. */
export class UploadChoices {
  /** @type {Set<ColumnRole>} */
  #changed = new Set();

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    for (const role of ROLES) this.#picker(role).addEventListener("change", () => this.#changed.add(role));
    this.#picker("sheet").addEventListener("change", () => this.#changed.clear());
  }

  /** For a new file. */
  forget() {
    this.#changed.clear();
    this.#picker("sheet").replaceChildren();
    field(this.form, "crs").value = "";
    for (const name of ["swap", "skipFar", "skipDuplicates"]) field(this.form, name).checked = false;
    byId("upload-choices").hidden = true;
  }

  data() {
    const data = new FormData(this.form);
    const crs = field(this.form, "crs").value.trim();
    data.set("crs", /^\d+$/.test(crs) ? `EPSG:${crs}` : crs);
    const hasPosition =
      (this.#changed.has("x") || this.#changed.has("y")) && this.#picker("x").value && this.#picker("y").value;
    const roles = ROLES.filter((role) => (role === "x" || role === "y" ? hasPosition : this.#changed.has(role)));
    data.set("columns", JSON.stringify(Object.fromEntries(roles.map((role) => [role, this.#picker(role).value]))));
    return data;
  }

  /** @param {FilePreview} preview */
  show({ layout, needs, tasks, doubts, looksSwapped }) {
    const { sheets, columns, chosen } = layout;
    byId("upload-choices").hidden = false;
    this.#offer("sheet", sheets, this.#picker("sheet").value, "All", sheets.length > 1);
    for (const role of ROLES) {
      const isPosition = role === "x" || role === "y";
      const value = this.#changed.has(role) ? this.#picker(role).value : (chosen[role] ?? "");
      const applies = columns.length > 0 && (!isPosition || chosen.x !== null || needs?.choice === "columns");
      this.#offer(role, columns, value, isPosition ? "Choose…" : "None", applies);
    }
    const crs = field(this.form, "crs");
    crs.placeholder = layout.crs ?? "EPSG:27700";
    byId("upload-crs").hidden =
      needs?.choice !== "crs" && !crs.value && doubts.length === 0 && !tasks.some(({ far }) => far);
    if (needs?.choice === "crs") crs.focus();
    const swap = field(this.form, "swap");
    byId("upload-swap").hidden = !looksSwapped && !swap.checked;
    byId("upload-far").hidden = looksSwapped || !tasks.some(({ far }) => far);
    byId("upload-duplicates").hidden = !tasks.some(({ sameAs }) => sameAs);
  }

  /** @type {(name: string, values: string[], value: string, blank: string, applies: boolean) => void} */
  #offer(name, values, value, blank, applies) {
    const picker = this.#picker(name);
    fill(picker, h("option", { value: "" }, blank), ...values.map((one) => h("option", { value: one }, one)));
    picker.value = value;
    picker.closest("label")?.toggleAttribute("hidden", !applies);
  }

  /** @param {string} name */
  #picker(name) {
    return find(`#upload-${name}`, HTMLSelectElement);
  }
}
