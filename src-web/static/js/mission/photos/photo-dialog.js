/** @import { Page } from '../state.js' */
/** @import { Photo, PhotoApi } from './api.js' */
import { byId, field, fill, find, h, say } from "../../lib/dom.js";
import { distance, moment, sentence, whole } from "../../lib/format.js";
import { formDialog } from "../../lib/forms.js";
import { toastError } from "../../lib/toast.js";
import { fileName, thumbnail } from "./wording.js";

const NEAREST = 12;
const [NONE, OTHER] = ["none", "other"];

/**
 * Shows one photo, and moves it to another task.
 *
 * @param {Page} page
 * @param {PhotoApi} api
 * @returns {(photo: Photo) => void} opens it
 */
export function photoDialog({ store, surface }, api) {
  let shownId = "";
  const dialog = formDialog("photo-dialog", () => api.place(shownId, chosen()));
  const choice = find("select", HTMLSelectElement, dialog.form);
  const other = field(dialog.form, "other");

  function chosen() {
    if (choice.value !== OTHER) return choice.value === NONE ? null : choice.value.slice(1);
    const typed = other.value.trim();
    const { tasks, tasksById } = store.state.view;
    return (tasksById.get(typed) ?? tasks.find(({ label }) => label === typed))?.task.id ?? typed;
  }

  /** @param {Photo} photo */
  function choices({ at, task }) {
    const { photos, view } = store.state;
    const views = photos?.tasks.flatMap((shots) => view.tasksById.get(shots.task) ?? []) ?? [];
    const near = views
      .map(({ task: { id, at: place }, label }) => ({ id, label, metres: at ? surface.metres(at, place) : 0 }))
      .sort((a, b) => a.metres - b.metres)
      .filter(({ id }, index) => index < NEAREST || id === task);
    // The sign keeps an id apart from the two fixed choices.
    return [
      h("option", { value: NONE }, "No task"),
      ...near.map(({ id, label, metres }) =>
        h("option", { value: `=${id}`, selected: id === task }, at ? `${label} (${distance(metres)} away)` : label),
      ),
      views.length > near.length && h("option", { value: OTHER }, "Another task…"),
    ];
  }

  const showOther = () => {
    other.required = choice.value === OTHER;
    byId("photo-other").hidden = !other.required;
  };
  choice.addEventListener("change", showOther);
  byId("photo-remove").addEventListener("click", () => {
    find("#photo-dialog", HTMLDialogElement).close();
    api.remove([shownId]).catch(toastError);
  });

  return (photo) =>
    dialog.open(() => {
      shownId = photo.id;
      say(byId("photo-dialog-title"), fileName(photo));
      const reason = photo.reason && h("p", { class: "note warning" }, sentence(photo.reason));
      fill(
        byId("photo-facts"),
        photo.thumbnail && thumbnail(api, photo),
        reason,
        h("p", { class: "muted" }, facts(photo)),
      );
      fill(choice, ...choices(photo));
      showOther();
    });
}

/** @param {Photo} photo */
const facts = ({ takenAt, camera, heightM, headingDeg, pitchDeg }) =>
  [
    takenAt && moment(takenAt),
    camera,
    heightM !== null && `${whole(heightM)} m up`,
    headingDeg !== null && `facing ${whole(headingDeg)}°`,
    pitchDeg !== null && `${whole(Math.abs(pitchDeg))}° ${pitchDeg > 0 ? "up" : "down"}`,
  ]
    .filter(Boolean)
    .join(" · ");
