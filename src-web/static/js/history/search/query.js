// A search lives in the page's address, so it can be shared, and Back and Forward step through searches.

/** @typedef {'missions' | 'visits' | 'unserved'} Listing */
/** @typedef {'q' | 'status' | 'from' | 'to' | 'rehearsals' | 'bbox' | 'near' | 'polygon' | 'cursor'} Filter */
/** @typedef {{show: Listing} & Partial<Record<Filter, string>>} Query */

/** @type {Listing[]} */
const LISTINGS = ["missions", "visits", "unserved"];
/** @type {Filter[]} */
const FILTERS = ["q", "status", "from", "to", "rehearsals", "bbox", "near", "polygon", "cursor"];

export const NO_AREA = { bbox: undefined, near: undefined, polygon: undefined };

/**
 * @param {string} search an address from its question mark on
 * @returns {Query}
 */
export function queryOf(search) {
  const given = new URLSearchParams(search);
  const show = LISTINGS.find((listing) => listing === given.get("show")) ?? "missions";
  return { show, ...Object.fromEntries(FILTERS.filter((key) => given.get(key)).map((key) => [key, given.get(key)])) };
}

/** @param {Query} query */
export const pageUrl = (query) =>
  withParameters("/history", { show: query.show === "missions" ? undefined : query.show, ...filtersOf(query) });

/**
 * @param {Query} query
 * @param {'csv' | 'geojson'} [format] a file of all the matches, in place of a page
 */
export function apiUrl(query, format) {
  const days = { from: localTime(query.from, "00:00:00"), to: localTime(query.to, "23:59:59.999") };
  const path = `/api/history/${query.show}${format ? `/${format}` : ""}`;
  return withParameters(path, { ...filtersOf(query), ...days, cursor: format ? undefined : query.cursor });
}

/**
 * Nothing was flown in a rehearsal, so only the list of missions has them unless they are asked for.
 *
 * @param {Query} query
 */
export const rehearsalsOf = ({ show, rehearsals }) => rehearsals ?? (show === "missions" ? "include" : "exclude");

/** @param {Query} query */
export const isFiltered = (query) => FILTERS.some((key) => key !== "cursor" && query[key]);

/** @param {Query} query */
const filtersOf = (query) => Object.fromEntries(FILTERS.map((key) => [key, query[key]]));

/**
 * The API's days are UTC's, but the page shows local times and so takes local days.
 *
 * @param {string | undefined} day
 * @param {string} time
 */
function localTime(day, time) {
  const instant = new Date(`${day}T${time}`);
  return Number.isNaN(instant.getTime()) ? day : instant.toISOString();
}

/**
 * @param {string} path
 * @param {Record<string, string | undefined>} parameters
 */
function withParameters(path, parameters) {
  const given = /** @type {string[][]} */ (Object.entries(parameters).filter(([, value]) => value));
  return given.length ? `${path}?${new URLSearchParams(given).toString().replaceAll("%2C", ",")}` : path;
}
