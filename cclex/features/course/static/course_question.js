// @ts-check
// A question of the course. It stays on the page, and its answer appears below it.
import { allIn, partOf } from "./course_parts.js";
import { saveCourseWork, savedCourseWork } from "./course_storage.js";

/** @typedef {{ticked: string[], outcome: string}} CourseAnswer The outcome is "", "retry" or settled. */

const SETTLED_OUTCOMES = ["right", "wrong", "shown"];

export class CourseQuestion {
  /** @param {HTMLElement} form */
  constructor(form) {
    this.form = form;
    this.options = /** @type {HTMLInputElement[]} */ (allIn(form, "input"));
    /** @type {CourseAnswer} */
    this.answer = { ticked: [], outcome: "" };
    /** @type {boolean | null} Whether a slide shows the solution; null leaves that to the answer. */
    this.onSlide = null;
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.check();
    });
    form.addEventListener("change", () => this.save(this.isSettled ? "" : this.answer.outcome));
    partOf(form, "reveal").addEventListener("click", () => this.save("shown"));
    this.load();
  }

  get isSettled() {
    return SETTLED_OUTCOMES.includes(this.answer.outcome);
  }

  get showsSolution() {
    return this.onSlide ?? this.isSettled;
  }

  load() {
    const saved = /** @type {Partial<CourseAnswer> | null} */ (savedCourseWork(this.form.id));
    this.answer = { ticked: Array.isArray(saved?.ticked) ? saved.ticked : [], outcome: `${saved?.outcome ?? ""}` };
    this.paint();
  }

  /** @param {string} outcome */
  save(outcome) {
    this.answer = { ticked: this.options.filter(({ checked }) => checked).map(({ value }) => value), outcome };
    saveCourseWork(this.form.id, this.answer);
    this.present(null);
  }

  /** Shows or hides the solution on a slide, and leaves the saved answer alone. @param {boolean | null} shown */
  present(shown) {
    this.onSlide = shown;
    this.paint();
  }

  check() {
    if (!this.options.some((option) => option.checked)) return this.reply("empty");
    if (this.options.every((option) => option.checked === "right" in option.dataset)) return this.save("right");
    this.save(this.answer.outcome === "retry" ? "wrong" : "retry");
  }

  /** @param {string} kind which of the page's replies to show, if any */
  reply(kind) {
    for (const line of allIn(this.form, "[data-reply]")) line.hidden = line.dataset.reply !== kind;
  }

  paint() {
    const { form, answer, showsSolution } = this;
    const hadFocus = form.matches(":focus-within");
    const isCovered = this.isSettled && !showsSolution;
    this.reply(this.isSettled === showsSolution ? answer.outcome : "");
    form.classList.toggle("settled", showsSolution);
    for (const option of this.options) {
      option.checked = !isCovered && answer.ticked.includes(option.value);
      option.disabled = showsSolution;
    }
    partOf(form, "actions").hidden = showsSolution;
    partOf(form, "explanation").hidden = !showsSolution;
    if (hadFocus && showsSolution) partOf(form, "reply").focus({ preventScroll: true });
  }
}
