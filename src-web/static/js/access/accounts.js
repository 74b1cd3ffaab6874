import { byId, field, find, h, icon } from "../lib/dom.js";
import { moment } from "../lib/format.js";
import { formDialog } from "../lib/forms.js";
import { request } from "../lib/http.js";
import { toast } from "../lib/toast.js";
import { chosenRole, newPassword } from "./fields.js";
import { roleBadge, showList } from "./list.js";

/** @typedef {{name: string, role: string, singleSignOn: boolean, lastLoginAt: string | null}} Account */

const own = byId("accounts").dataset.own;
let chosen = "";

const refresh = () => showList("accounts", "/api/accounts", accountRow);

/** @type {(method: string, body: unknown, news: string) => Promise<void>} */
async function changeChosen(method, body, news) {
  await request(method, `/api/accounts/${encodeURIComponent(chosen)}`, body);
  // One's own change may have ended the session, or the right to this page.
  if (chosen === own) return location.assign("/");
  toast(news);
  return refresh();
}

const addDialog = formDialog("add-dialog", async (form) => {
  const account = { name: field(form, "name").value, role: chosenRole(form), password: newPassword(form) };
  /** @type {Account} */
  const { name } = await request("POST", "/api/accounts", account);
  toast(`Added ${name}`);
  await refresh();
});
const roleDialog = formDialog("role-dialog", (form) =>
  changeChosen("PATCH", { role: chosenRole(form) }, `Changed the role of ${chosen}`),
);
const passwordDialog = formDialog("password-dialog", (form) =>
  changeChosen("PATCH", { password: newPassword(form) }, `Set the password of ${chosen}`),
);
const removeDialog = formDialog("remove-dialog", () => changeChosen("DELETE", undefined, `Removed ${chosen}`));

/** @param {Account} account */
function accountRow({ name, role, singleSignOn, lastLoginAt }) {
  /** @type {(dialog: typeof addDialog, label: string, kind?: string) => Parameters<typeof h>[1]} */
  const opening = (dialog, label, kind = "") => ({
    class: `button ${kind}`,
    "aria-label": label,
    "data-key": label,
    click: () =>
      dialog.open(() => {
        find("[data-name]", HTMLElement, dialog.form).textContent = chosen = name;
        find(`[value="${role}"]`, HTMLInputElement, roleDialog.form).checked = true;
        byId("comes-back").hidden = !singleSignOn;
      }),
  });
  const seen = lastLoginAt ? `Last logged in ${moment(lastLoginAt)}` : "Has not logged in yet";
  return h(
    "li",
    { class: "record" },
    h(
      "div",
      { class: "record-main" },
      h("h2", {}, name, roleBadge(role), name === own && h("span", { class: "badge quiet" }, "You")),
      h("p", { class: "muted" }, singleSignOn ? `Single sign-on · ${seen}` : seen),
    ),
    h(
      "div",
      { class: "actions" },
      !singleSignOn && h("button", opening(roleDialog, `Role of ${name}`), "Role"),
      !singleSignOn && h("button", opening(passwordDialog, `Password of ${name}`), "Password"),
      h("button", opening(removeDialog, `Remove ${name}`, "quiet"), icon("trash"), "Remove"),
    ),
  );
}

byId("add-account").addEventListener("click", () => addDialog.open());
void refresh();
