/** @import { Store } from '../lib/store.js' */
/** @import { Report, TimedReport } from '../lib/types.js' */
/** @import { MissionApi } from '../mission/api.js' */
/** @import { State } from '../mission/state.js' */
/** @import { Tap } from './outlook.js' */
import { messageOf } from "../lib/http.js";
import { toastError } from "../lib/toast.js";
import { presentS } from "../mission/run/clock.js";
import { Outbox } from "./outbox.js";
import { outlook } from "./outlook.js";
import { told } from "./wording.js";

/** @typedef {Omit<Report, 'id' | 'atS'>} Step */

/** A button's place is taken by the next step's, so a double tap would report that too. */
const REST_MS = 600;

/** Turns taps into reports, and knows where the run stands by them. */
export class Reporter {
  isResting = false;
  /** Called whenever there is something new to show. */
  onChange = () => {};

  /**
   * @param {Store<State>} store
   * @param {MissionApi} api
   * @param {() => Promise<void>} catchUp
   */
  constructor(store, api, catchUp) {
    this.store = store;
    /** @param {Tap} tap */
    const send = async (tap) => {
      store.set({
        progress: await ("report" in tap ? api.report(timed(tap.report, store.state)) : api.undoReport(tap.undo)),
      });
      // A refresh that set out before the tap would show the step before it, so the tap is kept until that has passed.
      await catchUp();
    };
    this.outbox = new Outbox(store.state.summary.id, send, (tap, error) =>
      toastError(`${"report" in tap ? `“${told(tap.report)}”` : "The undo"} was refused. ${messageOf(error)}`),
    );
    this.outbox.store.watch(["taps", "isStuck"], () => this.onChange());
    store.watch(["summary", "progress", "isDeleted"], () => this.onChange());
    this.outbox.flush();
  }

  /** Null unless this is a field run. */
  get progress() {
    const { progress, view } = this.store.state;
    return progress && outlook(progress, view, this.outbox.store.state.taps);
  }

  get lastReport() {
    return this.progress?.reports.findLast(({ undone }) => !undone);
  }

  /**
   * The time is the mission's, so that a phone with a wrong clock does no harm, nor one whose clock is set back.
   *
   * @param {Step} step
   */
  report(step) {
    const { state } = this.store;
    const atS = Math.max(presentS(state, Date.now()) ?? 0, this.lastReport?.atS ?? 0);
    // The cards show the progress, which can be a version ahead of the plan that was fetched beside it.
    this.#post({ report: { version: state.progress?.version, ...step, id: randomId(), atS } });
  }

  undo() {
    if (this.lastReport) this.#post({ undo: this.lastReport.id });
  }

  /** @param {Tap} tap */
  #post(tap) {
    this.rest();
    this.outbox.add(tap);
  }

  /** Has the buttons ignore taps for a moment. */
  rest() {
    this.isResting = true;
    setTimeout(() => {
      this.isResting = false;
      this.onChange();
    }, REST_MS);
  }
}

/**
 * A phone's clock may be set forward between the server's last word and a tap. The server would refuse that as a
 * mission time, but takes a time of day that is still to come as now.
 *
 * @type {(report: Report, state: State) => TimedReport}
 */
const timed = ({ atS, ...report }, { summary }) => ({
  ...report,
  time: new Date(Date.parse(summary.run?.startedAt ?? "") + Math.ceil(1000 * atS)).toISOString(),
});

/** `crypto.randomUUID` is missing where a phone reaches the server by plain HTTP. */
const randomId = () =>
  [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, "0")).join("");
