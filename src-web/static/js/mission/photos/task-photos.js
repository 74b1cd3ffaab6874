/** @import { Photo } from './api.js' */
/** @import { PhotoPage } from './section.js' */
import { byId, fill, h } from "../../lib/dom.js";
import { counted } from "../../lib/format.js";
import { badge } from "../panel/row-parts.js";
import { fileName, shotsTaken, thumbnail } from "./wording.js";

/**
 * The selected task's photos. A re-flight shows those of its original.
 *
 * @param {PhotoPage} parts
 */
export function taskPhotos({ page, api, open }) {
  /** @param {Photo} photo */
  function tile(photo) {
    const name = fileName(photo);
    const button = { type: "button", title: name, "aria-label": name, "data-key": photo.id, click: () => open(photo) };
    return h("button", button, thumbnail(api, photo), photo.doubtful && badge("Doubtful", "urgent"));
  }

  page.store.watch(["taskId", "photos"], ({ taskId, photos, view }) => {
    const ids = [taskId, view.tasksById.get(taskId ?? "")?.task.attributes?.reflightOf];
    const shots = ids.map((id) => photos?.tasks.find(({ task }) => task === id)).find(Boolean);
    const own = photos?.items.filter(({ task }) => task === shots?.task) ?? [];
    const holder = byId("task-photos");
    holder.hidden = !shots || (shots.wanted === 0 && own.length === 0);
    if (!shots) return fill(holder);
    const count = counted(own.length, "photo");
    fill(
      holder,
      h(
        "p",
        { class: shots.state === "lacking" ? "note warning" : "muted" },
        shots.wanted ? `${count}: ${shotsTaken(shots)}` : count,
      ),
      own.length > 0 && h("div", { class: "photo-grid" }, ...own.map(tile)),
    );
  });
}
