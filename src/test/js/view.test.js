import assert from "node:assert/strict";
import { test } from "node:test";
import { viewOf } from "../../../src-web/static/js/mission/view.js";

const stopAt = (parking, ...visits) => ({
  parking,
  at: [0, 0],
  sorties: [{ drone: 1, waypoints: [{ at: [0, 0], atS: 0 }, ...visits, { at: [0, 0], atS: 9 }] }],
});
const visit = (task) => ({ task, at: [5, 5], atS: 4 });

test("a plan older than the tasks shows as planned only what it still serves", () => {
  const tasks = [
    { id: "kept", at: [5, 5] },
    { id: "moved", at: [6, 5] },
    { id: "deleted", at: [5, 5], cancelledS: 0 },
    { id: "new", at: [7, 7] },
    { id: "restored", at: [8, 8] },
    { id: "far", at: [99, 99] },
  ];
  const unserved = [
    { task: "restored", reason: "cancelled" },
    { task: "far", reason: "out-of-range" },
  ];
  const plan = { drives: [], stops: [stopAt("p", visit("kept"), visit("moved"), visit("deleted"))], unserved };
  assert.deepEqual(
    viewOf({ tasks }, plan).tasks.map(({ state }) => state),
    ["planned", "waiting", "cancelled", "waiting", "waiting", "unserved"],
  );
});

test("a stop keeps its key when its number changes, and a second stay at one place has its own", () => {
  const keys = (...places) =>
    viewOf({ tasks: [] }, { drives: [], stops: places.map((place) => stopAt(place)), unserved: [] }).stops.map(
      ({ key }) => key,
    );
  assert.equal(keys("a", "b")[1], keys("b")[0]);
  assert.equal(new Set(keys("a", "b", "a")).size, 3);
});
