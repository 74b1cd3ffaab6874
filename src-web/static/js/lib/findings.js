import { h } from "./dom.js";
import { whole } from "./format.js";

const MOST_LISTED = 200;
const MOST_UNFOLDED = 3;

/**
 * A list of sentences under a heading, folded away if it is long; nothing if it is empty.
 *
 * @param {string} heading
 * @param {string[]} lines
 */
export function findings(heading, lines) {
  if (lines.length === 0) return null;
  const items = lines.slice(0, MOST_LISTED).map((line) => h("li", {}, line));
  const rest = lines.length > MOST_LISTED && h("li", {}, `… and ${whole(lines.length - MOST_LISTED)} more`);
  return h(
    "details",
    { class: "findings", open: lines.length <= MOST_UNFOLDED },
    h("summary", {}, heading),
    h("ul", { tabindex: 0 }, ...items, rest),
  );
}
