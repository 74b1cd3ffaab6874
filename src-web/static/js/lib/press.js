// A click needs the same element under the pointer, or under the space bar, from press to release.

/** @type {EventTarget | null} */
let pressed = null;
/** @type {Map<Element, () => void>} */
const postponed = new Map();

globalThis.addEventListener?.("pointerdown", ({ target, button }) => (pressed = button === 0 ? target : null), true);
globalThis.addEventListener?.("keydown", ({ target, key }) => (pressed = key === " " ? target : null), true);
for (const name of ["pointerup", "pointercancel", "keyup"]) globalThis.addEventListener?.(name, release, true);

function release() {
  pressed = null;
  // The click comes first.
  setTimeout(() => [...postponed.values()].forEach((update) => update()));
}

/**
 * Keeps an element's latest update for later, if something inside it is being pressed.
 *
 * @type {(parent: Element, update: () => void) => boolean}
 */
export function postponeIfPressed(parent, update) {
  postponed.delete(parent);
  if (pressed instanceof Node && pressed !== parent && parent.contains(pressed)) postponed.set(parent, update);
  return postponed.has(parent);
}
