import assert from "node:assert/strict";
import { test } from "node:test";
import { figuresOf, withFigures } from "../../../src-web/static/js/fleet/figures.js";
import { PRESETS } from "../../../src-web/static/js/fleet/presets.js";

const sent = (fleet) => JSON.parse(JSON.stringify(fleet));
const level = { drones: 2, droneSpeedMps: 7, rangeM: 5000, reserve: 0.07, swapS: 0, setUpS: 100, spacingS: 0 };

test("a fleet comes back from its form as it went in, with the keys that the form does not show", () => {
  const flight = { ...PRESETS[0].figures.flight, clearanceM: 30, ceilingM: 90, maxBelowLaunchM: 0, later: true };
  const fleet = { ...level, truckSpeedMps: 13, maxRadiusM: 333, carries: ["thermal"], flight };
  assert.deepEqual(sent(withFigures(fleet, figuresOf(fleet), true)), fleet);
});

test("level flight stays level until it is switched, and an emptied limit is gone", () => {
  const fleet = { ...level, maxWaypoints: 40 };
  assert.deepEqual(sent(withFigures(fleet, { ...figuresOf(fleet), maxWaypoints: undefined }, false)), level);
  assert.deepEqual(sent(withFigures(fleet, figuresOf(fleet), true).flight), {
    climbMps: 2.5,
    descentMps: 1.5,
    launchS: 3,
    landS: 33,
    brakeS: 6,
    clearanceM: 50,
    ceilingM: 120,
  });
});

test("every preset has real flight and spaced launches, and DJI's keep to its heights", () => {
  for (const { autopilot, figures } of PRESETS) {
    const { flight, spacingS } = figures;
    assert.ok(spacingS > 0 && flight.landS > 0 && flight.brakeS > 0);
    if (autopilot === "DJI") assert.deepEqual([flight.maxBelowLaunchM, flight.maxAboveLaunchM], [200, 500]);
  }
});
