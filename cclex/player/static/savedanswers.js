// @ts-check
// The answers given so far, which the browser keeps over a reload if it allows storage.

/** @typedef {import("./replies.js").Attempt & {level: string, step: number, right: boolean}} SavedAttempt */

/** Storage is shared with other pages, so what comes from it is checked. @param {SavedAttempt | null} entry */
function isSavedAttempt(entry) {
  const isAnswer = (/** @type {unknown} */ given) => Array.isArray(given) && given.every(Number.isInteger);
  return Number.isInteger(entry?.step) && Array.isArray(entry?.tries) && entry.tries.every(isAnswer);
}

function pageWasReloaded() {
  const [visit] = performance.getEntriesByType("navigation");
  return visit instanceof PerformanceNavigationTiming && visit.type === "reload";
}

export class SavedAnswers {
  /**
   * @param {string} id Differs between any two sets of questions.
   * @param {boolean} isExercise An exercise is kept for good. A round of predictions outlives only
   *   a reload of its tab, so that a link or next week's lecture opens as usual.
   */
  constructor(id, isExercise) {
    this.key = `cclex answers ${id}`;
    this.isExercise = isExercise;
    /** @type {SavedAttempt[]} */
    this.attempts = [];
    this.isKept = true;
    this.resumed = Boolean(id) && (isExercise || pageWasReloaded()) && this.load();
    if (id && !this.resumed) this.newRound(false);
  }

  /** Even naming the storage throws in a sandbox, or where the user has blocked it. */
  get storage() {
    return this.isExercise ? localStorage : sessionStorage;
  }

  /** Returns whether anything was saved. */
  load() {
    try {
      const saved = JSON.parse(this.storage.getItem(this.key) ?? "null");
      if (!Array.isArray(saved) || !saved.every(isSavedAttempt)) return false;
      this.attempts = saved;
      return true;
    } catch {
      return false;
    }
  }

  /** @param {(storage: Storage) => void} change */
  write(change) {
    try {
      change(this.storage);
      this.isKept = true;
    } catch {
      this.isKept = false;
    }
  }

  /** Forgets every answer. @param {boolean} isOn Whether a reload is to go on asking. */
  newRound(isOn) {
    this.attempts = [];
    this.write((storage) => (isOn ? storage.setItem(this.key, "[]") : storage.removeItem(this.key)));
  }

  /** @param {SavedAttempt} attempt */
  record(attempt) {
    // Another tab may have answered other questions of this exercise.
    if (this.isKept) this.load();
    const others = this.attempts.filter(({ level, step }) => level !== attempt.level || step !== attempt.step);
    this.attempts = [...others, attempt];
    this.write((storage) => storage.setItem(this.key, JSON.stringify(this.attempts)));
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
