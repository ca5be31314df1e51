// @ts-check
// σ as a row of vertices, along which one can be dragged.
import { element } from "../../player/static/dom.js";

const DRAG_FROM_PX = 6;
const SCROLL_ZONE_PX = 24;

export class SigmaRow {
  /** @param {(vertex: number, place: number) => void} moved */
  constructor(moved) {
    /** @type {HTMLElement} */
    this.node = element("div", { class: "sigma", role: "group", "aria-label": "The ordering σ", tabindex: 0 });
    this.moved = moved;
    this.painted = "";
    /** @type {{chip: HTMLElement, x: number, place: number | null} | null} */
    this.drag = null;
    this.node.addEventListener("pointerdown", ({ target, clientX, button }) => {
      const isChip = target instanceof HTMLElement && target.dataset.v && !button;
      this.drag = isChip ? { chip: target, x: clientX, place: null } : null;
    });
    this.node.addEventListener("pointermove", (event) => this.follow(event));
    this.node.addEventListener("pointerup", () => this.drop(true));
    this.node.addEventListener("pointercancel", () => this.drop(false));
  }

  get chips() {
    return /** @type {HTMLElement[]} */ ([...this.node.children]);
  }

  /**
   * @param {number[]} sigma
   * @param {{names: string[], tags: string[]}} cast
   * @param {number | null} picked
   */
  paint(sigma, { names, tags }, picked) {
    const { node } = this;
    const wanted = JSON.stringify([sigma, names]);
    if (this.drag && this.drag.place !== null) return;
    if (wanted !== this.painted) {
      this.painted = wanted;
      const chip = (/** @type {number} */ v) =>
        element("button", { type: "button", "data-v": v, title: names[v], "aria-label": names[v], tabindex: sigma.length > 32 ? -1 : 0 }, tags[v]);
      node.replaceChildren(...sigma.map(chip));
    }
    node.classList.toggle("scrolls", node.scrollWidth > node.clientWidth);
    node.querySelector("[aria-pressed]")?.removeAttribute("aria-pressed");
    const chosen = node.querySelector(`[data-v="${picked}"]`);
    if (!(chosen instanceof HTMLElement)) return;
    chosen.setAttribute("aria-pressed", "true");
    const left = chosen.offsetLeft - node.scrollLeft;
    if (left < 0 || left + chosen.offsetWidth > node.clientWidth) node.scrollLeft += left - node.clientWidth / 2;
  }

  /** @param {PointerEvent} event */
  follow({ clientX, pointerId, buttons }) {
    const { drag, node } = this;
    if (!drag || !buttons || (drag.place === null && Math.abs(clientX - drag.x) < DRAG_FROM_PX)) return;
    node.setPointerCapture(pointerId);
    const { left, right } = node.getBoundingClientRect();
    if (clientX < left + SCROLL_ZONE_PX) node.scrollLeft -= SCROLL_ZONE_PX;
    if (clientX > right - SCROLL_ZONE_PX) node.scrollLeft += SCROLL_ZONE_PX;
    const x = clientX - left + node.scrollLeft;
    const others = this.chips.filter((chip) => chip !== drag.chip);
    drag.place = others.filter((chip) => chip.offsetLeft + chip.offsetWidth / 2 < x).length;
    // The chip is not moved in the document, as that would end a touch.
    const place = drag.place;
    others.forEach((chip, k) => (chip.style.order = k < place ? "0" : "2"));
    drag.chip.style.order = "1";
    drag.chip.classList.add("dragged");
  }

  /** @param {boolean} isMeant */
  drop(isMeant) {
    const { drag } = this;
    this.drag = null;
    if (!drag || drag.place === null) return;
    for (const chip of this.chips) chip.style.order = "";
    drag.chip.classList.remove("dragged");
    if (!isMeant) return;
    drag.chip.remove();
    this.node.insertBefore(drag.chip, this.chips[drag.place] ?? null);
    this.painted = "";
    this.moved(Number(drag.chip.dataset.v), drag.place);
  }
}
