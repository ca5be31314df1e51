// @ts-check
// New, Undo and Redo, and the graph's size. They stand in the toolbar, and work through the sandbox.
import { bus } from "../../../ui/static/bus.js";

/** @param {{parentElement: HTMLElement}} component */
export default function ({ parentElement }) {
  const life = new AbortController();
  const { signal } = life;
  const buttons = [...parentElement.querySelectorAll("button")];
  const paint = () => {
    /** @type {import("./sandbox.js").Sandbox | undefined} */
    const sandbox = bus.sandbox;
    const size = parentElement.querySelector("strong");
    if (size) size.textContent = sandbox?.view?.size ?? "";
    for (const node of buttons) node.disabled = !sandbox?.can(node.value);
  };
  for (const node of buttons) node.addEventListener("click", () => bus.sandbox?.travel(node.value), { signal });
  bus.addEventListener("sandbox", paint, { signal });
  paint();
  return () => life.abort();
}
