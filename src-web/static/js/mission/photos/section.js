/** @import { FoundFile, Section } from '../results/results-tab.js' */
/** @import { Page } from '../state.js' */
/** @import { Photo, PhotoApi } from './api.js' */
import { byId, fill, find, h, say } from "../../lib/dom.js";
import { counted, whole } from "../../lib/format.js";
import { messageOf } from "../../lib/http.js";
import { toastError } from "../../lib/toast.js";
import { photoApi } from "./api.js";
import { photoDialog } from "./photo-dialog.js";
import { photoLists } from "./photo-lists.js";
import { sendPhotos, sendThumbnail } from "./send.js";
import { taskPhotos } from "./task-photos.js";

const PICTURE = /\.(jpe?g|tiff?|dng|heic|heif|png)$/i;

/** @typedef {{page: Page, api: PhotoApi, open: (photo: Photo) => void}} PhotoPage */

/** @type {(page: Page, showTab: () => void) => Section} */
export function photoSection(page, showTab) {
  const { store } = page;
  const api = photoApi(store.state.summary.id);
  const parts = { page, api, open: photoDialog(page, api) };
  photoLists(parts);
  taskPhotos(parts);

  let [isBusy, isStale] = [false, false];
  /** One at a time, since a card brings an event for every hundred photos. */
  async function refresh() {
    isStale = true;
    if (isBusy) return;
    isBusy = true;
    try {
      while (isStale) {
        isStale = false;
        const photos = await api.list();
        store.set({ photos: photos.items.length > 0 ? photos : null });
        if (store.state.photos) showTab();
      }
    } catch (error) {
      if (Object(error).status !== 404) toastError(error);
    } finally {
      isBusy = false;
    }
  }

  let shown = "";
  store.watch(["photoEvents", "summary"], ({ photoEvents, summary }) => {
    const edition = [photoEvents, summary.revision, summary.status, summary.plan?.version].join();
    if (photoEvents > 0 && edition !== shown) refresh();
    shown = edition;
  });

  let queue = Promise.resolve();
  return {
    takes: PICTURE,
    claims: PICTURE,
    add: (files) => (queue = queue.then(() => addPhotos(api, files, refresh))),
  };
}

/**
 * Never rejects.
 *
 * @type {(api: PhotoApi, files: FoundFile[], refresh: () => Promise<void>) => Promise<void>}
 */
async function addPhotos(api, files, refresh) {
  const bar = find("#photo-progress", HTMLProgressElement);
  const status = byId("photo-status");
  /** @type {(value: number, max: number, text: string) => void} */
  const progress = (value, max, text) => {
    Object.assign(bar, { hidden: false, max, value });
    say(status, `${text} ${whole(value)} of ${whole(max)}`);
  };
  fill(byId("photo-faults"));
  try {
    const sent = await sendPhotos(api, files, (done) => progress(done, files.length, "Reading the photos:"));
    const outcome = `Added ${counted(sent.added, "photo")}${sent.repeated ? `; ${whole(sent.repeated)} had been added before` : ""}.`;
    const skipped = sent.skipped.map(({ where, reason }) => h("li", {}, `${where}: ${reason}`));
    const title = h("summary", {}, `${counted(skipped.length, "file")} could not be read`);
    fill(
      byId("photo-faults"),
      skipped.length > 0 &&
        h("details", { class: "note warning", open: skipped.length <= 3 }, title, h("ul", {}, ...skipped)),
    );
    for (const [done, photo] of sent.bare.entries()) {
      progress(done, sent.bare.length, `${outcome} Making thumbnails:`);
      await sendThumbnail(api, photo);
    }
    await refresh();
    say(status, outcome);
  } catch (error) {
    say(status, "");
    const advice = "What was sent is kept, and sending it again does no harm.";
    fill(
      byId("photo-faults"),
      h("p", { class: "form-error", role: "alert" }, messageOf(error).replace(/\.?$/, ". "), advice),
    );
  }
  bar.hidden = true;
}
