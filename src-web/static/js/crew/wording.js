/** @import { Position, Report } from '../lib/types.js' */
import { counted } from "../lib/format.js";

/** @param {Report} report */
export function told({ type, stop, drone, missed }) {
  const place = stop ? `stop ${stop}` : "base";
  if (type === "arrived") return `Arrived at ${place}`;
  if (type === "departed") return `Departed from ${place}`;
  return `Drone ${drone} ${type}${missed?.length ? `, ${counted(missed.length, "task")} missed` : ""}`;
}

/**
 * Android hands a geo: address to whichever navigation app the crew uses; other systems need a web address.
 *
 * @type {(at: Position, userAgent: string) => string}
 */
export function navigationUrl([lon, lat], userAgent) {
  const place = `${lat.toFixed(6)},${lon.toFixed(6)}`;
  if (/Android/.test(userAgent)) return `geo:${place}?q=${place}`;
  if (/iPhone|iPad|Macintosh/.test(userAgent)) return `https://maps.apple.com/?daddr=${place}&dirflg=d`;
  return `https://www.google.com/maps/dir/?api=1&destination=${place}&travelmode=driving`;
}
