// @ts-check
// The score, and the table of the student's own working.
import { isSameAnswer, writeAnswer } from "./replies.js";

/**
 * @typedef {import("./savedanswers.js").SavedAttempt} SavedAttempt
 * @typedef {import("./replies.js").Expected & {step: number, key: string, topic: string}} Task
 */

/**
 * @param {SavedAttempt[]} attempts
 * @param {number[]} credit The marks for a right answer at each try.
 * @param {number | undefined} total The number of questions, unless the run is too long to count them.
 */
export function scoreOf(attempts, credit, total) {
  const right = attempts.filter((attempt) => attempt.right);
  const marks = right.reduce((sum, { tries }) => sum + credit[tries.length - 1], 0);
  const answered = attempts.filter(({ tries }) => tries.length).length;
  const first = right.filter(({ tries }) => tries.length === 1).length;
  const counts = [
    { many: first, what: "right at the first try" },
    { many: right.length - first, what: "right at the second try" },
    { many: answered - right.length, what: "wrong" },
    { many: (total ?? attempts.length) - answered, what: "skipped" },
  ];
  const listed = counts.filter(({ many }) => many).map(({ many, what }) => `${many} ${what}`);
  const score = total === undefined ? `${marks}` : `${marks} of ${total}`;
  const sentences = [`Your score: ${score}.`];
  if (listed.length) sentences.push(`You have ${new Intl.ListFormat("en-GB").format(listed)}.`);
  if (total === undefined) sentences.push("This run is too long to count the questions that you jumped over.");
  else if (attempts.filter(({ closed }) => closed).length < total) {
    sentences.push("You can go back to the questions that you jumped over.");
  }
  return { short: `Score: ${score}`, long: sentences.join(" ") };
}

/** @param {Task} task @param {SavedAttempt | undefined} attempt */
function workingRow({ topic, kind, answer }, attempt) {
  const tries = (attempt?.tries ?? []).map(
    (given) => `${isSameAnswer(given, answer) ? "✓" : "✗"} ${writeAnswer(kind, given)}`,
  );
  const isWrong = tries.length > 0 && !attempt?.right;
  const solution = attempt?.closed && !attempt.right ? writeAnswer(kind, answer) : "";
  return { cells: [topic, tries[0] ?? "skipped", tries[1] ?? "", solution], outcome: isWrong ? "wrong" : "" };
}

/**
 * A row for each question up to `step`, and for the next one if it has had a try.
 * @param {Task[]} tasks
 * @param {SavedAttempt[]} attempts
 * @param {number} step
 */
export function workingTable(tasks, attempts, step) {
  const attemptAt = new Map(attempts.map((attempt) => [attempt.step, attempt]));
  const isBegun = attemptAt.get(step + 1)?.closed === false;
  const shown = tasks.filter((task) => task.step <= (isBegun ? step + 1 : step));
  const rows = shown.map((task) => workingRow(task, attemptAt.get(task.step)));
  return {
    title: "Your working",
    header: ["Question", "First try", "Second try", "Correction"],
    widths: [25, 26, 26, 23],
    empty: "Your answers will appear here.",
    rows: rows.map(({ cells }) => cells),
    outcomes: rows.map(({ outcome }) => outcome),
    lit: rows.length - 1,
  };
}
