// Picks the part of a photo that the server reads, as `JpegHead` and `PhotoReader` do there.

const READ_BYTES = 1 << 17;
const PICTURE_BYTES = 4096;
const TIFF_HEAD_BYTES = 1 << 19;
const LONGEST_HEAD_BYTES = 60 << 20;
const TAGS = ["Exif\0\0", "http://ns.adobe.com/xap/1.0/\0"];
const [APP1, SCAN, END] = [0xe1, 0xda, 0xd9];

/**
 * The tags and the first bytes of the picture. Of a file that makes no sense it gives the start, for the server to
 * say what is wrong.
 *
 * @param {Blob} file
 * @returns {Promise<Blob>}
 */
export async function headOf(file) {
  const start = await bytesOf(file, 0);
  const signature = [...start.subarray(0, 4)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  if (signature.startsWith("ffd8ff")) return (await jpegHead(file, start)) ?? file.slice(0, TIFF_HEAD_BYTES);
  const isTiff = start.length >= 8 && ["49492a00", "4d4d002a"].includes(signature);
  const tagsAt = isTiff ? new DataView(start.buffer).getUint32(4, signature.startsWith("49")) : Infinity;
  return file.slice(0, tagsAt > LONGEST_HEAD_BYTES ? 16 : tagsAt + TIFF_HEAD_BYTES);
}

/** @type {(file: Blob, start: Uint8Array<ArrayBuffer>) => Promise<Blob | null>} */
async function jpegHead(file, start) {
  const kept = [start.slice(0, 2)];
  const wanted = new Set(TAGS);
  let [bytes, from] = [start, 0];
  for (let at = 2; at + 4 <= Math.min(file.size, LONGEST_HEAD_BYTES);) {
    if (at + 4 > from + bytes.length) [bytes, from] = [await bytesOf(file, at), at];
    const [lead, marker, high, low] = bytes.subarray(at - from, at - from + 4);
    if (lead !== 0xff || marker === 0xff || marker === 0) {
      at += 1;
      continue;
    }
    const isLast = marker === SCAN || marker === END;
    const end = Math.min(file.size, at + 2 + (isLast ? PICTURE_BYTES : 256 * high + low));
    if (isLast || marker === APP1) {
      if (end > from + bytes.length) [bytes, from] = [await bytesOf(file, at), at];
      const block = bytes.subarray(at - from, end - from);
      const text = String.fromCharCode(...block.subarray(4, 40));
      if (isLast || wanted.delete(TAGS.find((tag) => text.startsWith(tag)) ?? "")) kept.push(block.slice());
      if (isLast) return new Blob(kept);
    }
    at = end;
  }
  return null;
}

/** @type {(file: Blob, from: number) => Promise<Uint8Array<ArrayBuffer>>} */
const bytesOf = async (file, from) => new Uint8Array(await file.slice(from, from + READ_BYTES).arrayBuffer());
