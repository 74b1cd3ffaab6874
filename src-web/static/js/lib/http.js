import { csrfToken, goToLogIn, keepCsrfToken } from "./session.js";

const UNREACHABLE = "The server cannot be reached. Check that Roost is running, then try again.";
/** A read that hangs on a dead connection would hold up every later one. */
const READ_PATIENCE_MS = 60_000;
const CSRF_HEADER = "Roost-CSRF-Token";

/** A failed request, with a message for people. Status 0 means that no answer came. */
export class RequestError extends Error {
  /**
   * @param {number} status
   * @param {string} [body] a problem document, unless something in between answered
   */
  constructor(status, body = "") {
    super(status === 0 ? UNREACHABLE : (problemDetail(body) ?? plainStatus(status)));
    this.status = status;
  }
}

/** @param {string} body */
function problemDetail(body) {
  try {
    const problem = JSON.parse(body);
    return problem.detail ?? problem.title;
  } catch {
    return undefined;
  }
}

/** @param {number} status */
const plainStatus = (status) =>
  status === 413 ? "The file is larger than the server accepts." : `The server answered with status ${status}.`;

/**
 * @template T
 * @param {string} method
 * @param {string} url
 * @param {unknown} [body] a form is sent as multipart, a file as the JSON that it holds, and the rest as JSON
 * @param {{actor?: string, patienceMs?: number}} [options] who the log should name, and how long to wait
 * @returns {Promise<T>}
 */
export async function request(method, url, body, options) {
  const sentToken = csrfToken();
  try {
    return await send(method, url, body, options);
  } catch (error) {
    const mayBeStale = Object(error).status === 403 && method !== "GET";
    if (!mayBeStale || (await renewCsrfToken()) === sentToken) throw error;
    return send(method, url, body, options);
  }
}

/** Another tab may have logged in again since this page was made. */
async function renewCsrfToken() {
  /** @type {{csrfToken: string | null}} */
  const session = await send("GET", "/api/session");
  keepCsrfToken(session.csrfToken ?? "");
  return csrfToken();
}

/** @type {typeof request} */
async function send(method, url, body, { actor, patienceMs = method === "GET" ? READ_PATIENCE_MS : 0 } = {}) {
  const isJson = body !== undefined && !(body instanceof FormData);
  let response, text;
  try {
    response = await fetch(url, {
      method,
      headers: {
        Accept: "application/json",
        ...(isJson && { "Content-Type": "application/json" }),
        ...(method !== "GET" && { [CSRF_HEADER]: csrfToken() }),
        ...(actor && { "Roost-Actor": encodeURIComponent(actor) }),
      },
      signal: patienceMs ? AbortSignal.timeout(patienceMs) : undefined,
      body: body instanceof FormData || body instanceof Blob ? body : JSON.stringify(body),
      cache: "no-store",
    });
    text = await response.text();
  } catch {
    throw new RequestError(0);
  }
  if (response.status === 401) goToLogIn();
  if (!response.ok) throw new RequestError(response.status, text);
  return JSON.parse(text || "null");
}

/**
 * Posts a large form. Unlike fetch, XMLHttpRequest tells how much has been sent.
 *
 * @param {string} url
 * @param {FormData} form
 * @param {(share: number) => void} onProgress
 * @returns {Promise<void>}
 */
export async function upload(url, form, onProgress) {
  const token = await renewCsrfToken();
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.upload.addEventListener("progress", (event) => onProgress(event.loaded / (event.total || 1)));
    xhr.addEventListener("loadend", () => {
      if (xhr.status >= 200 && xhr.status < 300) resolve();
      else reject(new RequestError(xhr.status, xhr.responseText));
    });
    xhr.open("POST", url);
    xhr.setRequestHeader("Accept", "application/json");
    xhr.setRequestHeader(CSRF_HEADER, token);
    xhr.send(form);
  });
}

/** @param {unknown} error */
export function messageOf(error) {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1));
}
