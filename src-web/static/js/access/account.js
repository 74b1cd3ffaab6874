import { byId, emptyState, field, find, h, icon, say } from "../lib/dom.js";
import { moment } from "../lib/format.js";
import { formDialog } from "../lib/forms.js";
import { request } from "../lib/http.js";
import { keepCsrfToken } from "../lib/session.js";
import { toast } from "../lib/toast.js";
import { chosenRole, newPassword } from "./fields.js";
import { roleBadge, showList } from "./list.js";

/** @typedef {{id: number, name: string, role: string, expiresAt: string | null, lastUsedAt: string | null}} Token */

const TOKENS = "/api/me/tokens";
const DAY = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium" });
const secretDialog = find("#secret-dialog", HTMLDialogElement);
let idToRevoke = 0;

const refresh = () =>
  showList("tokens", TOKENS, tokenRow, emptyState("key", "No tokens", "Make one for each script that uses the API."));

const passwordDialog = formDialog("password-dialog", async (form) => {
  const change = { currentPassword: field(form, "current").value, newPassword: newPassword(form) };
  /** @type {{csrfToken: string}} */
  const session = await request("PUT", "/api/me/password", change);
  keepCsrfToken(session.csrfToken);
  toast("Changed your password");
});

const tokenDialog = formDialog("token-dialog", async (form) => {
  const days = Number(find('[name="days"]', HTMLSelectElement, form).value) || undefined;
  /** @type {{secret: string}} */
  const { secret } = await request("POST", TOKENS, { name: field(form, "name").value, role: chosenRole(form), days });
  say(byId("secret"), secret);
  say(byId("copy-label"), "Copy");
  secretDialog.showModal();
  void refresh();
});

const revokeDialog = formDialog("revoke-dialog", async () => {
  await request("DELETE", `${TOKENS}/${idToRevoke}`);
  toast("Revoked the token");
  await refresh();
});

/** @param {Token} token */
function tokenRow({ id, name, role, expiresAt, lastUsedAt }) {
  const click = () =>
    revokeDialog.open(() => {
      idToRevoke = id;
      say(byId("revoke-name"), name);
    });
  const hasExpired = expiresAt !== null && Date.parse(expiresAt) < Date.now();
  const end = expiresAt ? `${hasExpired ? "expired" : "expires"} ${DAY.format(new Date(expiresAt))}` : "never expires";
  return h(
    "li",
    { class: "record" },
    h(
      "div",
      { class: "record-main" },
      h("h2", {}, name, hasExpired ? h("span", { class: "badge danger" }, "Expired") : roleBadge(role)),
      h("p", { class: "muted" }, `${lastUsedAt ? `Last used ${moment(lastUsedAt)}` : "Not used yet"} · ${end}`),
    ),
    h("button", { class: "button quiet", "aria-label": `Revoke ${name}`, click }, icon("trash"), "Revoke"),
  );
}

/** There is no clipboard over plain HTTP, so the token is selected too. */
async function copySecret() {
  getSelection()?.selectAllChildren(byId("secret"));
  try {
    await navigator.clipboard.writeText(byId("secret").textContent ?? "");
    say(byId("copy-label"), "Copied");
  } catch {
    say(byId("copy-label"), "Selected: copy it by hand");
  }
}

document.getElementById("change-password")?.addEventListener("click", () => passwordDialog.open());
byId("add-token").addEventListener("click", () => tokenDialog.open());
byId("copy-secret").addEventListener("click", copySecret);
secretDialog.addEventListener("close", () => say(byId("secret"), ""));
void refresh();
