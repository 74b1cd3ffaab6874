/** @import { Page } from '../state.js' */
import { byId, find, say } from "../../lib/dom.js";
import { counted } from "../../lib/format.js";
import { may } from "../../lib/session.js";
import { toastError } from "../../lib/toast.js";
import { logSection } from "../logs/section.js";
import { photoSection } from "../photos/section.js";
import { NOTHING_SELECTED } from "../state.js";
import { droppedFiles, holdsFolder } from "./dropped-files.js";

/** @typedef {{file: File, path: string}} FoundFile */
/**
 * A kind of thing that comes back from the field. It shows itself in an element of its own in `#results`.
 *
 * @typedef {object} Section
 * @property {RegExp} takes the names of its files
 * @property {RegExp} claims those that cannot be task files, and so may be dropped anywhere on the page
 * @property {(files: FoundFile[]) => Promise<void>} add
 */
/**
 * Each is given a function that brings the tab out, to call once it has something to show.
 *
 * @type {((page: Page, showTab: () => void) => Section)[]}
 */
const SECTIONS = [photoSection, logSection];

/**
 * The tab for what comes back from the field. It stays out of sight until there is something, or it is asked for.
 *
 * @param {Page} page
 */
export function resultsTab(page) {
  const showTab = () => (byId("results-tab").hidden = false);
  const sections = SECTIONS.map((mount) => mount(page, showTab));
  const area = byId("results-drop");

  function open() {
    showTab();
    page.store.set({ ...NOTHING_SELECTED, tool: "select" });
    byId("results-tab").click();
  }

  /** @param {FoundFile[]} found */
  async function add(found) {
    const files = found.filter(({ path }) => !/(^|\/)[.$]/.test(path));
    const others = files.filter(({ file }) => !sections.some(({ takes }) => takes.test(file.name)));
    const leftOut = others.length ? `Left out ${counted(others.length, "other file")}.` : "";
    say(byId("results-left-out"), files.length ? leftOut : "There are no files in it.");
    for (const section of sections) {
      const own = files.filter(({ file }) => section.takes.test(file.name));
      if (own.length > 0) await section.add(own);
    }
  }

  byId("add-results").addEventListener("click", open);
  byId("add-results").hidden = page.store.state.summary.crs === "plane";
  for (const kind of ["folder", "files"]) {
    const input = find(`#results-${kind}`, HTMLInputElement);
    byId(`choose-${kind}`).addEventListener("click", () => input.click());
    input.addEventListener("change", () => {
      const chosen = [...(input.files ?? [])].map((file) => ({ file, path: file.webkitRelativePath || file.name }));
      input.value = "";
      add(chosen).catch(toastError);
    });
  }

  byId("results").addEventListener("dragover", () => area.classList.add("over"));
  byId("results").addEventListener("dragleave", () => area.classList.remove("over"));
  /** @param {DragEvent} event */
  function drop(event) {
    const { dataTransfer: data, target } = event;
    area.classList.remove("over");
    if (!data?.files.length || !may("operator")) return;
    const isHere = target instanceof Node && byId("results").contains(target);
    const isClaimed = [...data.files].some(({ name }) => sections.some(({ claims }) => claims.test(name)));
    if (!isHere && !isClaimed && !holdsFolder(data)) return;
    event.preventDefault();
    event.stopPropagation();
    open();
    droppedFiles(data).then(add).catch(toastError);
  }
  // Ahead of the upload tool, which takes every other drop for a task file.
  byId("mission").addEventListener("drop", drop, true);
}
