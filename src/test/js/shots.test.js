import assert from "node:assert/strict";
import { test } from "node:test";
import { nextShot, shotsOf } from "../../../src-web/static/js/mission/shots/patterns.js";

const from = (...bearings) => bearings.map((bearingDeg) => ({ bearingDeg, distanceM: 20, aim: 1 }));

test("a new shot fills the widest gap round the thing, across north too", () => {
  assert.deepEqual(nextShot(from(90)), { bearingDeg: 270, distanceM: 20, aim: 1 });
  assert.equal(nextShot(from(100, 200, 300)).bearingDeg, 20);
  assert.equal(nextShot(from(360, 270)).bearingDeg, 135);
  assert.ok(nextShot(shotsOf("overhead")).distanceM > 0);
});
