// @ts-check
// Compares a student's tries with the answer that Python sent, and finds Python's words for them.

/**
 * @typedef {number[]} Answer One number, or vertices with ANSWER_CUT between sub-classes.
 * @typedef {"number" | "set" | "order" | "split"} AnswerKind
 * @typedef {[Answer, string][]} Replies
 * @typedef {{kind: AnswerKind, answer: Answer}} Expected
 * @typedef {Expected & {prompt: string, choices: number[], hints: Replies, notes: Replies,
 *   firstHints: Replies, reminder: string, size: number | null, mayBeNone: boolean}} Question
 * @typedef {{tries: Answer[], closed: boolean}} Attempt It is closed once the answer is shown.
 */

export const ANSWER_CUT = -1;

/** @param {Answer} one @param {Answer} other */
export function isSameAnswer(one, other) {
  return one.join() === other.join();
}

/** @param {Answer} answer */
export function subClassesOf(answer) {
  /** @type {number[][]} */
  const parts = [[]];
  for (const v of answer) {
    if (v === ANSWER_CUT) parts.push([]);
    else parts[parts.length - 1].push(v);
  }
  return parts;
}

/**
 * As marked-up text. A set is written in the order of the question's choices, which in a drill is
 * the ordering that the question is about.
 * @param {AnswerKind} kind @param {Answer} answer @param {number[]} [choices]
 */
export function writeAnswer(kind, answer, choices) {
  if (kind === "number") return `${answer[0]}`;
  if (!answer.length) return "“none”";
  if (kind === "set" && choices) answer = choices.filter((v) => answer.includes(v));
  const parts = subClassesOf(answer).map((part) => part.map((v) => `⟦${v}⟧`).join(", "));
  return kind === "split" ? parts.map((part) => `(${part})`).join(" ") : parts[0];
}

/** @param {Replies} replies @param {Answer} key */
function findReply(replies, key) {
  return replies.find(([known]) => isSameAnswer(known, key))?.[1];
}

/** The key of the note for the first fault in `given`. @param {Question} question @param {Answer} given */
function firstFault({ kind, answer }, given) {
  if (kind === "number") return [];
  const [wanted, picked] = [answer, given].map((list) => list.filter((v) => v !== ANSWER_CUT));
  const stray = picked.find((v) => !wanted.includes(v)) ?? wanted.find((v) => !picked.includes(v));
  if (stray !== undefined) return [stray];
  const misplaced = picked.findIndex((v, k) => v !== wanted[k]);
  if (misplaced >= 0) return [wanted[misplaced], picked[misplaced]];
  return [given[given.findIndex((v, k) => v !== answer[k]) - 1], ANSWER_CUT];
}

/** What a wrong try is told while another is left. @param {Question} question @param {Answer} given */
export function replyBeforeRetry(question, given) {
  const help = findReply(question.firstHints, given) ?? question.reminder;
  const said = `✗ You said ${writeAnswer(question.kind, given, question.choices)}, which is not right.`;
  return [said, help, "Try once more."].filter(Boolean).join(" ");
}

/** What is said once the question is closed. @param {Question} question @param {Answer[]} tries */
export function finalReply(question, tries) {
  const { kind, answer, hints, notes, choices } = question;
  const given = tries.at(-1);
  const solution = `The answer is ${writeAnswer(kind, answer, choices)}.`;
  if (!given) return `You skipped this question. ${solution}`;
  if (isSameAnswer(given, answer)) return tries.length > 1 ? "✓ Right at the second try, for half a mark." : "✓ Right.";
  const why = findReply(hints, given) ?? findReply(notes, firstFault(question, given)) ?? findReply(notes, []);
  return [`✗ You said ${writeAnswer(kind, given, choices)}.`, why, solution].filter(Boolean).join(" ");
}
