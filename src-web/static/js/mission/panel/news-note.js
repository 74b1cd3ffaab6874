/** @import { Page } from '../state.js' */
import { byId, fill, h } from "../../lib/dom.js";
import { sentence } from "../../lib/format.js";

/**
 * Says why the plan has changed. The map marks the change for as long as the note stays.
 *
 * @param {Page} page
 */
export function newsNote({ store }) {
  byId("news-close").addEventListener("click", () => store.set({ news: null }));
  store.watch(["news"], ({ news }) => {
    byId("news").hidden = !news;
    const then = news?.improvement && h("small", {}, sentence(news.improvement.reason));
    fill(byId("news-text"), news && h("span", {}, sentence(news.cause.reason)), then);
  });
}
