// What the browser remembers. Where it forbids storage, or holds something unreadable, things last as long as the page.

/** @type {<T>(storage: 'localStorage' | 'sessionStorage', key: string, otherwise: T) => T} */
export function recall(storage, key, otherwise) {
  try {
    return JSON.parse(window[storage].getItem(key) ?? "null") ?? otherwise;
  } catch {
    return otherwise;
  }
}

/** @type {(storage: 'localStorage' | 'sessionStorage', key: string, value: unknown) => void} */
export function remember(storage, key, value) {
  try {
    window[storage].setItem(key, JSON.stringify(value));
  } catch {
    // As above.
  }
}
