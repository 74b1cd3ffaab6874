import assert from "node:assert/strict";
import { test } from "node:test";
import { outlook } from "../../../src-web/static/js/crew/outlook.js";
import { navigationUrl } from "../../../src-web/static/js/crew/wording.js";
import { droneBars, nextDroneWorth } from "../../../src-web/static/js/mission/compare/bars.js";
import { newsOf } from "../../../src-web/static/js/mission/news.js";
import { presentS } from "../../../src-web/static/js/mission/run/clock.js";
import { selectionIn } from "../../../src-web/static/js/mission/selection.js";
import { pastNow } from "../../../src-web/static/js/mission/time/past.js";
import { viewOf } from "../../../src-web/static/js/mission/view.js";

const at = [0, 0];
const sortie = (drone, atS, ...tasks) => ({
  drone,
  waypoints: [{ at, atS }, ...tasks.map((task) => ({ task, at, atS: atS + 1 })), { at, atS: atS + 9 }],
});
const planOf = (stops) => ({
  drives: [],
  unserved: [],
  stops: Object.entries(stops).map(([parking, sorties]) => ({ parking, at, sorties })),
});
const scenario = { tasks: [..."abcd"].map((id) => ({ id, at })) };
const plan = planOf({ p: [sortie(1, 0, "a"), sortie(1, 10, "b"), sortie(2, 0, "c")], q: [sortie(2, 50, "d")] });
const view = viewOf(scenario, plan);

test("the selection follows its tasks when the search moves their stop and swaps their drone", () => {
  const moved = viewOf(scenario, planOf({ q: [sortie(1, 0, "d")], r: [sortie(1, 20, "c"), sortie(2, 20, "a", "b")] }));
  assert.deepEqual(selectionIn(moved, { view, stopKey: "p 1", sortieIndex: 2 }), { stopKey: "r 1", sortieIndex: 0 });
});

test("the clock counts on from the server's answer, and waits at its limit and in a pause", () => {
  const after = (ms, run) =>
    presentS(
      { summary: { run: { nowS: 100, speed: 60, ticking: true, limitS: 400, ...run } }, answeredAt: 5000 },
      5000 + ms,
    );
  assert.deepEqual([after(500), after(60_000), after(500, { ticking: false })], [130, 400, 100]);
});

test("a change's reason outlasts the better plans that the search then finds", () => {
  const arriving = (version, cause, stops) => ({
    plan: { version },
    view,
    summary: { status: "running", plan: { version, revision: 3, cause, changes: { stops, dropped: [] } } },
  });
  const changed = newsOf(arriving(2, "change", [1]), { plan: { version: 1 }, news: null });
  const improved = newsOf(arriving(3, "search", [2]), { plan: { version: 2 }, news: changed });
  assert.deepEqual([improved.cause.version, improved.improvement.version, improved.stopKeys], [2, 3, ["p 1", "q 1"]]);

  const [second, third] = [arriving(2, "change", [1]), arriving(3, "search", [2])];
  const versions = [second.summary.plan, third.summary.plan];
  const atOnce = newsOf({ ...third, versions }, { plan: { version: 1 }, news: null });
  assert.deepEqual([atOnce.cause.version, atOnce.stopKeys.sort()], [2, ["p 1", "q 1"]]);
});

test("a lost drone's path ends where it came down", () => {
  const lost = viewOf(scenario, plan, [{ drone: 2, atS: 5, at: [7, 7] }]).sortiesByDrone.get(2);
  assert.deepEqual(
    lost.map(({ path, landingS }) => [path.at(-1), landingS]),
    [
      [[7, 7], 5],
      [at, 59],
    ],
  );
});

const start = {
  truck: { state: "driving", stop: 1 },
  drones: [1, 2].map((drone) => ({ drone, state: "ready", sortie: { sortie: 1 } })),
  visited: [],
  reports: [],
};
const taps = [["arrived"], ["launched", 1], ["landed", 1], ["launched", 2], ["landed", 2], ["departed"]].map(
  ([type, drone], id) => ({
    report: { id: String(id), type, stop: 1, drone, sortie: drone && 1 },
  }),
);
const told = ({ truck, drones }) =>
  [`${truck.state} ${truck.stop}`, ...drones.map(({ state, sortie: next }) => `${state} ${next?.sortie ?? "-"}`)].join(
    ", ",
  );

test("unsent taps move the crew page on, and undoing any one puts it back", () => {
  assert.equal(told(outlook(start, view, taps.slice(0, 4))), "parked 1, ready 2, flying 1");
  assert.equal(told(outlook(start, view, taps)), "driving 2, done -, ready 1");
  taps.forEach(({ report }, count) => {
    const undone = outlook(start, view, [...taps.slice(0, count + 1), { undo: report.id }]);
    assert.equal(told(undone), told(outlook(start, view, taps.slice(0, count))));
  });
});

test("a tap that the server has already is not applied again", () => {
  const known = outlook(start, view, taps.slice(0, 3));
  assert.equal(outlook(known, view, taps.slice(1, 2)), known);
});

test("in a field run the reports say what is past, however late the clock is", () => {
  const progress = { ...outlook(start, view, taps.slice(0, 3)), visited: ["a"] };
  const past = pastNow({ plan, progress, pinnedVersion: null, nowS: 9999 });
  assert.deepEqual(view.tasks.map(past.stateOf), ["done", "planned", "planned", "planned"]);
  assert.deepEqual(
    view.stops.flatMap((stop) => stop.sorties.map((one) => past.hasLaunched(stop, one))),
    [true, false, false, false],
  );
});

test("a navigation link has the latitude first", () => {
  assert.equal(navigationUrl([-0.7, 52.6], "Linux; Android 14"), "geo:52.600000,-0.700000?q=52.600000,-0.700000");
});

test("a drone that gains no more than the search's luck is not sold as a saving", () => {
  const trials = [7200, 4200, 4195].map((totalS, index) => ({ drones: index + 1, totalS, unserved: 0 }));
  assert.deepEqual(
    droneBars(trials, 2).map(({ note }) => note),
    ["", "saves 50 min", "saves nothing"],
  );
  assert.equal(nextDroneWorth(trials, 1), "You have 1 drone. One more would finish 50 min sooner.");
});
