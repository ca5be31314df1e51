// @ts-check
// The course in a file of its own. The reader's place is kept in the address, as `#lemma-1`.
import { CoursePage } from "./course_page.js";

const courseRoot = /** @type {HTMLElement} */ (document.querySelector(".course"));
/** @type {import("./course_page.js").CourseData} */
const courseData = JSON.parse(document.getElementById("course-data")?.textContent ?? "");
const coursePage = new CoursePage(courseRoot, courseData, ({ anchor }) => history.replaceState(history.state, "", `#${anchor}`));
history.scrollRestoration = "manual";

// A link to the released course names a slide, as `#detail=step&at=12`.
function followAddress() {
  if (coursePage.returnTo(history.state?.coursePlace)) return;
  const place = location.hash.slice(1);
  const slide = new URLSearchParams(place).get("at");
  coursePage.open(slide === null ? place : (courseData.slideAnchors[Number(slide)] ?? ""));
}
addEventListener("hashchange", followAddress);
followAddress();

function followColourScheme() {
  coursePage.theme.refresh();
  document.documentElement.style.background = coursePage.theme.paper;
}
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", followColourScheme);
followColourScheme();
