/** @import { MapTool } from './toolbar.js' */
import { byId, field, find } from "../../lib/dom.js";
import { counted } from "../../lib/format.js";
import { onSubmit } from "../../lib/forms.js";

/**
 * Draws an area corner by corner, and takes the region's towers, poles, masts or turbines in it as tasks.
 *
 * @type {MapTool}
 */
export function areaTool({ store, api, map, surface }, edits) {
  const form = find("#area-tool", HTMLFormElement);
  const back = find("#area-back", HTMLButtonElement);

  function cornersOfView() {
    const view = map.getBounds();
    return [view.getSouthWest(), view.getSouthEast(), view.getNorthEast(), view.getNorthWest()].map(surface.toPosition);
  }

  back.addEventListener("click", () => store.set({ area: store.state.area.slice(0, -1) }));
  store.watch(["area"], ({ area }) => {
    back.disabled = area.length === 0;
    byId("area-submit").textContent = area.length ? "Take from this area" : "Take all in view";
    find(".form-error", HTMLElement, form).textContent = "";
  });

  onSubmit(form, async () => {
    const corners = store.state.area.length ? store.state.area : cornersOfView();
    const kinds = new FormData(form).getAll("kind").map(String);
    if (corners.length < 3) throw new Error("An area needs at least three corners.");
    if (kinds.length === 0) throw new Error("Tick at least one kind.");
    const dwellS = Number(field(form, "dwellS").value);
    const { added, skipped } = await edits.addTasks(api.takeAssets([...corners, corners[0]], kinds, dwellS));
    if (added.length === 0) {
      const known = `Nothing new: the mission already has the ${counted(skipped.length, "asset")} here.`;
      throw new Error(skipped.length ? known : "The region’s map has none of these kinds here.");
    }
    store.set({ tool: "select", area: [] });
    map.getContainer().focus({ preventScroll: true });
  });

  return (point) => store.set({ area: [...store.state.area, surface.toPosition(point)] });
}
