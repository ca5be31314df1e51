// @ts-check
// Puts the course in a Streamlit component, and keeps the reader's place in the address bar.
import { CoursePage } from "./course_page.js";
import { bus, lasting, writeAddress } from "../../../ui/static/bus.js";

/**
 * @param {object} component
 * @param {{course: string, anchor: string}} component.data the figures as JSON, and where to open
 * @param {ShadowRoot} component.parentElement
 */
export default function ({ data, parentElement }) {
  /** @param {string} anchor */
  const notePlace = (anchor) => {
    const query = { ...bus.query, show: anchor };
    delete query.step;
    Object.assign(bus, { query, coursePlace: anchor });
    writeAddress();
    bus.dispatchEvent(new Event("cursor"));
  };
  const [page, cleanUp] = lasting(parentElement, () => {
    const root = /** @type {HTMLElement} */ (parentElement.querySelector(".course"));
    const made = new CoursePage(root, JSON.parse(data.course), notePlace);
    const anchor = bus.coursePlace ?? data.anchor;
    notePlace(made.open(anchor) ? anchor : "top");
    return made;
  });
  page.theme.refresh();
  return cleanUp;
}
