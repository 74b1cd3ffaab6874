import { find } from "../lib/dom.js";
import { request } from "../lib/http.js";
import { menu } from "../lib/menu.js";
import { toastError } from "../lib/toast.js";

menu(find("#account-menu", HTMLDetailsElement));
document
  .getElementById("log-out")
  ?.addEventListener("click", () =>
    request("DELETE", "/api/session").then(() => location.assign("/login"), toastError),
  );
