// @ts-check
// A call to Python runs the page again, which cancels a change of page that has just been asked for.
import { bus } from "./bus.js";

const PAGE_CHANGE_MS = 3000; // the longest that a call waits for the next page

/** Call it once for the tab. */
export function watchPageLinks() {
  /** @param {Event} event */
  const clicked = ({ target }) => {
    const link = target instanceof Element && target.closest(".st-key-nav a[href]");
    if (!(link instanceof HTMLAnchorElement)) return;
    Object.assign(bus, { leaving: { page: link.textContent, until: Date.now() + PAGE_CHANGE_MS } });
  };
  document.addEventListener("click", clicked, { capture: true });
}

/** Whether the user has clicked a page's tab, and that page has yet to be drawn. */
export function isChangingPage() {
  return Date.now() < (bus.leaving?.until ?? 0);
}

/** @param {string} page the name of the page that has just been drawn, which its tab contains */
export function notePageDrawn(page) {
  if (bus.leaving?.page.includes(page)) Object.assign(bus, { leaving: undefined });
}
