import assert from "node:assert/strict";
import { test } from "node:test";
import { anchorsAlong, LabelRoom } from "../../../src-web/static/js/map/base-label-room.js";
import { TileCache } from "../../../src-web/static/js/map/base-tiles.js";
import { View } from "../../../src-web/static/js/map/base-view.js";

const level = (x, y) => ({ x, y, angle: 0 });

test("labels neither touch, repeat nearby nor cross an edge", () => {
  const room = new LabelRoom(800, 600);
  assert.equal(room.claim("Oakham", level(100, 100), 60, 12), true);
  assert.equal(room.claim("Egleton", level(155, 108), 60, 12), false);
  assert.equal(room.claim("Egleton", level(100, 140), 60, 12), true);
  assert.equal(room.claim("Mill Lane", { x: 100, y: 70, angle: Math.PI / 2 }, 60, 12), false);
  assert.equal(room.claim("Oakham", level(250, 100), 60, 12), false);
  assert.equal(room.claim("Oakham", level(600, 100), 60, 12), true);
  for (const edge of [level(20, 300), level(780, 300), level(400, 3), level(400, 597)]) {
    assert.equal(room.claim("Wing", edge, 60, 12), false);
  }
});

test("a name lies upright in the middle of a straight road, and never round a corner", () => {
  const [first] = anchorsAlong([200, 200, 0, 0], 80);
  assert.deepEqual([Math.round(first.x), Math.round(first.y), first.angle.toFixed(3)], [100, 100, "0.785"]);
  assert.deepEqual(anchorsAlong([0, 0, 50, 0, 50, 50], 80), []);
});

test("a view asks for the tiles under it, magnifies the highest zoom and stops at the world's edge", () => {
  const frame = { left: 1000, top: -50, width: 100, height: 100 };
  assert.deepEqual(new View(3, frame, 1).squares(14), [
    { zoom: 2, x: 1, y: 0 },
    { zoom: 2, x: 2, y: 0 },
  ]);
  assert.deepEqual(new View(19, frame, 1).squares(14), [{ zoom: 14, x: 0, y: 0 }]);
});

test("a failed tile is asked for again, and a coarser one stands in for a finer", async (t) => {
  const answers = [
    new Response("", { status: 503 }),
    Response.json({ features: [{ kind: "lane", parts: [[5, 5, 1, 2]] }] }),
  ];
  t.mock.method(globalThis, "fetch", async () => answers.shift() ?? new Promise(() => {}));
  let settle;
  const cache = new TileCache(
    "/map",
    { edition: "e", units: 8192 },
    { onLoad: () => settle("loaded"), onFailure: () => settle("failed") },
  );
  const ask = () =>
    new Promise((resolve) => {
      settle = resolve;
      cache.cover([{ zoom: 3, x: 1, y: 2 }]);
    });

  assert.equal(await ask(), "failed");
  assert.equal(await ask(), "loaded");
  const [{ tile, square }] = cache.cover([{ zoom: 4, x: 3, y: 5 }]);
  assert.deepEqual([tile.zoom, square.zoom, tile.features[0].parts], [3, 4, [[5, 5, 6, 7]]]);
});
