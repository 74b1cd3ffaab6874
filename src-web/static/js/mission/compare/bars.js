/** @import { Bar } from '../../lib/bar-chart.js' */
/** @import { Trial } from '../../lib/types.js' */
import { counted, duration, percent, whole } from "../../lib/format.js";

/** @type {Record<string, string | undefined>} */
const NAMES = { roost: "Roost", gampda: "GAMPDA", scan: "Scan", gp: "Greedy", "truck-only": "Truck only" };
/** Two searches differ by about this much through chance alone. */
const NOISE = 0.005;

/** @type {(trials: Trial[]) => Bar[]} */
export function strategyBars(trials) {
  const ours = trials.find(({ strategy }) => strategy === "roost");
  return trials.map((trial) => {
    const change = ours?.totalS && trial !== ours ? trial.totalS / ours.totalS - 1 : 0;
    const note = Math.abs(change) < NOISE ? "" : `${percent(Math.abs(change))} ${change > 0 ? "longer" : "shorter"}`;
    return bar(trial, NAMES[trial.strategy] ?? trial.strategy, note, trial === ours);
  });
}

/** @type {(trials: Trial[], fleetSize: number) => Bar[]} */
export function droneBars(trials, fleetSize) {
  return trials.map((trial) => {
    const savedS = savingS(trials, trial.drones);
    const note = savedS === undefined ? "" : savedS > 0 ? `saves ${duration(savedS)}` : "saves nothing";
    return bar(trial, counted(trial.drones, "drone"), note, trial.drones === fleetSize);
  });
}

/**
 * What one more drone is worth to this fleet, in a sentence; empty until that is known.
 *
 * @type {(trials: Trial[], fleetSize: number) => string}
 */
export function nextDroneWorth(trials, fleetSize) {
  const savedS = savingS(trials, fleetSize + 1);
  if (savedS === undefined) return "";
  const outcome = savedS > 0 ? `finish ${duration(savedS)} sooner` : "not finish sooner";
  return `You have ${counted(fleetSize, "drone")}. One more would ${outcome}.`;
}

/** @type {(trials: Trial[], drones: number) => number | undefined} */
function savingS(trials, drones) {
  const [fewer, trial] = [drones - 1, drones].map((count) => trials.find((other) => other.drones === count));
  if (!fewer || !trial) return undefined;
  return fewer.totalS - trial.totalS > NOISE * fewer.totalS ? fewer.totalS - trial.totalS : 0;
}

/**
 * A plan that leaves tasks out finishes sooner for that, so its bar says so.
 *
 * @type {(trial: Trial, label: string, note: string, isMarked: boolean) => Bar}
 */
function bar({ totalS, unserved }, label, note, isMarked) {
  const notes = [note, unserved > 0 && `${whole(unserved)} unserved`].filter(Boolean);
  return { label, value: totalS, figure: duration(totalS), note: notes.join(", "), isMarked };
}
