// @ts-check
// The player's drop-down menus: "More", which has the rarely used controls, and the graph's views.

export class Menus {
  /** @param {Record<string, HTMLElement>} part @param {AbortSignal} signal */
  constructor(part, signal) {
    this.part = part;
    this.all = /** @type {HTMLDetailsElement[]} */ ([part.moreMenu, part.viewMenu]);
    /** @type {Map<HTMLElement, HTMLElement | null>} The menu's entry for each button that has left it. */
    this.entries = new Map();
    for (const menu of this.all) {
      // The menu closes before the button acts, so that the action may move the focus on.
      const choose = (/** @type {Event} */ { target }) => target instanceof Element && target.closest("button") && this.close();
      menu.addEventListener("click", choose, { capture: true });
      menu.addEventListener("focusout", ({ relatedTarget: next }) => {
        if (next instanceof Node && !menu.contains(next) && !next.contains(menu) && part.drive.getRootNode().contains(next)) menu.open = false;
      });
    }
    const dismiss = (/** @type {Event} */ event) => {
      for (const menu of this.all) menu.open &&= event.composedPath().includes(menu);
    };
    document.addEventListener("pointerdown", dismiss, { capture: true, signal });
  }

  /** Returns whether a menu was open. */
  close() {
    const open = this.all.filter((menu) => menu.open);
    for (const menu of open) {
      if (menu.matches(":focus-within")) menu.querySelector("summary")?.focus({ preventScroll: true });
      menu.open = false;
    }
    return open.length > 0;
  }

  /**
   * While a mode is on, its button stands outside the menu, so that the way back is in sight.
   * @param {HTMLElement} control @param {boolean} isOn
   */
  pin(control, isOn) {
    const { entries, part } = this;
    if (isOn === entries.has(control)) return;
    if (control.matches(":focus")) part.more.focus({ preventScroll: true });
    if (isOn) {
      entries.set(control, control.parentElement);
      part.moreMenu.before(control);
    } else {
      entries.get(control)?.prepend(control);
      entries.delete(control);
    }
  }
}
