/**
 * A page's state. Values are replaced, never changed in place, so identity tells what is new.
 *
 * @template {object} State
 */
export class Store {
  /** @type {{keys: (keyof State)[], listener: (state: State) => void}[]} */
  #watchers = [];

  /** @param {State} initial */
  constructor(initial) {
    this.state = initial;
  }

  /** @param {Partial<State>} change */
  set(change) {
    const before = this.state;
    const after = { ...before, ...change };
    this.state = after;
    for (const { keys, listener } of this.#watchers) {
      if (keys.some((key) => before[key] !== after[key])) listener(this.state);
    }
  }

  /**
   * Calls the listener now, and whenever one of the keys changes.
   *
   * @param {(keyof State)[]} keys
   * @param {(state: State) => void} listener
   */
  watch(keys, listener) {
    this.#watchers.push({ keys, listener });
    listener(this.state);
  }
}
