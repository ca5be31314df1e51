// @ts-check
// The legend, which lists only the colours that are on the screen.
import { element } from "./dom.js";

const COLOURED = ".said .chip, .panel:not([hidden]) .sheet:not([hidden]) [data-role]:not(.text)";

export class Legend {
  /** @param {Record<string, HTMLElement>} part @param {[string, string][]} meanings */
  constructor(part, meanings) {
    this.part = part;
    this.items = meanings.map(([role, meaning]) => ({
      role,
      node: element("li", { hidden: "" }, element("span", { class: "chip", "data-role": role }), meaning),
    }));
    part.legend.append(...this.items.map(({ node }) => node));
  }

  /**
   * Call it after the panels are painted.
   * @param {Iterable<string>} onCanvas the roles in the drawing of the graph, which has no elements
   */
  paint(onCanvas) {
    const { canvas, graphPanel, narration } = this.part;
    const roles = new Set(canvas.hidden || graphPanel.hidden ? [] : onCanvas);
    for (const node of narration.parentElement?.querySelectorAll(COLOURED) ?? []) roles.add(node.getAttribute("data-role") ?? "");
    for (const { role, node } of this.items) node.toggleAttribute("hidden", !roles.has(role));
  }
}
