// What the server said of the visitor when it made the page. The server checks every request for itself.

/** @typedef {'viewer' | 'operator' | 'administrator'} Role */

const ROLES = ["viewer", "operator", "administrator"];

/** @param {Role} role */
export const may = (role) => ROLES.indexOf(document.body.dataset.role ?? "") >= ROLES.indexOf(role);

/** Empty without a session. */
export const csrfToken = () => document.body.dataset.csrfToken ?? "";

/** @param {string} token */
export function keepCsrfToken(token) {
  document.body.dataset.csrfToken = token;
}

/** Comes back to this page afterwards. */
export function goToLogIn() {
  const { pathname, search, hash } = location;
  if (pathname !== "/login") location.assign(`/login?next=${encodeURIComponent(pathname + search + hash)}`);
}
