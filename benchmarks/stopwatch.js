// Times in the page, from a key press or a move of the scrubber to the paint that shows its step.
window.stopwatch = { started: 0, stop: null };
for (const name of ["keydown", "input"]) {
  addEventListener(name, (event) => (stopwatch.started = event.timeStamp), true);
}
const afterPaint = () => setTimeout(() => stopwatch.stop?.(performance.now() - stopwatch.started));
addEventListener("message", ({ data }) => data?.drawn !== undefined && ((stopwatch.drawn = true), afterPaint()));

stopwatch.watch = (root) =>
  new MutationObserver(() => requestAnimationFrame(afterPaint)).observe(root, { attributeFilter: ["data-step"] });
stopwatch.arm = () => void (stopwatch.lap = new Promise((resolve) => (stopwatch.stop = resolve)));
