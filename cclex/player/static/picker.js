// @ts-check
// Where an answer is entered: a number, or vertices with perhaps their order and the cuts in it.
import { assign, button, element } from "./dom.js";
import { ANSWER_CUT } from "./replies.js";

/**
 * @typedef {import("./replies.js").Question} Question
 * @typedef {{choices: HTMLElement, cuts: HTMLElement, check: HTMLElement, none: HTMLElement,
 *   quiz: HTMLFormElement, number: HTMLInputElement, typed: HTMLInputElement}} PickerParts
 * @typedef {{names: string[], tags: string[]}} Cast
 */

export class AnswerPicker {
  /**
   * @param {PickerParts} part @param {Cast} cast
   * @param {(vertices: number[]) => void} onPicked @param {(text: string) => void} tell
   */
  constructor(part, cast, onPicked, tell) {
    this.tell = tell;
    this.part = part;
    this.cast = cast;
    this.onPicked = onPicked;
    /** @type {Pick<Question, "kind" | "choices" | "size" | "mayBeNone">} */
    this.question = { kind: "set", choices: [], size: null, mayBeNone: false };
    /** @type {Set<number>} In the order of picking. */
    this.picked = new Set();
    /** @type {Set<number>} The vertices that a cut follows. */
    this.cutAfter = new Set();
    part.typed.addEventListener("keydown", (event) => this.takeKeyInField(event));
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
    part.none.hidden = !question.mayBeNone;
    // A name of one character is picked by its key, and longer names are typed into a field.
    Object.assign(part.typed, { hidden: question.choices.every((v) => cast.names[v].length === 1), value: "" });
    Object.assign(part.number, { hidden: !isNumber, required: isNumber, value: "" });
    this.paint();
    (isNumber ? part.number : choices[0]).focus({ preventScroll: true });
  }

  get isEmpty() {
    const { value, validity } = this.part.number;
    return this.question.kind === "number" ? !value && !validity.badInput : !this.picked.size && !this.part.typed.value.trim();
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
    const { kind, choices, size, mayBeNone } = this.question;
    if (size && this.picked.size !== size) return `Pick exactly ${size === 1 ? "one vertex" : `${size} vertices`} first.`;
    if (mayBeNone && this.isEmpty) return "Pick a vertex first, or press “None”.";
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

  /**
   * Picks the vertex whose name or short name is in the field, or the only one that starts so.
   * Returns whether the field is now empty.
   */
  pickTyped() {
    const { typed } = this.part;
    const { names, tags } = this.cast;
    const text = typed.value.trim();
    if (!text) return true;
    const lower = text.toLowerCase();
    /** @type {((v: number) => boolean)[]} */
    const rules = [
      (v) => names[v] === text,
      (v) => tags[v] === text,
      (v) => [names[v], tags[v]].some((name) => name.toLowerCase() === lower),
      (v) => names[v].toLowerCase().startsWith(lower),
    ];
    const found = rules.map((rule) => this.question.choices.filter(rule)).find(({ length }) => length) ?? [];
    if (found.length !== 1) {
      this.tell(found.length ? "Several of these vertices have such a name. Type more of it." : "None of these vertices has that name.");
      return false;
    }
    typed.value = "";
    this.tell("");
    if (!this.picked.has(found[0])) this.pick(found[0]);
    return true;
  }

  /** Enter picks the name in the field. In an empty field it checks the answer. @param {KeyboardEvent} event */
  takeKeyInField(event) {
    // Streamlit cannot see that a field in a component has the focus, and would take letters as commands.
    if (event.key.length === 1) event.stopPropagation();
    if (event.key !== "Enter" || event.isComposing || !(this.part.typed.value.trim() || event.repeat)) return;
    event.preventDefault();
    this.pickTyped();
  }

  /** Whether a key that is pressed in `target` steers the player. @param {EventTarget} target @param {string} key */
  passesOn(target, key) {
    if (target === this.part.typed) return key === "Escape" || (!this.part.typed.value && key.startsWith("Arrow"));
    if (target !== this.part.number) return false;
    return ["ArrowRight", "Escape"].includes(key) || (this.isEmpty && ["ArrowLeft", "Home", "End"].includes(key));
  }

  /**
   * Returns whether the key is part of an answer, or meant as one, and so is no shortcut.
   * @param {KeyboardEvent} event
   */
  takeKey(event) {
    const { key } = event;
    const { part, cast } = this;
    const { kind, choices } = this.question;
    const control = /** @type {Element} */ (event.composedPath()[0]).closest?.("button, summary, a, input");
    const isLetter = /^[\p{L}\p{N}]$/u.test(key);
    if (key === " ") return !control;
    if (kind === "number") {
      if (/^\d$/.test(key)) part.number.focus({ preventScroll: true });
      return isLetter;
    }
    if (key === "Enter") {
      // A click leaves the focus on its button, and Enter would undo that click.
      if (control && !(part.quiz.contains(control) && control.ariaPressed === "true")) return false;
      event.preventDefault();
      if (!event.repeat) part.quiz.requestSubmit();
      return true;
    }
    const last = [...this.picked].at(-1);
    const named = choices.find((v) => cast.names[v][0] === key || cast.tags[v][0] === key);
    if (key === "|" && kind === "split" && last !== undefined) this.toggleCut(last);
    else if (named === undefined && !isLetter) return false;
    else if (part.typed.hidden && named !== undefined && !event.repeat) this.pick(named);
    event.stopImmediatePropagation();
    if (part.typed.hidden || key === "|") event.preventDefault();
    (part.typed.hidden ? part.check : part.typed).focus({ preventScroll: true });
    return true;
  }
}
