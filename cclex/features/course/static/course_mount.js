// @ts-check
// Puts the course in a Streamlit component, and keeps the reader's place in the address bar.
import { CoursePage } from "./course_page.js";
import { keepInTab, recallInTab } from "../../../player/static/tabmemory.js";
import { bus, lasting, writeAddress } from "../../../ui/static/bus.js";

/** @typedef {import("./course_page.js").CoursePlace} CoursePlace */

/**
 * @param {object} component
 * @param {{course: string, anchor: string}} component.data the figures as JSON, and where to open
 * @param {ShadowRoot} component.parentElement
 */
export default function ({ data, parentElement }) {
  /** @param {CoursePlace} place */
  const notePlace = (place) => {
    keepInTab("course place", place);
    const query = { ...bus.query, show: place.anchor };
    delete query.step;
    Object.assign(bus, { query });
    writeAddress();
    bus.dispatchEvent(new Event("cursor"));
  };
  const [page, cleanUp] = lasting(parentElement, () => {
    const root = /** @type {HTMLElement} */ (parentElement.querySelector(".course"));
    const made = new CoursePage(root, JSON.parse(data.course), notePlace);
    const left = /** @type {CoursePlace | undefined} */ (recallInTab("course place"));
    if (!made.returnTo(left) && !made.returnTo({ anchor: data.anchor })) made.notePlace({ anchor: "top" });
    return made;
  });
  page.theme.refresh();
  return cleanUp;
}
