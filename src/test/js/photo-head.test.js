import assert from "node:assert/strict";
import { test } from "node:test";
import { headOf } from "../../../src-web/static/js/mission/photos/head.js";

function block(marker, text, size) {
  const bytes = Buffer.alloc(4 + size, 0xff);
  bytes.writeUInt16BE(0xff00 + marker);
  bytes.writeUInt16BE(size + 2, 2);
  bytes.write(text, 4, "latin1");
  return bytes;
}
const START = Buffer.from([0xff, 0xd8]);
const EXIF = block(0xe1, "Exif\0\0", 60_000);
const XMP = block(0xe1, "http://ns.adobe.com/xap/1.0/\0", 9000);
const RAW = [block(0xe1, "FLIR", 65_000), block(0xe3, "", 65_000), block(0xe3, "", 65_000)];
const PICTURE = Buffer.concat([block(0xda, "", 10), Buffer.alloc(200_000, 7)]);
const head = async (...parts) => Buffer.from(await (await headOf(new Blob(parts))).arrayBuffer());

test("only the tags and the start of the picture are sent, wherever they lie", async () => {
  const wanted = Buffer.concat([START, EXIF, XMP, PICTURE.subarray(0, 4098)]);

  assert.ok(wanted.equals(await head(START, EXIF, XMP, PICTURE)));
  assert.ok(wanted.equals(await head(START, EXIF, ...RAW, Buffer.alloc(3), XMP, EXIF, ...RAW, PICTURE)));
});

test("a TIFF is sent as far as its tags, and another file hardly at all", async () => {
  assert.equal((await head("II*\0", Buffer.from([8, 0, 0, 0]), Buffer.alloc(2e6))).length, 8 + 2 ** 19);
  assert.equal((await head("GIF89a", Buffer.alloc(2e6))).length, 16);
});

test("a damaged file gives a part of itself, and never an error", async () => {
  const sound = Buffer.concat([START, block(0xe1, "Exif\0\0", 20), block(0xe3, "", 8), PICTURE.subarray(0, 40)]);
  let seed = 1;
  const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
  for (let round = 0; round < 1000; round++) {
    const file = Buffer.from(sound.subarray(0, 1 + random(sound.length)));
    for (let change = random(4); change > 0; change--) file[random(file.length)] = [0, 1, 0xff, random(256)][random(4)];

    assert.ok((await head(file)).length <= file.length);
  }
});
