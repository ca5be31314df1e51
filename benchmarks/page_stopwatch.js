// @ts-check
// Waits for a picture inside the page, as Playwright looks for an element only now and then.

/**
 * Whether the page, or one of its components, has an element that matches.
 * @param {string} selector
 */
function isShown(selector) {
  const hosts = document.querySelectorAll(".stBidiComponent, .stBidiComponent *");
  return [document, ...[...hosts].map((host) => host.shadowRoot)].some((root) =>
    root?.querySelector(selector),
  );
}

/** @param {string} selector */
async function whenPainted(selector) {
  do await new Promise(requestAnimationFrame);
  while (!isShown(selector));
  await new Promise((done) => setTimeout(done));
}

/**
 * The milliseconds from a click on `link` until `picture` is painted.
 * @param {string} link
 * @param {string} picture
 */
async function timeClick(link, picture) {
  const began = performance.now();
  /** @type {HTMLElement} */ (document.querySelector(link)).click();
  await whenPainted(picture);
  return performance.now() - began;
}

Object.assign(window, { whenPainted, timeClick });
