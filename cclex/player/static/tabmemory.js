// @ts-check
// What the user has chosen in this tab. It outlives a reload, Back and a change of page, but a
// link or next week's lecture opens as usual.

// The pages of the app share one memory, and each offline file has its own.
const TAB_MEMORY_KEY = `cclex tab ${location.protocol === "file:" ? location.pathname : ""}`;

/** @returns {Record<string, unknown>} */
function loadTabMemory() {
  const [visit] = performance.getEntriesByType("navigation");
  try {
    if (!(visit instanceof PerformanceNavigationTiming) || visit.type === "navigate") sessionStorage.removeItem(TAB_MEMORY_KEY);
    return { ...JSON.parse(sessionStorage.getItem(TAB_MEMORY_KEY) ?? "{}") };
  } catch {
    return {};
  }
}

// Each component of a page has its own copy of this module, so the memory hangs on the window.
function tabMemory() {
  const holder = /** @type {{cclexTabMemory?: Record<string, unknown>}} */ (window);
  return (holder.cclexTabMemory ??= loadTabMemory());
}

/** @param {string} name @returns {unknown} */
export function recallInTab(name) {
  return tabMemory()[name];
}

/** @param {string} name @param {unknown} value Plain data that JSON can hold. */
export function keepInTab(name, value) {
  tabMemory()[name] = value;
  try {
    sessionStorage.setItem(TAB_MEMORY_KEY, JSON.stringify(tabMemory()));
  } catch {
    // Where storage is blocked, a choice still outlives a change of page.
  }
}
