import assert from "node:assert/strict";
import { test } from "node:test";
import { Downloads } from "../../../src-web/static/js/crew/downloads.js";

const file = (fingerprint, version) => ({ kind: "qgc", fingerprint, version });

test("a changed file is outdated until the crew has loaded the new one, not just downloaded it", () => {
  const downloads = new Downloads("m");
  assert.equal(downloads.outdated("s", "qgc", "a"), undefined);
  downloads.add("s", file("a", 1));
  downloads.add("s", file("a", 2));
  assert.equal(downloads.outdated("s", "qgc", "a"), undefined);
  assert.equal(downloads.outdated("s", "qgc", "b"), 2);
  assert.equal(downloads.outdated("s", "litchi", "b"), undefined);
  downloads.add("s", file("b", 3));
  assert.equal(downloads.outdated("s", "qgc", "b"), 2);
  downloads.accept("s", file("b", 4));
  assert.deepEqual([downloads.outdated("s", "qgc", "b"), downloads.outdated("s", "qgc", "c")], [undefined, 3]);
});

test("a withdrawn sortie's file is outdated until that is understood", () => {
  const downloads = new Downloads("m");
  downloads.add("s", file("a", 1));
  assert.equal(downloads.outdated("s", "qgc", undefined), 1);
  downloads.accept("s", undefined);
  assert.equal(downloads.outdated("s", "qgc", undefined), undefined);
});
