// Nothing here touches the page.

/** @import { ExportNotes } from '../lib/types.js' */
import { recall, remember } from "../lib/storage.js";

/**
 * @typedef {object} Download
 * @property {string} kind its format and aircraft
 * @property {string} fingerprint
 * @property {number} version of a plan that has it
 * @property {number} [replaces] the version of an earlier file, which the drone holds until the crew says otherwise
 * @property {Pick<ExportNotes, 'warnings' | 'advice'>} [notes]
 */

/** The flight files that this browser has handed to the crew, by sortie. They outlast the page, as the files do. */
export class Downloads {
  /** @param {string} missionId */
  constructor(missionId) {
    this.key = `roost.downloads.${missionId}`;
    /** @type {Record<string, Download | undefined>} */
    this.all = recall("localStorage", this.key, {});
  }

  /**
   * A file in another format says nothing about this one.
   *
   * @type {(sortie: string, kind: string) => Download | undefined}
   */
  of(sortie, kind) {
    return this.all[sortie]?.kind === kind ? this.all[sortie] : undefined;
  }

  /**
   * The version of the file that the drone may hold, if the plan now has another or none.
   *
   * @type {(sortie: string, kind: string, fingerprint: string | undefined) => number | undefined}
   */
  outdated(sortie, kind, fingerprint) {
    const held = this.of(sortie, kind);
    return held?.replaces ?? (held?.fingerprint === fingerprint ? undefined : held?.version);
  }

  /** @type {(sortie: string, download: Download) => void} */
  add(sortie, download) {
    this.#put(sortie, { ...download, replaces: this.outdated(sortie, download.kind, download.fingerprint) });
  }

  /**
   * The crew has loaded the sortie's latest file, perhaps from elsewhere, or knows that there is none.
   *
   * @type {(sortie: string, latest: Download | undefined) => void}
   */
  accept(sortie, latest) {
    const held = this.all[sortie];
    if (!held) return;
    this.#put(sortie, held.fingerprint === latest?.fingerprint ? { ...held, replaces: undefined } : latest);
  }

  /** @type {(sortie: string, download: Download | undefined) => void} */
  #put(sortie, download) {
    this.all[sortie] = download;
    remember("localStorage", this.key, this.all);
  }
}
