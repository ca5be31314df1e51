// @ts-check
// A question of the course. It stays on the page, and its answer appears below it.
import { allIn, partOf } from "./course_parts.js";

export class CourseQuestion {
  /** @param {HTMLElement} form */
  constructor(form) {
    this.form = form;
    this.options = /** @type {HTMLInputElement[]} */ (allIn(form, "input"));
    this.wasWrong = false;
    this.isSettled = false;
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.check();
    });
    partOf(form, "reveal").addEventListener("click", () => this.settle(""));
  }

  check() {
    if (!this.options.some((option) => option.checked)) return this.reply("empty");
    if (this.options.every((option) => option.checked === "right" in option.dataset)) return this.settle("right");
    if (this.wasWrong) return this.settle("wrong");
    this.wasWrong = true;
    this.reply("retry");
  }

  /** @param {string} kind which of the page's replies to show, if any */
  reply(kind) {
    for (const line of allIn(this.form, "[data-reply]")) line.hidden = line.dataset.reply !== kind;
  }

  /** @param {string} kind */
  settle(kind) {
    const hadFocus = this.form.matches(":focus-within");
    this.isSettled = true;
    this.reply(kind);
    this.form.classList.add("settled");
    for (const option of this.options) option.disabled = true;
    partOf(this.form, "actions").hidden = true;
    partOf(this.form, "explanation").hidden = false;
    if (hadFocus) partOf(this.form, "reply").focus({ preventScroll: true });
  }
}
