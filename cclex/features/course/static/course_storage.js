// @ts-check
// The reader's answers and orderings. Each has its own key, so two tabs keep each other's work.

const COURSE_PREFIX = "cclex course ";

// Where storage is blocked, this stands in for it until the page is reloaded.
function unstoredCourseWork() {
  const holder = /** @type {{cclexCourseWork?: Map<string, unknown>}} */ (window);
  return (holder.cclexCourseWork ??= new Map());
}

/** @param {string} anchor @returns {unknown} */
export function savedCourseWork(anchor) {
  try {
    return unstoredCourseWork().get(anchor) ?? JSON.parse(localStorage.getItem(COURSE_PREFIX + anchor) ?? "null");
  } catch {
    return null;
  }
}

/** @param {string} anchor @param {unknown} work Plain data, or null to forget it. */
export function saveCourseWork(anchor, work) {
  try {
    if (work === null) localStorage.removeItem(COURSE_PREFIX + anchor);
    else localStorage.setItem(COURSE_PREFIX + anchor, JSON.stringify(work));
    unstoredCourseWork().delete(anchor);
  } catch {
    unstoredCourseWork().set(anchor, work);
  }
}
