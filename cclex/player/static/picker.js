// @ts-check
// Where an answer is entered: a number, or vertices with perhaps their order and the cuts in it.
import { assign, button, element } from "./dom.js";
import { ANSWER_CUT } from "./replies.js";

/**
 * @typedef {import("./replies.js").Question} Question
 * @typedef {{choices: HTMLElement, cuts: HTMLElement, check: HTMLElement, number: HTMLInputElement}} PickerParts
 * @typedef {{names: string[], tags: string[]}} Cast
 */

export class AnswerPicker {
  /** @param {PickerParts} part @param {Cast} cast @param {(vertices: number[]) => void} onPicked */
  constructor(part, cast, onPicked) {
    this.part = part;
    this.cast = cast;
    this.onPicked = onPicked;
    /** @type {Pick<Question, "kind" | "choices">} */
    this.question = { kind: "set", choices: [] };
    /** @type {Set<number>} In the order of picking. */
    this.picked = new Set();
    /** @type {Set<number>} The vertices that a cut follows. */
    this.cutAfter = new Set();
  }

  /** Starts with nothing entered. @param {Question} question */
  show(question) {
    const { part, cast } = this;
    const isNumber = question.kind === "number";
    this.question = question;
    this.picked.clear();
    this.cutAfter.clear();
    const choices = question.choices.map((v) =>
      button(cast.tags[v], () => this.pick(v), { "data-choice": v, "aria-label": cast.names[v], title: cast.names[v] }),
    );
    part.choices.replaceChildren(...choices);
    part.cuts.hidden = question.kind !== "split";
    Object.assign(part.number, { hidden: !isNumber, required: isNumber, value: "" });
    this.paint();
    (isNumber ? part.number : choices[0]).focus({ preventScroll: true });
  }

  get isEmpty() {
    const { value, validity } = this.part.number;
    return this.question.kind === "number" ? !value && !validity.badInput : !this.picked.size;
  }

  /** What has been entered, in the form of the question's answer. */
  get entry() {
    const picked = [...this.picked];
    if (this.question.kind === "number") return [this.part.number.valueAsNumber];
    if (this.question.kind === "set") return picked.sort((u, v) => u - v);
    return picked.flatMap((v, k) => (this.cutAfter.has(v) && k < picked.length - 1 ? [v, ANSWER_CUT] : [v]));
  }

  /** Why the entry cannot be checked yet, if it cannot. That costs no try. */
  get lack() {
    const { kind, choices } = this.question;
    if (kind === "split" && this.picked.size < choices.length) return "Pick every vertex of the class first.";
    return kind !== "number" && this.isEmpty ? "Pick a vertex first." : "";
  }

  /** @param {number} v */
  pick(v) {
    if (!this.question.choices.includes(v)) return;
    if (!this.picked.delete(v)) this.picked.add(v);
    this.cutAfter.delete(v);
    this.paint();
  }

  /** @param {number} v */
  toggleCut(v) {
    if (!this.cutAfter.delete(v)) this.cutAfter.add(v);
    // The button is changed where it stands, so that it keeps the focus.
    this.part.cuts.querySelector(`[data-cut="${v}"]`)?.setAttribute("aria-pressed", `${this.cutAfter.has(v)}`);
  }

  paint() {
    const { kind, choices } = this.question;
    const picked = [...this.picked];
    choices.forEach((v, k) => {
      const place = picked.indexOf(v) + 1;
      const node = assign(this.part.choices.children[k], { "aria-pressed": place > 0 });
      if (kind !== "set") assign(node, { "data-place": place || "", "aria-description": place ? `place ${place}` : "" });
    });
    if (kind === "split") this.paintCuts(picked);
    this.onPicked(picked);
  }

  /** The order so far, with a button for a cut in each gap. @param {number[]} picked */
  paintCuts(picked) {
    const { names, tags } = this.cast;
    const nodes = picked.flatMap((v, k) => {
      const vertex = element("bdi", { class: "chip", "data-role": "plain" }, tags[v]);
      if (k === picked.length - 1) return [vertex];
      const label = `Cut between ${names[v]} and ${names[picked[k + 1]]}`;
      const attributes = { "data-cut": v, "aria-pressed": this.cutAfter.has(v), "aria-label": label, title: label };
      return [vertex, button("cut", () => this.toggleCut(v), attributes)];
    });
    this.part.cuts.replaceChildren(element("span", {}, "Your order:"), ...nodes);
  }

  /** Whether a key that is pressed in `target` steers the player. @param {EventTarget} target @param {string} key */
  passesOn(target, key) {
    if (target !== this.part.number) return false;
    return ["ArrowRight", "Escape"].includes(key) || (this.isEmpty && ["ArrowLeft", "Home", "End"].includes(key));
  }

  /**
   * Returns whether the key is part of an answer, or meant as one, and so is no shortcut.
   * @param {KeyboardEvent} event
   */
  takeKey(event) {
    const { key } = event;
    const { kind, choices } = this.question;
    if (kind === "number") {
      if (/^\d$/.test(key)) this.part.number.focus({ preventScroll: true });
      return /^[\p{L}\d]$/u.test(key);
    }
    const last = [...this.picked].at(-1);
    const v = key.length === 1 ? this.cast.tags.indexOf(key) : -1;
    if (key === "|" && kind === "split" && last !== undefined) this.toggleCut(last);
    else if (v < 0) return false;
    // With longer tags, typing 12 would pick 1 and 2.
    else if (choices.every((u) => this.cast.tags[u].length === 1)) this.pick(v);
    event.preventDefault();
    event.stopImmediatePropagation();
    this.part.check.focus({ preventScroll: true });
    return true;
  }
}
