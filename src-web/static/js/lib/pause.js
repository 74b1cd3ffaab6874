/** @type {(milliseconds: number) => Promise<void>} */
export const pause = (milliseconds) => new Promise((wake) => setTimeout(wake, milliseconds));
