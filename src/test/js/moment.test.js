import assert from "node:assert/strict";
import { test } from "node:test";
import { climbedM } from "../../../src-web/static/js/history/replay/totals.js";
import { earth } from "../../../src-web/static/js/map/surface.js";
import { momentAt, stateAt } from "../../../src-web/static/js/mission/time/moment.js";
import { afterKey, tickStepS } from "../../../src-web/static/js/mission/timeline/scale.js";
import { viewOf } from "../../../src-web/static/js/mission/view.js";

const between = ([x, y], to, share) => [x + share * (to[0] - x), y + share * (to[1] - y)];
const [base, bend, parking, tower] = [
  [0, 0],
  [100, 0],
  [1000, 0],
  [1000, 500],
];
const fleet = { drones: 2, droneSpeedMps: 10, rangeM: 4000, swapS: 30 };
const waypoints = [
  { at: parking, atS: 110 },
  { at: tower, atS: 160, task: "a" },
  { at: parking, atS: 230 },
];
const plan = {
  drives: [
    { departS: 0, arriveS: 100, path: [base, bend, parking], pathS: [0, 50, 100] },
    { departS: 230, arriveS: 330, path: [parking, base] },
  ],
  stops: [{ parking: "p", at: parking, arriveS: 100, departS: 230, sorties: [{ drone: 1, waypoints }] }],
  unserved: [],
};
const view = viewOf({ tasks: [{ id: "a", at: tower, dwellS: 20 }] }, plan);
const at = (timeS) => momentAt({ plan, view, fleet }, timeS, between);

test("the truck keeps to its path's own times, waits at the stop and ends at home", () => {
  assert.deepEqual(
    [25, 75, 150, 280, 999].map((timeS) => [at(timeS).truck.doing, at(timeS).truck.at[0]]),
    [
      ["driving", 50],
      ["driving", 550],
      ["parked", 1000],
      ["driving", 500],
      ["home", 0],
    ],
  );
  assert.deepEqual(at(25).truck.ahead, [[50, 0], bend, parking]);
});

test("a drone hovers through the dwell, which drains its battery and must end before the task is done", () => {
  assert.deepEqual(
    [135, 170, 205].map((timeS) => at(timeS).drones[0].at[1]),
    [250, 500, 250],
  );
  assert.equal(at(170).drones[0].battery, 0.85);
  assert.deepEqual(
    [null, 179, 180].map((timeS) => stateAt(view.tasks[0], timeS)),
    ["planned", "planned", "done"],
  );
});

test("a landed drone rides with the truck, and is full again after the swap", () => {
  assert.deepEqual([at(240).drones[0].doing, at(240).drones[0].battery], ["swapping", 0.7]);
  assert.deepEqual([at(280).drones[0].at, at(280).drones[0].battery], [[500, 0], 1]);
  assert.equal(at(170).drones[1].doing, "aboard");
});

test("in real flight a drone rises from the truck, brakes at its task, and comes straight down", () => {
  const flown = [
    { at: parking, atS: 100, heightM: 0 },
    { at: parking, atS: 130, heightM: 60 },
    { at: tower, atS: 188, task: "a", heightM: 100, brakeS: 8, holdS: 21 },
    { at: parking, atS: 259, heightM: 60 },
    { at: parking, atS: 319, heightM: 0 },
  ];
  const real = { ...plan, stops: [{ ...plan.stops[0], departS: 319, sorties: [{ drone: 1, waypoints: flown }] }] };
  const scenario = { tasks: [{ id: "a", at: tower, dwellS: 5 }] };
  const seen = viewOf(scenario, real);
  const drone = (timeS) => momentAt({ plan: real, view: seen, fleet }, timeS, between).drones[0];
  assert.deepEqual(
    [115, 155, 181, 209, 234, 289].map((timeS) => [drone(timeS).at[1], drone(timeS).heightM]),
    [
      [0, 30],
      [250, 80],
      [500, 100],
      [500, 100],
      [250, 80],
      [0, 30],
    ],
  );
  assert.equal(seen.tasks[0].visit.doneS, 209);
  assert.equal(climbedM(seen, [1]), 100);
  assert.equal(climbedM(viewOf(scenario, real, [{ drone: 1, atS: 155, at: [1000, 250] }]), [1]), 80);
  assert.equal(at(135).drones[0].heightM, undefined);
});

test("a leg across the antimeridian takes the short way", () => {
  assert.deepEqual(earth(180).between([179, 0], [-179, 2], 0.25), [179.5, 0.5]);
});

test("ticks stay apart on a mission of any length, and the page keys go from stop to stop", () => {
  assert.deepEqual(
    [tickStepS(3600, 900), tickStepS(70 * 3600, 260), tickStepS(250 * 3600, 260)],
    [300, 86_400, 259_200],
  );
  const scrubber = { timeS: 100, stepS: 6, totalS: 330, arrivalsS: [40, 100, 200] };
  assert.deepEqual(
    ["PageUp", "PageDown", "ArrowLeft", "a"].map((key) => afterKey(key, scrubber)),
    [200, 40, 94, undefined],
  );
});
