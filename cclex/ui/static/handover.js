// @ts-check
// Lets the player of an edited graph take the place of the one before it. The two share their
// element, so full screen holds, and the new one starts with the old one's panels, view and camera.

/**
 * Notes how the player looks, before it is destroyed.
 * @param {any} player The player is not typed.
 * @returns {(next: any) => void} gives that look to the next player
 */
export function lookOf({ root, part, stage, panels: { viewer }, manifest, cameras = {} }) {
  const boxes = (/** @type {HTMLElement} */ menu) => [...menu.querySelectorAll("input")];
  const rows = (/** @type {any} */ parts) => [parts.said, parts.drive];
  const shown = boxes(part.panelMenu).map((box) => box.checked);
  const heights = rows(part).map((row) => row.getBoundingClientRect().height);
  const view = viewer.chosen ?? manifest.views[viewer.index]?.title;
  const showsWhy = !part.whyPanel.hidden;
  const focused = root.getRootNode().activeElement?.dataset?.part;
  for (const { title, camera } of manifest.views) cameras[title] = camera;
  // The user may have dragged its vertices. The other views follow from the run.
  const isDrawing = (/** @type {{title: string}} */ { title }) => title === "drawn";
  const { nodes } = manifest.views.find(isDrawing);

  return (next) => {
    next.cameras = cameras;
    Object.assign(next.stage, { presenting: stage.presenting, hadPseudocode: stage.hadPseudocode });
    next.part.present.setAttribute("aria-pressed", Boolean(stage.presenting));
    next.menus.pin(next.part.present, Boolean(stage.presenting));
    next.part.codePanel.classList.toggle("stand-in", part.codePanel.classList.contains("stand-in"));
    boxes(next.part.panelMenu).forEach((box, k) => {
      box.checked = shown[k];
      box.dispatchEvent(new Event("change"));
    });
    rows(next.part).forEach((row, k) => (row.style.minHeight = `${heights[k]}px`));
    next.showWhy(showsWhy);
    Object.assign(next.manifest.views.find(isDrawing), { nodes });
    /** @type {{title: string}[]} */
    const views = next.manifest.views;
    for (const each of views) Object.assign(each, { camera: cameras[each.title], focus: [] });
    next.panels.viewer.chosen = view;
    const index = views.findIndex(({ title }) => title === view);
    // Where that view is gone, the drawing is the one in which editing can go on.
    next.panels.viewer.show(index >= 0 ? index : views.findIndex(isDrawing));
    next.part[focused]?.focus({ preventScroll: true });
  };
}
