// @ts-check
// What the course's figures share: finding their parts, and painting scenes from pooled marks.
import { ScenePainter } from "../../../player/static/scene.js";

/** @typedef {{styles: object, paper: object, ink: object}} Look the colours of palette.py */
/** @typedef {{title: string, width: number, height: number, marks: number[]}} PooledScene */
/** @typedef {{names: string[], marks: unknown[]}} MarkPool a figure's vertices, and all its marks */

/**
 * @param {Element} root
 * @param {string} name
 * @returns {HTMLElement} the element with that `data-part`
 */
export function partOf(root, name) {
  return /** @type {HTMLElement} */ (root.querySelector(`[data-part="${name}"]`));
}

/**
 * @param {Element} root
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
export function allIn(root, selector) {
  return /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);
}

/**
 * @param {Element} svg
 * @param {MarkPool} pool
 * @param {Look} look
 * @returns {(scene: PooledScene) => void}
 */
export function pooledPainter(svg, { names, marks }, look) {
  const painter = new ScenePainter(svg, { ...look, names, tags: names });
  return (scene) => painter.paint({ ...scene, marks: scene.marks.map((k) => marks[k]) }, {});
}
