import assert from "node:assert/strict";
import { test } from "node:test";

// Only the plane's map options need Leaflet, and no test here draws.
globalThis.L = { CRS: {}, latLng: (lat, lng) => ({ lat, lng }) };
const { earth, plane } = await import("../../../src-web/static/js/map/surface.js");

test("a position is read as people type it", () => {
  const spellings = ["52.67, -0.73", " 52.67 -0.73 ", "52,67; -0,73", "52.67° N 0.73° W", "(52.67,−0.73)"];
  for (const text of spellings) assert.deepEqual(earth().parse(text), [-0.73, 52.67], text);
  assert.deepEqual(plane().parse("9000,-1500"), [9000, -1500]);
});

test("what is not a position is refused with an example", () => {
  for (const text of ["", "52.67", "95, 10", "1, 2, 3", "north"]) assert.throws(() => earth().parse(text), /52\.6706/);
});

test("distances match the lengths of a degree on the WGS84 ellipsoid", () => {
  assert.ok(Math.abs(earth().offset([0, 0], 0, 1105.74)[1] - 0.01) < 1e-7);
  assert.ok(Math.abs(earth().offset([10, 60], 558.0, 0)[0] - 10.01) < 1e-6);
  assert.ok(Math.abs(earth().metres([179.995, 60], [-179.995, 60]) - 558.0) < 0.1);
});

test("a mission across the antimeridian is drawn in one piece, and clicks there are stored within ±180°", () => {
  const fiji = earth(179.5);
  assert.equal(fiji.toLatLng([-179.5, -17]).lng, 180.5);
  assert.deepEqual(fiji.toPosition({ lat: -17, lng: 180.5 }), [-179.5, -17]);
});
