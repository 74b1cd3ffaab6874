import { svg } from "./dom.js";

/** @typedef {{label: string, value: number, figure: string, note?: string, isMarked?: boolean}} Bar */

const ROW_PX = 40;
const BAR_PX = 12;

/**
 * Bars from zero, as wide as their place allows. Each has its figure beside it as text, so a screen reader gets a list
 * with all that the picture shows.
 *
 * @type {(title: string, bars: Bar[]) => SVGElement}
 */
export function barChart(title, bars) {
  const most = Math.max(...bars.map(({ value }) => value)) || 1;
  const rows = bars.map(({ label, value, figure, note, isMarked }, index) => {
    const y = index * ROW_PX + 14;
    return svg(
      "g",
      { role: "listitem", class: isMarked ? "marked" : "" },
      svg("text", { y }, label, note && svg("tspan", { dx: 5 }, ` ${note} `)),
      svg("text", { y, x: "100%", "text-anchor": "end", class: "figure" }, figure),
      svg("rect", { y: y + 6, width: `${(100 * value) / most}%`, height: BAR_PX, rx: 3 }),
    );
  });
  const size = { width: "100%", height: bars.length * ROW_PX };
  return svg("svg", { class: "bar-chart", role: "list", "aria-label": title, ...size }, ...rows);
}
