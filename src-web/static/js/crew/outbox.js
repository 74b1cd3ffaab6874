/** @import { Tap } from './outlook.js' */
import { Store } from "../lib/store.js";

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 10_000;
const KEY_PREFIX = "roost.taps.";

/** Whether any mission's taps are waiting in this browser. */
export function hasKeptTaps() {
  try {
    return Object.keys(localStorage).some((key) => key.startsWith(KEY_PREFIX));
  } catch {
    return false;
  }
}

/**
 * Taps on their way to the server, in order. They are kept in the browser until it has answered, so they outlast a
 * dead connection, an ended session and a closed page.
 */
export class Outbox {
  store = new Store({ taps: /** @type {Tap[]} */ ([]), isStuck: false });
  #isSending = false;
  #retryMs = FIRST_RETRY_MS;
  #retryTimer = 0;

  /**
   * @param {string} missionId
   * @param {(tap: Tap) => Promise<unknown>} send
   * @param {(tap: Tap, error: unknown) => void} onRefused
   */
  constructor(missionId, send, onRefused) {
    this.key = KEY_PREFIX + missionId;
    this.send = send;
    this.onRefused = onRefused;
    this.#restore();
    window.addEventListener("online", () => this.flush());
    // Another tab's taps would be lost if this one wrote over them.
    window.addEventListener("storage", () => this.#restore());
  }

  /** @param {Tap} tap */
  add(tap) {
    this.#keep([...this.store.state.taps, tap]);
    this.flush();
  }

  async flush() {
    if (this.#isSending) return;
    this.#isSending = true;
    clearTimeout(this.#retryTimer);
    let isStuck = false;
    while (this.store.state.taps.length > 0 && !isStuck) isStuck = !(await this.#deliver(this.store.state.taps[0]));
    this.#isSending = false;
    this.store.set({ isStuck });
    if (isStuck) this.#retryTimer = window.setTimeout(() => this.flush(), this.#retryMs);
    this.#retryMs = isStuck ? Math.min(2 * this.#retryMs, LONGEST_RETRY_MS) : FIRST_RETRY_MS;
  }

  /**
   * @param {Tap} tap
   * @returns {Promise<boolean>} whether the server has had its say
   */
  async #deliver(tap) {
    try {
      await this.send(tap);
    } catch (error) {
      if (![400, 404, 409, 422].includes(Object(error).status)) return false;
      this.onRefused(tap, error);
    }
    this.#keep(this.store.state.taps.filter((other) => JSON.stringify(other) !== JSON.stringify(tap)));
    return true;
  }

  #restore() {
    try {
      this.store.set({ taps: JSON.parse(localStorage.getItem(this.key) ?? "[]") });
    } catch {
      // Where the browser forbids storage, taps last as long as the page.
    }
  }

  /** @param {Tap[]} taps */
  #keep(taps) {
    this.store.set({ taps });
    try {
      if (taps.length > 0) localStorage.setItem(this.key, JSON.stringify(taps));
      else localStorage.removeItem(this.key);
    } catch {
      // As above.
    }
  }
}
