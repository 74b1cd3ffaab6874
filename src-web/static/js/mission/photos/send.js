/** @import { FoundFile } from '../results/results-tab.js' */
/** @import { PhotoApi, Skipped } from './api.js' */
import { RequestError } from "../../lib/http.js";
import { headOf } from "./head.js";

const FILES_A_REQUEST = 100;
const BYTES_A_REQUEST = 16 << 20;
const THUMBNAIL_PX = 320;

/**
 * @typedef {object} Sent
 * @property {number} added
 * @property {number} repeated
 * @property {Skipped[]} skipped
 * @property {{id: string, file: File}[]} bare those without a thumbnail
 */
/** @typedef {FoundFile & {head: Blob}} Head */

/**
 * Sends the photos' first blocks. Each request is committed, so after a failure the same files can simply be sent again.
 *
 * @param {PhotoApi} api
 * @param {FoundFile[]} files
 * @param {(done: number) => void} onProgress
 */
export async function sendPhotos(api, files, onProgress) {
  /** @type {Sent} */
  const sent = { added: 0, repeated: 0, skipped: [], bare: [] };
  for (let first = 0; first < files.length; first += FILES_A_REQUEST) {
    onProgress(first);
    const heads = await Promise.all(files.slice(first, first + FILES_A_REQUEST).map((found) => read(found, sent)));
    for (const batch of bySize(heads.flat())) await send(api, batch, sent);
  }
  return sent;
}

/** @type {(found: FoundFile, sent: Sent) => Promise<Head[]>} */
async function read(found, sent) {
  try {
    return [{ ...found, head: await headOf(found.file) }];
  } catch {
    sent.skipped.push({ where: found.path, reason: "it cannot be read" });
    return [];
  }
}

/** @param {Head[]} heads */
function bySize(heads) {
  /** @type {Head[][]} */
  const batches = [];
  let bytes = Infinity;
  for (const head of heads) {
    bytes += head.head.size;
    if (bytes > BYTES_A_REQUEST) {
      batches.push([]);
      bytes = head.head.size;
    }
    batches.at(-1)?.push(head);
  }
  return batches;
}

/** @type {(api: PhotoApi, batch: Head[], sent: Sent) => Promise<void>} */
async function send(api, batch, sent) {
  const form = new FormData();
  for (const { head, path } of batch) form.append("file", head, path);
  try {
    const { added, items, skipped } = await api.add(form);
    sent.added += added;
    sent.repeated += items.length - added;
    sent.skipped.push(...skipped);
    const taken = batch.filter(({ path }) => !skipped.some(({ where }) => where === path));
    if (taken.length !== items.length) return;
    sent.bare.push(...items.flatMap(({ id, thumbnail }, index) => (thumbnail ? [] : { id, file: taken[index].file })));
  } catch (error) {
    // A form without one readable photo is refused by its first file's name, which must not stop the rest of a card.
    const prefix = `${batch[0].path}: `;
    if (!(error instanceof RequestError && error.status === 400 && error.message.startsWith(prefix))) throw error;
    const reason = error.message.slice(prefix.length);
    sent.skipped.push(
      ...batch.map(({ path }, index) => ({ where: path, reason: index ? "it is no readable photo" : reason })),
    );
  }
}

/**
 * Makes the thumbnail that a camera left out. That takes the whole file, so it comes after all are matched.
 *
 * @type {(api: PhotoApi, photo: Sent['bare'][0]) => Promise<void>}
 */
export async function sendThumbnail(api, { id, file }) {
  const picture = await createImageBitmap(file, { resizeWidth: THUMBNAIL_PX, resizeQuality: "medium" }).catch(
    () => null,
  );
  if (!picture) return;
  const canvas = new OffscreenCanvas(picture.width, picture.height);
  canvas.getContext("2d")?.drawImage(picture, 0, 0);
  picture.close();
  const form = new FormData();
  form.append("file", await canvas.convertToBlob({ type: "image/jpeg", quality: 0.8 }), "thumbnail.jpg");
  await api.offerThumbnail(id, form);
}
