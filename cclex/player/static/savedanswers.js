// @ts-check
// The answers given so far, which the browser keeps over a reload if it allows storage.
import { keepInTab, recallInTab } from "./tabmemory.js";

/** @typedef {import("./replies.js").Attempt & {level: string, step: number, right: boolean}} SavedAttempt */

/** Storage is shared with other pages, so what comes from it is checked. @param {SavedAttempt | null} entry */
function isSavedAttempt(entry) {
  const isAnswer = (/** @type {unknown} */ given) => Array.isArray(given) && given.every(Number.isInteger);
  return Number.isInteger(entry?.step) && Array.isArray(entry?.tries) && entry.tries.every(isAnswer);
}

export class SavedAnswers {
  /**
   * @param {string} id Differs between any two sets of questions.
   * @param {boolean} isExercise An exercise is kept for good, and all tabs share it. A round of
   *   predictions belongs to its tab.
   */
  constructor(id, isExercise) {
    this.key = `cclex answers ${id}`;
    this.isExercise = isExercise;
    /** @type {SavedAttempt[]} */
    this.attempts = [];
    this.isKept = true;
    this.refresh();
    // Writing is the only way to learn whether the browser allows it.
    if (isExercise && !this.attempts.length) this.write();
  }

  /** Takes in what other tabs have answered. Even naming the storage throws where it is blocked. */
  refresh() {
    if (!this.isKept) return;
    try {
      const saved = this.isExercise ? JSON.parse(localStorage.getItem(this.key) ?? "null") : recallInTab(this.key);
      if (Array.isArray(saved) && saved.every(isSavedAttempt)) this.attempts = saved;
    } catch {
      // The answers that this tab knows are all that there are.
    }
  }

  write() {
    try {
      if (this.isExercise) localStorage.setItem(this.key, JSON.stringify(this.attempts));
      else keepInTab(this.key, this.attempts);
      this.isKept = true;
    } catch {
      this.isKept = false;
    }
  }

  clear() {
    this.attempts = [];
    this.write();
  }

  /** A question whose answer has been shown, in any tab, stays as it is. @param {SavedAttempt} attempt */
  record(attempt) {
    this.refresh();
    const known = this.at(attempt.level, attempt.step);
    if (known?.closed) return;
    this.attempts = [...this.attempts.filter((other) => other !== known), attempt];
    this.write();
  }

  /** @param {string} level */
  of(level) {
    return this.attempts.filter((attempt) => attempt.level === level);
  }

  /** @param {string} level @param {number} step */
  at(level, step) {
    return this.of(level).find((attempt) => attempt.step === step);
  }

  /** The last step whose answer has been shown. @param {string} level */
  furthest(level) {
    return Math.max(0, ...this.of(level).map(({ step, closed }) => (closed ? step : step - 1)));
  }
}
