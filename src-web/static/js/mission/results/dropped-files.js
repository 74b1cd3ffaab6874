/** @import { FoundFile } from './results-tab.js' */

/** @param {DataTransfer} data */
export const holdsFolder = (data) => entriesOf(data).some(({ isDirectory }) => isDirectory);

/**
 * Every file of a drop, with those in its folders. Call it while the event lasts, since the browser then forgets them.
 *
 * @param {DataTransfer} data
 * @returns {Promise<FoundFile[]>}
 */
export async function droppedFiles(data) {
  if (!holdsFolder(data)) return [...data.files].map((file) => ({ file, path: file.name }));
  return (await Promise.all(entriesOf(data).map(filesIn))).flat();
}

/** @param {DataTransfer} data */
const entriesOf = (data) => [...data.items].flatMap((item) => item.webkitGetAsEntry() ?? []);

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<FoundFile[]>}
 */
async function filesIn(entry) {
  // A card's bin and index are hidden, and often may not be read.
  if (/^[.$]|^System Volume Information$/.test(entry.name)) return [];
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    return [{ file, path: entry.fullPath.slice(1) }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const found = [];
  for (;;) {
    /** @type {FileSystemEntry[]} A reader gives a hundred at a time. */
    const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return found.flat();
    found.push(...(await Promise.all(entries.map(filesIn))));
  }
}
