/** @import { Photo, PhotoApi, Shots } from './api.js' */
import { h } from "../../lib/dom.js";
import { counted } from "../../lib/format.js";

/** @param {Photo} photo */
export const fileName = ({ name }) => name.slice(name.lastIndexOf("/") + 1);

/** @param {Shots} shots */
export const shotsTaken = ({ taken, wanted }) => `${taken} of ${counted(wanted, "shot")}`;

/** @type {(api: PhotoApi, photo: Photo) => HTMLElement} */
export const thumbnail = (api, photo) =>
  photo.thumbnail
    ? h("img", { class: "thumbnail", src: api.thumbnailUrl(photo.id), alt: "", loading: "lazy" })
    : h("span", { class: "thumbnail" }, "No image");
