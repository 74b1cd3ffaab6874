/** @import { Store } from '../../lib/store.js' */
/** @import { Shape, State } from '../state.js' */
import { find } from "../../lib/dom.js";

/**
 * Ties a form's choice of shape, and its button for taking a corner back, to what is being drawn.
 *
 * @type {(form: HTMLFormElement, store: Store<State>) => void}
 */
export function shapePicker(form, store) {
  for (const radio of form.querySelectorAll('input[name="shape"]')) {
    if (!(radio instanceof HTMLInputElement)) continue;
    const shape = /** @type {Shape} */ (radio.value);
    radio.addEventListener("change", () => store.set({ shape, area: shape === "circle" ? [] : store.state.area }));
    store.watch(["shape", "tool"], (state) => (radio.checked = state.shape === shape));
  }
  const back = find("[data-back]", HTMLButtonElement, form);
  back.addEventListener("click", () => store.set({ area: store.state.area.slice(0, -1) }));
  store.watch(["area"], ({ area }) => (back.disabled = area.length === 0));
}
