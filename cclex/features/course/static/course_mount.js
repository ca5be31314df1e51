// @ts-check
// Puts the course in a Streamlit component, and keeps the reader's place in the address bar.
import { CoursePage } from "./course_page.js";
import { allIn } from "./course_parts.js";
import { keepInTab, recallInTab } from "../../../player/static/tabmemory.js";
import { bus, lasting, presentQuery, writeAddress } from "../../../ui/static/bus.js";

/** @typedef {import("./course_page.js").CoursePlace} CoursePlace */

/**
 * A plain click on a link to the Compare page is handed to Python, so that the tab keeps its
 * session. For a new tab, the link's address is given this tab's graph.
 * @param {CoursePage} page
 * @param {(call: object) => void} tellPython
 */
function followLinksToCompare(page, tellPython) {
  for (const link of allIn(page.root, 'a[href^="compare?"]')) {
    const show = new URLSearchParams(link.getAttribute("href")?.split("?")[1]).get("show") ?? "";
    const addGraph = () => link.setAttribute("href", `compare?${new URLSearchParams({ ...presentQuery(), show })}`);
    for (const type of ["pointerdown", "focus"]) link.addEventListener(type, addGraph);
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      page.noteScrolledPlace();
      tellPython({ show, anchor: presentQuery().show, time: Date.now() });
    });
  }
}

/**
 * @param {object} component
 * @param {{course: string, anchor: string}} component.data the figures as JSON, and where to open
 * @param {ShadowRoot} component.parentElement
 * @param {(name: string, value: object) => void} component.setStateValue
 */
export default function ({ data, parentElement, setStateValue }) {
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
    followLinksToCompare(made, (call) => setStateValue("call", call));
    return made;
  });
  page.theme.refresh();
  return cleanUp;
}
