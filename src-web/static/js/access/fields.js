import { field, find } from "../lib/dom.js";

/** @param {HTMLFormElement} form */
export function newPassword(form) {
  const { value } = field(form, "password");
  if (value !== field(form, "again").value) throw new Error("The two passwords differ.");
  return value;
}

/** @param {HTMLFormElement} form */
export const chosenRole = (form) => find('[name="role"]:checked', HTMLInputElement, form).value;
