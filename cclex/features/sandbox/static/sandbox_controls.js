// @ts-check
// The sandbox's buttons, its two text fields and its shortcuts.
import { targetIn } from "./vertex_looks.js";

const CLICK_GUARD_MS = 1200;

/** @param {import("./sandbox.js").Sandbox} sandbox */
export function listenToControls(sandbox) {
  const { part, root } = sandbox;
  const { signal } = sandbox.life;
  const nameField = /** @type {HTMLInputElement} */ (part.name);
  const sigmaField = /** @type {HTMLTextAreaElement} */ (part.typed);
  let renamed = "";

  /** @param {string | null} name */
  const remove = (name) => {
    if (name === null) return;
    sandbox.edit({ edit: "remove", names: [name] });
    sandbox.pick(null);
    part.stage.focus({ preventScroll: true });
  };
  /** @param {string | null} name */
  const rename = (name) => {
    if (name === null) return;
    part.renaming.hidden = false;
    nameField.value = renamed = name;
    nameField.focus();
    nameField.select();
  };
  const cancel = () => {
    part.renaming.hidden = part.typing.hidden = true;
    sandbox.pick(null);
  };
  /** @param {boolean} showsData */
  const choose = (showsData) => {
    sandbox.showsData = showsData;
    if (sandbox.view) sandbox.show(sandbox.view);
    cancel();
  };
  /** @type {Record<string, () => void>} */
  const actions = {
    add: () => sandbox.inTurn(() => sandbox.board.add()),
    remove: () => remove(sandbox.picked),
    rename: () => rename(sandbox.picked),
    cancel,
    data: () => choose(true),
    graph: () => choose(false),
    in: () => sandbox.spots.zoom(1.5),
    out: () => sandbox.spots.zoom(1 / 1.5),
    fit: () => sandbox.spots.fit(),
    type: () => {
      part.typing.hidden = !part.typing.hidden;
      sigmaField.value = sandbox.view?.sigmaText ?? "";
      sigmaField.focus();
      sigmaField.select();
    },
  };
  root.addEventListener("click", (event) => actions[targetIn(event, "[data-action]")?.dataset.action ?? ""]?.());
  part.renaming.addEventListener("submit", (event) => {
    event.preventDefault();
    sandbox.edit({ edit: "rename", names: [renamed], name: nameField.value });
    cancel();
    part.stage.focus({ preventScroll: true });
  });
  part.typing.addEventListener("submit", (event) => {
    event.preventDefault();
    sandbox.edit({ edit: "order", text: sigmaField.value });
  });

  /** @param {KeyboardEvent} event */
  const pressed = (event) => {
    const [target] = event.composedPath();
    if (!(target instanceof HTMLElement) || event.altKey) return;
    const isOurs = root.contains(target);
    if (event.key === "Escape" && (isOurs || target === document.body)) return cancel();
    if (target.matches("textarea, input")) return;
    const key = event.key?.toLowerCase();
    const name = sandbox.picked ?? target.dataset.name ?? null;
    if (event.ctrlKey || event.metaKey) {
      if (key !== "z" && key !== "y") return;
      sandbox.travel(key === "z" && !event.shiftKey ? "undo" : "redo");
    } else if (!isOurs && target !== document.body) return;
    else if (key === "delete" || key === "backspace") remove(name);
    else if (key === "f2") rename(name);
    else return;
    event.preventDefault();
  };
  document.addEventListener("keydown", pressed, { signal });

  // A link or a button of the page must not overtake an edit, and our own rerun must not swallow its click.
  /** @param {MouseEvent} event */
  const clickedOutside = (event) => {
    const control = targetIn(event, "a, button");
    if (!control || !event.isTrusted) return;
    const postpone = () => {
      clearTimeout(sandbox.timer);
      sandbox.timer = setTimeout(() => sandbox.rerun(), CLICK_GUARD_MS);
    };
    if (!sandbox.queue.edits.length) return sandbox.timer ? postpone() : undefined;
    event.preventDefault();
    event.stopPropagation();
    sandbox.whenIdle(() => {
      postpone();
      control.click();
    });
  };
  document.addEventListener("click", clickedOutside, { signal, capture: true });
}
