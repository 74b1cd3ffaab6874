import { field, find } from "../lib/dom.js";
import { onSubmit } from "../lib/forms.js";
import { request } from "../lib/http.js";
import { newPassword } from "./fields.js";

const form = find("#first-account", HTMLFormElement);
onSubmit(form, async () => {
  const login = { name: field(form, "name").value, password: newPassword(form) };
  await request("POST", "/api/accounts", { ...login, role: "administrator" });
  await request("POST", "/api/session", login);
  location.reload();
});
