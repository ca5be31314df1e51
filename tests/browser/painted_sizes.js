// @ts-check
// What a hall sees of the player: the painted size of each kind of text, and what is cut off.
(/** @type {HTMLElement} */ root) => {
  const all = (/** @type {string} */ selector) => [...root.querySelectorAll(selector)];
  const size = (/** @type {Element} */ node) => parseFloat(getComputedStyle(node).fontSize);
  const svg = /** @type {SVGSVGElement} */ (root.querySelector("[data-part=picture]"));
  const canvas = /** @type {HTMLCanvasElement} */ (root.querySelector(".overlay"));
  const boxes = all("[data-part=picture] text").map((node) => node.getBoundingClientRect());
  const room = svg.getBoundingClientRect();
  // A line's box is taller than its letters, so two of them may share a few pixels.
  const meet = (/** @type {DOMRect} */ a, /** @type {DOMRect} */ b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 8;
  return {
    sentence: size(all("[data-part=sentence]")[0]),
    table: Math.min(...all("td").map(size)),
    picture: Math.min(...all("[data-part=picture] .vertex text").map(size)) * (svg.getScreenCTM()?.a ?? 0),
    graph: Number(/([\d.]+)px/.exec(canvas.getContext("2d")?.font ?? "")?.[1]),
    pictureTop: room.top,
    overlaps: boxes.filter((a, k) => boxes.slice(0, k).some((b) => meet(a, b))).length,
    outside: boxes.filter((a) => a.left < room.left || a.right > room.right || a.bottom > room.bottom + 3).length,
    clipped: all(".stack, .bar, .narration, .said, .sheet, .table, .panel h2")
      .filter((node) => node.scrollWidth > node.clientWidth || node.scrollHeight > node.clientHeight + 3)
      .map((node) => node.className || node.textContent),
  };
};
