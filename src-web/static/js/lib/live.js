import { byId } from "./dom.js";

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 8000;
/** The server pings every 15 s. A link can die without an error, and then only the silence tells. */
const LONGEST_SILENCE_MS = 35_000;

/**
 * Keeps a page up to date: `refresh` runs after each named server-sent event and each (re)connection, so nothing
 * missed needs replaying. A hidden tab lets go of its stream, since a browser allows six connections to a server.
 */
export class LiveFeed {
  /** @type {EventSource | undefined} */
  #stream;
  /** @type {Promise<void> | undefined} */
  #refreshing;
  /** @type {[string, (event: MessageEvent<string>) => void][]} */
  #listeners = [];
  #isStale = false;
  #isStopped = false;
  #retryMs = FIRST_RETRY_MS;
  #retryTimer = 0;
  #silenceTimer = 0;

  /**
   * @param {string} url
   * @param {string[]} eventNames
   * @param {() => Promise<void>} refresh
   */
  constructor(url, eventNames, refresh) {
    this.url = url;
    this.eventNames = eventNames;
    this.refresh = refresh;
    document.addEventListener("visibilitychange", () => this.#connect());
    window.addEventListener("online", () => this.#connect());
    window.addEventListener("offline", () => this.#dropped());
    this.#connect();
  }

  /** Refreshes, one run at a time: a burst of calls during a run costs one more run. Never rejects. */
  catchUp() {
    this.#isStale = true;
    this.#refreshing ??= this.#refreshUntilFresh().finally(() => (this.#refreshing = undefined));
    return this.#refreshing;
  }

  /**
   * For an event that carries all its news, and calls for no refresh.
   *
   * @param {string} name
   * @param {(data: string) => void} take
   */
  onData(name, take) {
    /** @param {MessageEvent<string>} event */
    const listener = (event) => take(event.data);
    this.#listeners.push([name, listener]);
    this.#stream?.addEventListener(name, listener);
  }

  stop() {
    this.#isStopped = true;
    this.#disconnect();
  }

  async #refreshUntilFresh() {
    try {
      while (this.#isStale && !this.#isStopped) {
        this.#isStale = false;
        await this.refresh();
      }
      if (this.#stream?.readyState === EventSource.OPEN) this.#retryMs = FIRST_RETRY_MS;
      if (this.#stream?.readyState === EventSource.OPEN || this.#isStopped) show("live");
    } catch {
      this.#dropped();
    }
  }

  #connect() {
    this.#disconnect();
    if (document.hidden || this.#isStopped) return;
    const stream = new EventSource(this.url);
    for (const name of ["open", ...this.eventNames]) stream.addEventListener(name, () => this.catchUp());
    for (const [name, listener] of this.#listeners) stream.addEventListener(name, listener);
    stream.addEventListener("ping", () => this.#awaitPing());
    stream.addEventListener("error", () => {
      // A refused stream hides its status; a refresh finds out whether its subject is gone.
      if (stream.readyState === EventSource.CLOSED) this.catchUp();
      this.#dropped();
    });
    this.#stream = stream;
    this.#awaitPing();
  }

  #awaitPing() {
    clearTimeout(this.#silenceTimer);
    this.#silenceTimer = window.setTimeout(() => this.#dropped(), LONGEST_SILENCE_MS);
  }

  #disconnect() {
    clearTimeout(this.#retryTimer);
    clearTimeout(this.#silenceTimer);
    this.#stream?.close();
    this.#stream = undefined;
  }

  #dropped() {
    this.#disconnect();
    if (this.#isStopped) return;
    show("lost");
    this.#retryTimer = window.setTimeout(() => this.#connect(), this.#retryMs);
    this.#retryMs = Math.min(2 * this.#retryMs, LONGEST_RETRY_MS);
  }
}

/** @param {'live' | 'lost'} state */
function show(state) {
  const status = byId("connection");
  if (status.dataset.state === state) return;
  status.dataset.state = state;
  status.textContent = state === "live" ? "Live" : "Connection lost. Reconnecting…";
}
