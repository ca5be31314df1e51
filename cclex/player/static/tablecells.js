// @ts-check
// What the step's table and the full lists share: cells whose lines stay level, and "17 more".
import { element, richText } from "./dom.js";

// Marked-up text holds no names, so this cannot match one.
const LEFT_OUT = /(\d[\d,]* more)/;

/**
 * Marked-up text in which each "17 more" is a button, if the film has the full list.
 * @param {string} text @param {{timeline: object | null}} manifest @returns {(Node | string)[]}
 */
export function withMoreButtons(text, manifest) {
  if (!manifest.timeline) return richText(text, manifest);
  const attributes = { type: "button", class: "more", title: "Show them all", "aria-haspopup": "dialog" };
  return text.split(LEFT_OUT).flatMap((piece, k) => (k % 2 ? element("button", attributes, piece) : richText(piece, manifest)));
}

/**
 * Gives a cell of several lines an element for each, which finder.css keeps level across the row.
 * @param {HTMLElement} cell @param {number} count @returns {HTMLElement[]} Where each line goes.
 */
export function linesOfCell(cell, count) {
  cell.classList.toggle("lines", count > 1);
  if (count < 2) return [cell];
  const lines = Array.from({ length: count }, () => element("div"));
  cell.replaceChildren(...lines);
  return lines;
}

/** @param {HTMLElement} table @param {number[]} widths In per cent. */
export function setColumnWidths(table, widths) {
  table.style.setProperty("--columns", widths.map((width) => `${width}%`).join(" "));
}
