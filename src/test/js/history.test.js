import assert from "node:assert/strict";
import { test } from "node:test";
import { differences, scenarioOf } from "../../../src-web/static/js/history/compare/differences.js";
import { scenarioAt, versionAt } from "../../../src-web/static/js/history/replay/known.js";
import { stopsAgainstPlan, totalsOf } from "../../../src-web/static/js/history/replay/totals.js";
import { box, outlines, polygon } from "../../../src-web/static/js/history/search/areas.js";
import { apiUrl, pageUrl, queryOf } from "../../../src-web/static/js/history/search/query.js";
import { viewOf } from "../../../src-web/static/js/mission/view.js";

const PLACES = { a: [300, 0], b: [0, 400], c: [0, -400], d: [-300, 0] };
const scenario = { tasks: Object.entries(PLACES).map(([id, at]) => ({ id, at })) };
const sortie = (drone, task) => ({
  drone,
  waypoints: [
    { at: [0, 0], atS: 0 },
    { at: PLACES[task], atS: 40, task },
    { at: [0, 0], atS: 80 },
  ],
});
const stop = (parking, ...sorties) => ({ parking, at: [0, 0], arriveS: 0, departS: 80, sorties });
const plan = (stops, unserved = []) => ({ stops, drives: [], unserved });
const seen = (version) => viewOf(scenarioOf(scenario, version), version);

test("a search survives its address, and its days are the viewer's own", () => {
  process.env.TZ = "Pacific/Auckland";
  const query = { show: "visits", q: "a&b %2C, c", to: "2026-06-01", bbox: "1,2,3,4", cursor: "x" };
  assert.deepEqual(queryOf(pageUrl(query).replace("/history", "")), query);
  const file = new URL(apiUrl(query, "csv"), "http://localhost");
  assert.equal(file.searchParams.get("to"), "2026-06-01T11:59:59.999Z");
  assert.equal(file.searchParams.has("cursor"), false);
});

test("areas drawn across the antimeridian are sent wrapped and drawn whole", () => {
  assert.deepEqual(box([181, 5], [179, -5]), { bbox: "179,-5,-179,5" });
  assert.deepEqual(
    outlines({ bbox: "179,-5,-179,5" })[0].map(([lon]) => lon),
    [179, 181, 181, 179],
  );
  assert.deepEqual(
    polygon([
      [-100, 0],
      [100, 0],
      [0, 10],
    ]),
    { polygon: "-100,0,0,0,100,0,0,10" },
  );
  assert.ok(outlines({ polygon: "179,0,-179,0,-179,1" })[0].every(([lon]) => lon >= 179 && lon <= 181));
  assert.ok(outlines({ near: "0,89,300000" })[0].some(([, lat]) => lat === 90));
  assert.deepEqual(outlines({ bbox: "1,x", polygon: "1,2,3" }), []);
});

test("a moment has the plan and the tasks that were known then", () => {
  const versions = [0, 0, 50].map((fromS, index) => ({ version: index + 1, fromS }));
  assert.deepEqual(
    [0, 49, 50].map((timeS) => versionAt(versions, timeS).version),
    [2, 2, 3],
  );
  const at = [0, 0];
  const tasks = [
    { id: "late", at, arrivesS: 30 },
    { id: "dropped", at, cancelledS: 40 },
    { id: "rushed", at, urgent: true },
  ];
  const log = [
    { missionS: 20, data: { before: { id: "rushed", at } } },
    { missionS: 60, data: { before: "Old name" } },
  ];
  const known = (timeS) =>
    scenarioAt({ tasks }, log, timeS).tasks.map((task) => [task.id, task.cancelledS ?? task.urgent]);
  assert.deepEqual(known(10), [
    ["dropped", undefined],
    ["rushed", undefined],
  ]);
  assert.deepEqual(known(40), [
    ["late", undefined],
    ["dropped", 40],
    ["rushed", true],
  ]);
});

test("a lost drone's totals end where it came down", () => {
  const flown = viewOf(scenario, plan([stop("p", sortie(1, "a"), sortie(2, "b"))]), [
    { drone: 2, atS: 50, at: [0, 300] },
  ]);
  const metres = (from, to) => Math.hypot(to[0] - from[0], to[1] - from[1]);
  assert.deepEqual(totalsOf(flown, [1], metres), { sorties: 1, tasks: 1, distanceM: 600, airS: 80, isLost: false });
  assert.deepEqual(totalsOf(flown, [2], metres), { sorties: 1, tasks: 1, distanceM: 500, airS: 50, isLost: true });
});

test("versions differ by stops and tasks, whatever their numbers", () => {
  const before = seen(plan([stop("p", sortie(1, "a")), stop("q", sortie(1, "b")), stop("r", sortie(1, "c"))]));
  const after = seen(
    plan(
      [stop("new", sortie(1, "d"), sortie(2, "b")), stop("p", sortie(1, "a"))],
      [{ task: "c", reason: "cancelled" }],
    ),
  );
  const { stops, tasks } = differences(before, after);
  assert.deepEqual(
    stops.map((each) => `${(each.after ?? each.before).parking} ${each.kind}`),
    ["new added", "q dropped", "r dropped"],
  );
  assert.deepEqual(
    tasks.map((each) => `${each.after.task.id} ${each.kind}`),
    ["d added", "b otherStop", "c removed"],
  );
  assert.deepEqual(
    stopsAgainstPlan(before, after).made.map(({ planned }) => planned?.number),
    [undefined, 1],
  );
  assert.deepEqual(differences(before, before), { stops: [], tasks: [], isReordered: false });
});
