/** @import { Edits } from '../edit/edits.js' */
/** @import { Page } from '../state.js' */
/** @import { Crossed, Overflown } from './areas.js' */
import { byId, fill, find, h, say } from "../../lib/dom.js";
import { counted, sentence, whole } from "../../lib/format.js";
import { may } from "../../lib/session.js";
import { toastError } from "../../lib/toast.js";
import { hasEnded } from "../state.js";
import { areasApi, KINDS, previewText } from "./areas.js";

const MOST_NAMES = 3;
const LIST = new Intl.ListFormat("en-GB");

/** @param {string[]} names */
const namesText = (names) =>
  LIST.format(
    names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES), `${whole(names.length - MOST_NAMES)} more`] : names,
  );

/**
 * A line on the mapped areas that the plan crosses, if there are any. It opens to a button for each kind.
 *
 * @type {(page: Page, edits: Edits) => void}
 */
export function overflownNote(page, edits) {
  const { store } = page;
  const api = areasApi(page);
  const note = find("#overflown", HTMLDetailsElement);
  /** @type {Overflown} */
  let shown = { sorties: 0, items: [], notice: "" };
  /** @type {number | undefined} */
  let version;
  let isAsking = false;
  /** @type {Map<string, Promise<string>>} What each kind's zones would do, until the tasks or zones change. */
  const effects = new Map();

  /** @param {Crossed} crossed */
  function row({ kind, sorties, names }) {
    const title = `${sentence(KINDS[kind])}: ${whole(sorties)} of ${counted(shown.sorties, "sortie")}`;
    const text = h("p", {}, h("strong", {}, title), names.length > 0 && h("span", {}, namesText(names)));
    if (!may("operator") || hasEnded(store.state.summary)) return h("li", {}, text);
    const choice = { kinds: [kind] };
    if (!effects.has(kind))
      effects.set(
        kind,
        api.preview(choice).then(previewText, () => ""),
      );
    const effect = text.appendChild(h("span"));
    effects.get(kind)?.then((words) => say(effect, words));
    const keepOff = {
      type: "button",
      class: "button",
      "data-key": kind,
      "aria-label": `Keep off ${KINDS[kind]}`,
      click: () => edits.addZones(api.take(choice)).catch(toastError),
    };
    return h("li", {}, text, h("button", keepOff, "Keep off"));
  }

  function render() {
    note.hidden = shown.items.length === 0;
    say(byId("overflown-text"), `Overflies ${LIST.format(shown.items.map(({ kind }) => KINDS[kind]))}`);
    say(byId("overflown-notice"), shown.notice);
    if (note.open) fill(byId("overflown-kinds"), ...shown.items.map(row));
  }

  async function update() {
    const wanted = store.state.plan?.version;
    if (isAsking || wanted === undefined || wanted === version) return;
    [isAsking, version] = [true, wanted];
    // After a failure the last answer stays, and the next version asks again.
    shown = await api.overflown(wanted).catch(() => shown);
    isAsking = false;
    render();
    await update();
  }

  if (!store.state.summary.region) return;
  note.addEventListener("toggle", render);
  store.watch(["scenario"], () => effects.clear());
  store.watch(["plan"], update);
}
