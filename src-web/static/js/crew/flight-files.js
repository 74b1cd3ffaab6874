/** @import { DroneProgress, Launches } from '../lib/types.js' */
/** @import { FlightQuery, MissionApi } from '../mission/api.js' */
/** @import { State } from '../mission/state.js' */
import { h } from "../lib/dom.js";
import { messageOf } from "../lib/http.js";
import { latestOnly } from "../lib/latest.js";
import { droneQuery } from "../mission/flights/settings.js";
import { Downloads } from "./downloads.js";

/** The pads and flight files of the truck's stop, and which of those files the crew has. */
export class FlightFiles {
  /** Why there are none, if the server has refused them. */
  refusal = "";
  /** @type {{query: FlightQuery, launches: Launches} | undefined} the last answer, which serves without a connection */
  #known;
  #asked = "";

  /**
   * @param {string} missionId
   * @param {MissionApi} api
   * @param {() => void} onChange
   */
  constructor(missionId, api, onChange) {
    this.api = api;
    this.onChange = onChange;
    this.downloads = new Downloads(missionId);
    this.ask = latestOnly(
      (/** @type {{query: FlightQuery, launches: Launches}} */ known) => {
        [this.#known, this.refusal] = [known, ""];
        onChange();
      },
      (error) => {
        if (Object(error).status !== 400) {
          this.#asked = "";
          return;
        }
        [this.#known, this.refusal] = [undefined, messageOf(error)];
        onChange();
      },
    );
  }

  /** @type {(state: State, stop: number, launchAltitudeM: string) => void} */
  follow({ summary, plan }, stop, launchAltitudeM) {
    if (this.#known?.launches.stop !== stop) this.#known = undefined;
    if (!plan?.stops[stop - 1] || summary.crs === "plane") return;
    const query = { version: plan.version, stop, launchAltitudeM, ...droneQuery(summary.fleet) };
    // A file also holds what the plan does not, such as the zones and the shots.
    const key = JSON.stringify([query, summary.revision]);
    if (key === this.#asked) return;
    this.#asked = key;
    this.ask(this.api.launches(query).then(({ items }) => ({ query, launches: items[0] })));
  }

  /** @param {number} drone */
  padOf(drone) {
    return this.#known?.launches.pads.find((pad) => pad.drone === drone);
  }

  /**
   * The drone's present or next file, with what was said of it if the crew has this very one.
   *
   * @param {DroneProgress} entry
   */
  next(entry) {
    const found = this.#find(entry);
    if (!found?.launch) return undefined;
    const held = this.downloads.of(found.key, found.kind);
    return { name: found.launch.file, notes: held?.fingerprint === found.launch.fingerprint ? held.notes : undefined };
  }

  /**
   * The sortie as it was downloaded, if its file has changed or gone since.
   *
   * @param {DroneProgress} entry
   */
  outdated(entry) {
    const found = this.#find(entry);
    const version = found && this.downloads.outdated(found.key, found.kind, found.launch?.fingerprint);
    return found && version ? { version, sortie: found.number } : null;
  }

  /** @param {DroneProgress} entry */
  accept(entry) {
    const found = this.#find(entry);
    if (found) this.downloads.accept(found.key, found.latest);
  }

  /**
   * The notes come first: they show that the file can be made, and that there is a connection.
   *
   * @param {DroneProgress} entry
   */
  async download(entry) {
    const found = this.#find(entry);
    if (!found?.launch || !found.latest) return;
    const query = { ...found.query, sortie: found.launch.sortie };
    const { warnings, advice } = await this.api.exportNotes(query);
    h("a", { href: this.api.exportUrl(query), download: true }).click();
    this.downloads.add(found.key, { ...found.latest, notes: { warnings, advice } });
    this.onChange();
  }

  /** @param {DroneProgress} entry */
  #find({ drone, sortie }) {
    if (!this.#known) return undefined;
    const { query, launches } = this.#known;
    const own = launches.sorties.filter((launch) => launch.drone === drone);
    const number = sortie?.sortie ?? own.length + 1;
    const launch = own.at(number - 1);
    const kind = query.format === "dji" ? `dji ${query.aircraft}` : String(query.format);
    const latest = launch && { kind, fingerprint: launch.fingerprint, version: Number(query.version) };
    return { key: `${launches.stop} ${drone} ${number}`, number, kind, query, launch, latest };
  }
}
