// Predict mode: shows a frame's question, and compares the answer with the one that Python sent.
import { richText, setText } from "./dom.js";
import { wireHandInForm } from "./handinform.js";
import { AnswerPicker } from "./picker.js";
import { finalReply, isSameAnswer, replyBeforeRetry } from "./replies.js";
import { SavedAnswers } from "./savedanswers.js";
import { scoreOf, workingTable } from "./scoring.js";

const NOT_KEPT = "This browser does not let the page save your answers, so a reload will clear them.";
const ANSWER_FIRST = "Give your answer, or press “Show me” to give up this question.";
const ONCE_MORE = "Give your answer, or go forward once more to give up this question.";

export class Quiz {
  constructor(part, cast, on, signal) {
    Object.assign(this, { part, cast, on, active: false, open: null });
    this.saved = new SavedAnswers(cast.quiz.id, cast.guided);
    this.picker = new AnswerPicker(part, cast, on.picked, (text) => this.tell(text));
    part.quiz.addEventListener("submit", (event) => {
      event.preventDefault();
      this.check();
    });
    part.reveal.addEventListener("click", () => this.giveUp());
    part.none.addEventListener("click", () => this.check([]));
    addEventListener("storage", ({ key }) => key === this.saved.key && this.followOtherTab(), { signal });
    part.restart.addEventListener("click", () => part.restarting.showModal());
    part.clear.addEventListener("click", () => {
      part.restarting.close();
      part.forward.focus({ preventScroll: true });
      this.saved.clear();
      part.handIn.reset();
      on.restarted();
    });
    if (cast.quiz.handIn) wireHandInForm(part, cast, this.saved);
  }

  followOtherTab() {
    const triesSeen = this.open?.tries.length;
    if (this.catchUp() && this.open.tries.length !== triesSeen) this.offerTry();
    this.on.retried();
  }

  // Takes in the tries that were made in other tabs. Returns whether a question is still open.
  catchUp() {
    this.saved.refresh();
    if (!this.open) return false;
    const { tries = [], closed, right } = this.saved.at(this.open.level, this.open.step) ?? {};
    this.open.tries = tries;
    if (closed) this.settle(right);
    return !closed;
  }

  setActive(active) {
    this.active = active;
    this.close();
    this.part.predict.setAttribute("aria-pressed", active);
    this.part.score.hidden = this.part.restart.hidden = !active;
  }

  // Returns whether it asks: a question is not asked again once its answer has been shown.
  ask(level, step, question) {
    if (!this.active || !question) return false;
    this.saved.refresh();
    const { tries = [], closed } = this.saved.at(level, step) ?? {};
    if (closed) return false;
    const { part, cast } = this;
    this.open = { level, step, question, tries };
    part.prompt.replaceChildren(...richText(question.prompt, cast));
    part.quiz.hidden = false;
    part.said.hidden = true;
    this.offerTry();
    if (cast.guided) this.bringPictureIntoView();
    return true;
  }

  // On a phone, what stands above the controls would push the question's picture off the screen.
  bringPictureIntoView() {
    const { drive, picturePanel } = this.part;
    const isCutOff = picturePanel.getBoundingClientRect().bottom > innerHeight;
    if (isCutOff && drive.getBoundingClientRect().top > 0) drive.scrollIntoView({ block: "start" });
  }

  offerTry() {
    const { question, tries } = this.open;
    this.tell(tries.length ? replyBeforeRetry(question, tries.at(-1)) : "");
    this.picker.show(question);
  }

  tell(text) {
    this.part.retry.replaceChildren(...richText(text, this.cast));
  }

  // Going forward checks what has been entered. With nothing entered, it never gives up a question
  // of an exercise. It gives up a prediction after a warning, as a clicker has no other button.
  moveOn() {
    const { open, cast } = this;
    if (!this.picker.isEmpty) return this.part.quiz.requestSubmit();
    if (open.isWarned) return this.giveUp();
    open.isWarned = !cast.guided;
    this.tell(cast.guided ? ANSWER_FIRST : ONCE_MORE);
  }

  // Returns whether an open question keeps the player from jumping past its answer.
  holdsBack() {
    if (this.open) this.tell(ANSWER_FIRST);
    return Boolean(this.open);
  }

  giveUp() {
    if (this.catchUp()) this.settle(false);
  }

  check(given = null) {
    const { open, picker } = this;
    if (!given && !picker.pickTyped()) return;
    if (!given && picker.lack) return this.tell(picker.lack);
    if (!this.catchUp()) return;
    open.tries = [...open.tries, given ?? picker.entry];
    open.isWarned = false;
    const right = isSameAnswer(open.tries.at(-1), open.question.answer);
    if (right || open.tries.length >= this.cast.quiz.credit.length) return this.settle(right);
    this.saved.record({ level: open.level, step: open.step, tries: open.tries, right, closed: false });
    this.offerTry();
    this.on.retried();
  }

  settle(right) {
    const { level, step, tries } = this.open;
    this.saved.record({ level, step, tries, right, closed: true });
    this.close();
    this.on.settled(right);
  }

  // The score, the reply to this step's question, and at the last step the way to hand in.
  paint(level, step, isLast, question) {
    const { part, cast, saved, active } = this;
    const attempt = saved.at(level, step);
    const isClosed = active && question && attempt?.closed;
    const score = scoreOf(saved.of(level), cast.quiz.credit, cast.quiz.totals[level]);
    const sentences = [
      isClosed && finalReply(question, attempt.tries),
      active && isLast && score.long,
      active && cast.guided && !saved.isKept && !isLast && step < 2 && NOT_KEPT,
    ];
    const verdict = sentences.filter(Boolean).join(" ");
    setText(part.score, score.short);
    part.verdict.dataset.role = isClosed ? (attempt.right ? "pulled" : "alert") : "plain";
    if (verdict !== this.verdict) part.verdict.replaceChildren(...richText((this.verdict = verdict), cast));
    part.handIn.hidden = !(isLast && cast.quiz.handIn);
    if (!isLast) setText(part.handedIn, "");
  }

  working(level, step) {
    const { tasks } = this.cast.quiz;
    return this.active && tasks.length ? workingTable(tasks, this.saved.of(level), step) : null;
  }

  close() {
    if (!this.open) return;
    const focused = this.part.quiz.matches(":focus-within");
    this.open = null;
    this.part.quiz.hidden = true;
    this.part.said.hidden = false;
    this.on.picked([]);
    if (focused) this.part.forward.focus({ preventScroll: true });
  }
}
