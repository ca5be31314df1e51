// @ts-check
// A figure whose vertices the reader moves. Python has sent the verdict on every order.
import { partOf, pooledPainter } from "./course_parts.js";
import { saveCourseWork, savedCourseWork } from "./course_storage.js";
import { element, richText } from "../../../player/static/dom.js";

/**
 * @typedef {object} ReorderingFields
 * @property {number[]} start the vertices in their first order
 * @property {{x: number, y: number}[]} places the centre of each place, as a share of the picture
 * @property {Record<string, {isSolved: boolean, sentence: string, scene: import("./course_parts.js").PooledScene}>} verdicts
 * @typedef {import("./course_parts.js").MarkPool & ReorderingFields} ReorderingData
 */

export class ReorderedFigure {
  /**
   * @param {HTMLElement} root
   * @param {ReorderingData} data
   * @param {import("./course_parts.js").Look} look
   */
  constructor(root, data, look) {
    this.root = root;
    this.data = data;
    this.order = [...data.start];
    this.board = partOf(root, "board");
    this.paintScene = pooledPainter(this.board.children[0], data, look);
    this.handles = data.names.map((_, vertex) => this.makeHandle(vertex));
    this.load();
  }

  load() {
    const saved = savedCourseWork(this.root.id);
    const order = Array.isArray(saved) && Object.hasOwn(this.data.verdicts, saved.join()) ? saved : this.data.start;
    if (this.handles[0].isConnected && order.join() === this.order.join()) return;
    this.order = [...order];
    if (this.handles[0].isConnected) this.paint();
    this.board.append(...this.order.map((vertex) => this.handles[vertex]));
    this.showVerdict();
  }

  /**
   * A clear button over the vertex, large enough for a finger.
   * @param {number} vertex
   * @returns {HTMLElement}
   */
  makeHandle(vertex) {
    const handle = element("button", { type: "button", class: "handle", "data-vertex": this.data.names[vertex] });
    handle.addEventListener("pointerdown", (/** @type {PointerEvent} */ event) => handle.setPointerCapture(event.pointerId));
    handle.addEventListener("pointermove", (/** @type {PointerEvent} */ event) => {
      if (handle.hasPointerCapture(event.pointerId)) this.move(vertex, this.placeNear(event.clientX));
    });
    handle.addEventListener("keydown", (/** @type {KeyboardEvent} */ event) => {
      const place = this.order.indexOf(vertex);
      /** @type {Record<string, number | undefined>} */
      const targets = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: this.order.length - 1 };
      const target = targets[event.key];
      if (target === undefined) return;
      event.preventDefault();
      this.move(vertex, target);
    });
    return handle;
  }

  /** @param {number} clientX */
  placeNear(clientX) {
    const { left, width } = this.board.getBoundingClientRect();
    const distances = this.data.places.map(({ x }) => Math.abs(left + x * width - clientX));
    return distances.indexOf(Math.min(...distances));
  }

  /**
   * @param {number} vertex
   * @param {number} place
   */
  move(vertex, place) {
    if (!this.data.places[place] || this.order[place] === vertex) return;
    this.order = this.order.filter((other) => other !== vertex).toSpliced(place, 0, vertex);
    saveCourseWork(this.root.id, this.order);
    // Tab follows the row. The moved handle is left where it is, or it would lose the focus.
    const handles = this.order.map((other) => this.handles[other]);
    handles[place].before(...handles.slice(0, place));
    handles[place].after(...handles.slice(place + 1));
    this.showVerdict();
    this.paint();
  }

  showVerdict() {
    const { names, places, verdicts } = this.data;
    const { isSolved, sentence } = verdicts[this.order.join()];
    this.order.forEach((vertex, place) => {
      const handle = this.handles[vertex];
      Object.assign(handle.style, { left: `${100 * places[place].x}%`, top: `${100 * places[place].y}%` });
      handle.ariaLabel = `Vertex ${names[vertex]}, in place ${place + 1} of ${names.length}`;
    });
    const verdict = partOf(this.root, "verdict");
    verdict.replaceChildren(isSolved ? "✓ " : "✗ ", ...richText(sentence, { names, tags: names }));
    verdict.classList.toggle("right", isSolved);
  }

  paint() {
    this.paintScene(this.data.verdicts[this.order.join()].scene);
  }
}
