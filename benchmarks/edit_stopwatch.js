// @ts-check
// Times in the page: from the release of a click to the paint of its result, and the longest time without a frame.
const editWatch = {
  released: 0,
  results: 0,
  longestFrame: 0,
  /** @type {Promise<number> | null} */
  lap: null,

  /** @param {Element} root */
  arm(root) {
    this.lap = new Promise((resolve) => {
      const watcher = new MutationObserver(() => {
        watcher.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - this.released)));
      });
      watcher.observe(root, { attributeFilter: ["data-edges", "data-vertices"] });
    });
  },

  /** Counts the frames in which σ, as Python sent it, was painted anew. @param {Element} sigma */
  follow(sigma) {
    let [last, isNew] = [performance.now(), false];
    new MutationObserver(() => (isNew = true)).observe(sigma, { childList: true });
    const frame = () => {
      this.longestFrame = Math.max(this.longestFrame, performance.now() - last);
      this.results += Number(isNew);
      [last, isNew] = [performance.now(), false];
      requestAnimationFrame(frame);
    };
    frame();
  },
};
addEventListener("pointerup", (event) => (editWatch.released = event.timeStamp), true);
Object.assign(window, { editWatch });
