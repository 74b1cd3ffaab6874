/** @import { AddedZones, Intake, Position, TaskChange, Wind, Zone } from '../../lib/types.js' */
/** @import { MissionChange, ParkingList } from '../api.js' */
/** @import { Page } from '../state.js' */
/** @import { StopView, TaskView } from '../view.js' */
import { find } from "../../lib/dom.js";
import { counted } from "../../lib/format.js";
import { toast, toastError } from "../../lib/toast.js";
import { isUnderWay } from "../state.js";

/** Every change that this tab can make, each with its way back. A refused change rejects and leaves no trace. */
export class Edits {
  /** @type {{done: string, revert: () => Promise<unknown>}[]} */
  #history = [];
  #undoButton = find("#undo", HTMLButtonElement);
  #undoing = Promise.resolve();

  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    this.api = page.api;
    this.#undoButton.addEventListener("click", () => this.undo());
    // What was done to a draft cannot be taken back once it is flying, nor anything once it has ended.
    let phase = "";
    page.store.watch(["summary"], ({ summary }) => {
      const was = phase;
      phase = isUnderWay(summary) ? "under way" : summary.status;
      if (phase !== was) this.#history = [];
      this.#undoButton.disabled = this.#history.length === 0;
    });
  }

  /** @param {Promise<Intake>} adding */
  async addTasks(adding) {
    const intake = await adding;
    if (intake.added.length > 0) {
      await this.#record(`Added ${counted(intake.added.length, "task")}`, () => this.api.removeTasks(intake.added));
    }
    return intake;
  }

  /** @type {(view: TaskView, change: TaskChange, verb?: string) => Promise<void>} */
  async changeTask({ task, label }, change, verb = "Saved") {
    const before = { dwellS: 0, urgent: false, heightM: 0, capture: null, attributes: {}, ...task };
    const restored = Object.fromEntries(Object.entries(before).filter(([key]) => key in change));
    await this.api.changeTask(task.id, change);
    await this.#record(`${verb} ${label}`, () => this.api.changeTask(task.id, restored));
  }

  /** @param {TaskView} view */
  async cancelTask({ task, label }) {
    await this.api.cancelTask(task.id);
    await this.#record(`${this.page.store.state.summary.run ? "Cancelled" : "Deleted"} ${label}`, () =>
      this.api.restoreTask(task.id),
    );
  }

  /** @param {TaskView} view */
  async restoreTask({ task, label }) {
    await this.api.restoreTask(task.id);
    await this.#record(`Restored ${label}`, () => this.api.cancelTask(task.id));
  }

  /** @type {(list: ParkingList, place: {at: Position, radiusM?: number}) => Promise<void>} */
  async addParking(list, place) {
    const { id } = await this.api.addParking(list, place);
    const done = list === "added" ? "Added a parking place" : "Forbade parking there";
    await this.#record(done, () => this.api.removeParking(list, id));
  }

  /** @type {(list: ParkingList, place: {id: string, at: Position, radiusM?: number}) => Promise<void>} */
  async removeParking(list, { id, at, radiusM }) {
    await this.api.removeParking(list, id);
    const done = list === "added" ? "Removed a parking place" : "Allowed parking there again";
    await this.#record(done, () => this.api.addParking(list, { at, radiusM }));
  }

  /** @param {Promise<AddedZones>} adding */
  async addZones(adding) {
    const outcome = await adding;
    const { added } = outcome;
    if (added.length > 0)
      await this.#record(`Added ${counted(added.length, "zone")}`, () => this.api.removeZones(added));
    return outcome;
  }

  /** @param {Zone[]} zones */
  async removeZones(zones) {
    await this.api.removeZones(zones.map(({ id }) => id));
    await this.#record(`Removed ${counted(zones.length, "zone")}`, () => this.api.addZones(zones));
  }

  /** @param {Wind} wind */
  async setWind(wind) {
    const before = this.page.store.state.scenario.wind ?? { speedMps: 0, fromDeg: 0 };
    await this.api.setWind(wind);
    await this.#record("Set the wind", () => this.api.setWind(before));
  }

  /** @type {(change: MissionChange, done: string) => Promise<void>} */
  async changeMission(change, done) {
    const { name, fleet, capture, thresholdS, run } = this.page.store.state.summary;
    const before = Object.entries({ name, fleet, capture, thresholdS, diversions: run?.diversions });
    await this.api.change(change);
    await this.#record(done, () => this.api.change(Object.fromEntries(before.filter(([key]) => key in change))));
  }

  /** @type {(stop: StopView, isLocked: boolean) => Promise<void>} */
  async setLock({ parking, number }, isLocked) {
    const [apply, revert] = isLocked ? [this.api.lock, this.api.unlock] : [this.api.unlock, this.api.lock];
    await apply(parking);
    await this.#record(`${isLocked ? "Locked" : "Unlocked"} stop ${number}`, () => revert(parking));
  }

  /** @type {(drone: number, isGrounded: boolean) => Promise<void>} */
  async setGrounded(drone, isGrounded) {
    await this.api.orderDrone(drone, isGrounded ? "ground" : "return");
    const done = isGrounded ? `Grounded drone ${drone}` : `Returned drone ${drone} to service`;
    await this.#record(done, () => this.api.orderDrone(drone, isGrounded ? "return" : "ground"));
  }

  /** Takes the last change back. Quick presses queue up, so changes are reverted in order. */
  undo() {
    this.#undoing = this.#undoing.then(async () => {
      const last = this.#history.pop();
      if (!last) return;
      try {
        await last.revert();
        toast(`Undone: ${last.done}`);
      } catch (error) {
        // Without an answer it can be tried again; a refusal would only block the changes before it.
        if (Object(error).status === 0) this.#history.push(last);
        toastError(error);
      }
      await this.#showLatest();
    });
  }

  /** @type {(done: string, revert: () => Promise<unknown>) => Promise<void>} */
  async #record(done, revert) {
    this.#history.push({ done, revert });
    toast(done, { label: "Undo", run: () => this.undo() });
    await this.#showLatest();
  }

  async #showLatest() {
    this.#undoButton.disabled = this.#history.length === 0;
    this.page.store.set({ pinnedVersion: null });
    await this.page.catchUp();
  }
}
