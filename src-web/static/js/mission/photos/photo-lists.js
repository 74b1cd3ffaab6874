/** @import { Child } from '../../lib/dom.js' */
/** @import { Photo, Shots } from './api.js' */
/** @import { PhotoPage } from './section.js' */
import { byId, fill, h, icon } from "../../lib/dom.js";
import { counted, sentence, whole } from "../../lib/format.js";
import { toast, toastError } from "../../lib/toast.js";
import { reveal } from "../map/camera.js";
import { swatch } from "../map/symbols.js";
import { rowText } from "../panel/row-parts.js";
import { ROWS_AT_A_TIME } from "../panel/task-rows.js";
import { isUnderWay, NOTHING_SELECTED } from "../state.js";
import { lackingTasks } from "./lacking.js";
import { fileName, shotsTaken, thumbnail } from "./wording.js";

const FIRST_ROWS = 5;

/**
 * What is left to do: photos to look at, and tasks to fly again.
 *
 * @param {PhotoPage} parts
 */
export function photoLists({ page, api, open }) {
  const { store } = page;
  /** @type {Map<string, number>} */
  const limits = new Map();
  let isPlanning = false;
  /** @param {string} id */
  const label = (id) => store.state.view.tasksById.get(id)?.label ?? id;

  /** @type {<T>(title: string, items: T[], row: (item: T) => HTMLElement, action?: Child) => Child} */
  const list = (title, items, row, action) => {
    const limit = limits.get(title) ?? FIRST_ROWS;
    const click = () => {
      limits.set(title, limit + ROWS_AT_A_TIME);
      render();
    };
    const rows = h("ul", { class: "rows" }, ...items.slice(0, limit).map((item) => h("li", {}, row(item))));
    const more = h("button", { class: "button more", click }, `Show more (${whole(items.length - limit)} left)`);
    const heading = h("h3", {}, `${title} `, h("span", { class: "count" }, whole(items.length)));
    return (
      items.length > 0 && h("section", { "aria-label": title }, heading, rows, items.length > limit && more, action)
    );
  };

  /** @param {Photo} photo */
  function photoRow(photo) {
    const detail =
      photo.task === null ? sentence(photo.reason ?? "") : `Taken for ${label(photo.task)}, but ${photo.reason}`;
    const button = { class: "row", "data-key": photo.id, click: () => open(photo) };
    return h("button", button, thumbnail(api, photo), rowText(fileName(photo), detail));
  }

  /** @param {Shots} shots */
  function taskRow(shots) {
    const click = () => {
      const at = store.state.view.tasksById.get(shots.task)?.task.at;
      store.set({ ...NOTHING_SELECTED, taskId: shots.task });
      if (at) reveal(page, at);
    };
    const button = { class: "row", "data-key": `task ${shots.task}`, click };
    return h("button", button, swatch("lacking"), rowText(label(shots.task), shotsTaken(shots)));
  }

  /** @param {Shots[]} lacking */
  async function reflight(lacking) {
    if (isPlanning) return;
    isPlanning = true;
    try {
      const { mission, added } = await api.reflight(lacking.map(({ task }) => task));
      if (mission !== store.state.summary.id) return location.assign(`/missions/${mission}`);
      toast(`${counted(added.length, "task")} will be flown again`);
      await page.catchUp();
    } catch (error) {
      toastError(error);
    }
    isPlanning = false;
  }
  // The Back button brings the page back just as it was left.
  addEventListener("pageshow", () => (isPlanning = false));

  /** @type {(key: string, kind: string, click: () => unknown, ...text: Child[]) => HTMLElement} */
  const action = (key, kind, click, ...text) =>
    h("button", { class: `button more ${kind}`, "data-key": key, "data-needs": "operator", click }, ...text);

  function render() {
    const { photos, summary } = store.state;
    if (!photos) return fill(byId("photo-lists"));
    const lacking = lackingTasks(store.state);
    const [complete, planned] = ["complete", "planned"].map(
      (name) => photos.tasks.filter(({ state }) => state === name).length,
    );
    const wanting = counted(complete + planned + lacking.length, "task");
    const ahead = planned ? ` ${whole(planned)} still to be flown.` : "";
    const standing = `${counted(photos.items.length, "photo")}. Shots are complete for ${whole(complete)} of ${wanting}.${ahead}`;
    const again = `Plan ${counted(lacking.length, "task")} again${isUnderWay(summary) ? "" : " in a new mission"}`;
    const strays = photos.items.filter(({ task }) => task === null);
    const removeStrays = () => api.remove(strays.map(({ id }) => id)).catch(toastError);
    fill(
      byId("photo-lists"),
      h("p", { id: "photo-standing", class: "note" }, standing),
      list(
        "Doubtful",
        photos.items.filter(({ doubtful }) => doubtful),
        photoRow,
      ),
      list(
        "Lacking shots",
        lacking,
        taskRow,
        action("again", "primary", () => reflight(lacking), icon("drone"), again),
      ),
      list("Without a task", strays, photoRow, action("strays", "quiet", removeStrays, "Take these off the list")),
      h("a", { class: "button", href: api.reportUrl, download: true }, icon("download"), "Download the report"),
    );
  }
  store.watch(["photos"], render);
}
