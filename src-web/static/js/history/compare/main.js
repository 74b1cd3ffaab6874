/** @import { MissionRecord } from '../record.js' */
import { byId, fill, find, h } from "../../lib/dom.js";
import { elapsed } from "../../lib/format.js";
import { toastError } from "../../lib/toast.js";
import { stillState } from "../../mission/state.js";
import { compareUrl, loadRecord, replayUrl } from "../record.js";
import { showStatus, startPage, stillStage } from "../stage.js";
import { differenceList } from "./difference-list.js";
import { differences, scenarioOf } from "./differences.js";
import { highlights, moveTogether } from "./twin-maps.js";

const SIDES = ["a", "b"];

startPage(async (id) => {
  const record = await loadRecord(id);
  const { summary, versions } = record;
  if (versions.length === 0) return "This mission has no plan yet.";
  const absent = wanted(record).find((number) => !versions.some(({ version }) => version === number));
  if (absent !== undefined) return `The mission has no such version: they run from 1 to ${versions.length}.`;

  showStatus(summary);
  Object.assign(byId("replay-link"), { href: replayUrl(id), hidden: !summary.run });
  const choosers = SIDES.map((side) => versionChooser(side, record));
  const first = await statesOf(record, wanted(record));
  const stages = SIDES.map((side, index) => stillStage(byId(`map-${side}`), first[index]));
  moveTogether(stages);
  const highlight = highlights(stages);

  async function show() {
    const numbers = wanted(record);
    choosers.forEach((chooser, index) => (chooser.value = String(numbers[index])));
    const states = await statesOf(record, numbers);
    if (numbers.join() !== wanted(record).join()) return;
    stages.forEach(({ store }, index) => store.set(states[index]));
    const found = differences(states[0].view, states[1].view);
    highlight(found);
    differenceList(stages, found);
  }

  for (const chooser of choosers) {
    chooser.addEventListener("change", () => {
      history.pushState(null, "", compareUrl(id, Number(choosers[0].value), Number(choosers[1].value)));
      show().catch(toastError);
    });
  }
  addEventListener("popstate", () => show().catch(toastError));
  return show();
});

/**
 * The versions that the address names, or else the last two.
 *
 * @param {MissionRecord} record
 */
function wanted({ versions }) {
  const given = new URLSearchParams(location.search);
  const b = Number(given.get("b") || versions[versions.length - 1].version);
  return [Number(given.get("a") || Math.max(1, b - 1)), b];
}

/**
 * @param {MissionRecord} record
 * @param {number[]} numbers
 */
async function statesOf({ summary, scenario, versions, plan }, numbers) {
  return (await Promise.all(numbers.map(plan))).map((each) => {
    const fromS = versions.find(({ version }) => version === each.version)?.fromS ?? 0;
    const run = summary.run && { ...summary.run, losses: summary.run.losses.filter(({ atS }) => atS <= fromS) };
    return {
      ...stillState({ ...summary, run }, scenarioOf(scenario, each), each),
      hiddenLayers: ["parking", "coverage"],
    };
  });
}

/** @type {(side: string, record: MissionRecord) => HTMLSelectElement} */
function versionChooser(side, { versions }) {
  const chooser = find(`#version-${side}`, HTMLSelectElement);
  const options = versions.map(({ version, fromS, reason }) =>
    h("option", { value: version }, `Version ${version}${fromS ? `, at ${elapsed(fromS)}` : ""} · ${reason}`),
  );
  fill(chooser, ...options);
  return chooser;
}
