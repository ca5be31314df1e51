// @ts-check
// The form at the end of an exercise, which downloads the student's answers as a hand-in.
import { element } from "./dom.js";
import { subClassesOf } from "./replies.js";

/**
 * @typedef {import("./scoring.js").Task} Task
 * @typedef {{handIn: HTMLFormElement, student: HTMLInputElement, handedIn: HTMLElement}} HandInParts
 * @typedef {{format: string, version: number, exercise: string, graph: object}} HandInHeading
 */

/** @param {Task} task @param {number[]} given @param {string[]} names */
function tryInHandIn({ kind }, given, names) {
  if (kind === "number") return given[0];
  const parts = subClassesOf(given).map((part) => part.map((v) => names[v]));
  return kind === "split" ? parts : parts[0];
}

/** @param {string} text @param {string} fileName */
function downloadHandIn(text, fileName) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  element("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {HandInParts} part
 * @param {{names: string[], quiz: {handIn: HandInHeading, tasks: Task[]}}} manifest
 * @param {import("./savedanswers.js").SavedAnswers} saved
 */
export function wireHandInForm(part, { names, quiz }, saved) {
  const triesAt = (/** @type {Task} */ task) => saved.at("step", task.step)?.tries ?? [];
  // Streamlit cannot see that a field in a component has the focus, and would take letters as commands.
  part.student.addEventListener("keydown", (event) => event.key.length === 1 && event.stopPropagation());
  part.handIn.addEventListener("submit", (event) => {
    event.preventDefault();
    saved.refresh();
    const name = part.student.value.trim();
    const { format, version, exercise, graph } = quiz.handIn;
    const answers = Object.fromEntries(
      quiz.tasks.map((task) => [task.key, triesAt(task).map((given) => tryInHandIn(task, given, names))]),
    );
    const words = `${exercise} ${name}`.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
    const fileName = `${[...words.join("-")].slice(0, 60).join("")}.json`;
    downloadHandIn(`${JSON.stringify({ format, version, name, exercise, graph, answers })}\n`, fileName);
    part.handedIn.textContent = `Now hand in the file ${fileName}.`;
  });
}
