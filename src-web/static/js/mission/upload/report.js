/** @import { FilePreview } from './types.js' */
import { byId, fill, h } from "../../lib/dom.js";
import { findings } from "../../lib/findings.js";
import { counted, whole } from "../../lib/format.js";

const MOST_WARNINGS = 3;

/**
 * Says what a file would give, and what is doubtful about it.
 *
 * @param {FilePreview} preview
 */
export function showReport({ layout, needs, tasks, skipped, notes, doubts, looksSwapped }) {
  const far = tasks.filter((task) => task.far);
  const twins = tasks.filter(({ sameAs }) => sameAs);
  const read = [layout.kind, layout.crs, layout.encoding].filter(Boolean).join(" · ");
  const doubt = looksSwapped
    ? "Latitude and longitude look swapped: the other way round, these places lie in the region."
    : far.length > 0 && `${counted(far.length, "task")} far from the region.`;
  fill(
    byId("upload-outcome"),
    !needs && h("p", {}, h("strong", {}, `${counted(tasks.length, "task")} read`), h("small", {}, ` ${read}`)),
    (needs || doubt) && h("p", { class: "note warning" }, (looksSwapped ? doubt : needs?.detail) || doubt),
    ...doubts.slice(0, MOST_WARNINGS).map((text) => h("p", { class: "note warning" }, `Check this: ${text}`)),
  );
  fill(
    byId("upload-findings"),
    findings(
      `${whole(skipped.length)} skipped`,
      skipped.map(({ where, reason }) => `${where}: ${reason}`),
    ),
    findings(
      counted(twins.length, "duplicate"),
      twins.map(({ where, sameAs }) => `${where}: at the same spot as ${sameAs}`),
    ),
    !looksSwapped &&
      findings(
        `${whole(far.length)} far from the region`,
        far.map(({ where, at: [lon, lat] }) => `${where}: ${lat.toFixed(4)}, ${lon.toFixed(4)}`),
      ),
    findings(
      "Assumed",
      notes.filter((note) => !doubts.slice(0, MOST_WARNINGS).includes(note)),
    ),
  );
}
