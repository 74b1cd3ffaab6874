import { find } from "./dom.js";
import { messageOf } from "./http.js";

/**
 * Runs the action on submit, once at a time. The form looks busy meanwhile, and shows a failure in its
 * `.form-error` with everything typed still in place.
 *
 * @param {HTMLFormElement} form
 * @param {() => Promise<unknown>} action
 */
export function onSubmit(form, action) {
  const error = find(".form-error", HTMLElement, form);
  form.addEventListener("reset", () => (error.textContent = ""));
  // The browser cannot point at a wrong field inside a closed section.
  form.addEventListener("invalid", ({ target }) => openSectionOf(target), true);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (form.ariaBusy === "true") return;
    form.ariaBusy = "true";
    error.textContent = "";
    try {
      await action();
    } catch (failure) {
      error.textContent = messageOf(failure);
      error.scrollIntoView({ block: "nearest" });
    } finally {
      form.ariaBusy = "false";
    }
  });
}

/** @param {EventTarget | null} target */
function openSectionOf(target) {
  if (target instanceof Element) target.closest("details")?.setAttribute("open", "");
}

/**
 * A modal dialog around one form. It closes when the action succeeds, unless that answers `'stay'`.
 *
 * @param {string} id
 * @param {(form: HTMLFormElement) => Promise<unknown>} action
 */
export function formDialog(id, action) {
  const dialog = find(`#${id}`, HTMLDialogElement);
  const form = find("form", HTMLFormElement, dialog);
  for (const button of dialog.querySelectorAll("[data-close]")) button.addEventListener("click", () => dialog.close());
  onSubmit(form, async () => {
    if ((await action(form)) !== "stay") dialog.close();
  });
  return {
    form,
    /** @param {() => void} [prepare] fills the emptied form in */
    open(prepare) {
      form.reset();
      prepare?.();
      dialog.showModal();
    },
  };
}
