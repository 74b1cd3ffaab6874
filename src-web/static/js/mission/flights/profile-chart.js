/** @import { Profile } from '../../lib/types.js' */
import { h, svg } from "../../lib/dom.js";
import { distance, sentence, whole } from "../../lib/format.js";
import { droneStroke } from "../map/symbols.js";

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [320, 116, 46, 8, 100];

/**
 * A sortie seen from the side: the ground, the drone and its tasks, with what the pilot should know.
 *
 * @param {Profile} profile
 * @param {number} climbM all the height that the plan has it gain; 0 in level flight
 */
export function profileChart(profile, climbM) {
  const { points, drone, launchGroundM, leastAboveGroundM, mostAboveGroundM, warnings } = profile;
  const heights = points.flatMap(({ heightM, groundM }) => [heightM, groundM ?? 0]);
  const lowM = heights.reduce((a, b) => Math.min(a, b));
  const highM = heights.reduce((a, b) => Math.max(a, b));
  const lengthM = points[points.length - 1].alongM;
  /** @param {number} alongM */
  const x = (alongM) => LEFT + ((WIDTH - LEFT - 4) * alongM) / (lengthM || 1);
  /** @param {number} heightM */
  const y = (heightM) => BOTTOM - 8 - ((BOTTOM - TOP - 8) * (heightM - lowM)) / (highM - lowM || 1);
  /** @type {(text: string, atX: number, atY: number, anchor?: string) => SVGElement} */
  const label = (text, atX, atY, anchor = "end") => svg("text", { x: atX, y: atY, "text-anchor": anchor }, text);

  const ground = knownRuns(points).map((run) => {
    const top = run.map(({ alongM, groundM }) => `${x(alongM)},${y(groundM ?? 0)}`).join(" ");
    const corners = `${x(run[0].alongM)},${BOTTOM} ${top} ${x(run[run.length - 1].alongM)},${BOTTOM}`;
    return svg("polygon", { class: "ground", points: corners });
  });
  const { colour } = droneStroke(drone);
  const flown = [{ alongM: 0, heightM: 0 }, ...points, { alongM: lengthM, heightM: 0 }];
  const way = flown.map(({ alongM, heightM }) => `${x(alongM)},${y(heightM)}`).join(" ");
  const tasks = profile.tasksAlongM.map((atM) => {
    const { heightM } = points.find(({ alongM }) => alongM >= atM - 0.01) ?? points[points.length - 1];
    return svg("circle", { cx: x(atM), cy: y(heightM), r: 2.5, fill: colour, stroke: "#fff", "stroke-width": 0.75 });
  });
  const datum = launchGroundM === null ? "the launch point" : "sea level";
  const range =
    leastAboveGroundM === null || mostAboveGroundM === null
      ? ""
      : `Flies ${whole(leastAboveGroundM)} to ${whole(mostAboveGroundM)} m above the ground. `;
  const climb = climbM > 0 ? `Climbs ${distance(climbM)} in all. ` : "";
  return h(
    "figure",
    { class: "profile" },
    svg(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `Height profile of drone ${drone}` },
      ...ground,
      svg("path", { class: "axis", d: `M${LEFT} ${TOP - 4}V${BOTTOM}H${WIDTH}` }),
      svg("polyline", { points: way, fill: "none", stroke: colour, "stroke-width": 1.75 }),
      ...tasks,
      ground.length === 0 && label("Terrain unknown", (LEFT + WIDTH) / 2, BOTTOM - 12, "middle"),
      ...[lowM, highM].map((heightM) => label(`${whole(heightM + (launchGroundM ?? 0))} m`, LEFT - 4, y(heightM) + 3)),
      label("0", LEFT, HEIGHT - 3, "start"),
      label(distance(lengthM), WIDTH, HEIGHT - 3),
    ),
    h("figcaption", { class: "muted" }, `Sortie ${profile.sortie}. ${range}${climb}The scale is above ${datum}.`),
    ...warnings.map((warning) => h("p", { class: "note warning" }, `${sentence(warning)}.`)),
  );
}

/**
 * Unknown ground is left blank, never drawn as level.
 *
 * @param {Profile['points']} points
 */
function knownRuns(points) {
  /** @type {Profile['points'][]} */
  const runs = [[]];
  for (const point of points) {
    if (point.groundM === null) runs.push([]);
    else runs[runs.length - 1].push(point);
  }
  return runs.filter((run) => run.length > 1);
}
