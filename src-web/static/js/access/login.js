import { hasKeptTaps } from "../crew/outbox.js";
import { byId, field, find } from "../lib/dom.js";
import { onSubmit } from "../lib/forms.js";
import { request } from "../lib/http.js";

const form = find("#login", HTMLFormElement);
const password = field(form, "password");
byId("kept-taps").hidden = !hasKeptTaps();

onSubmit(form, async () => {
  try {
    await request("POST", "/api/session", { name: field(form, "name").value, password: password.value });
  } catch (error) {
    password.select();
    throw error;
  }
  location.replace(form.dataset.next ?? "/");
});
