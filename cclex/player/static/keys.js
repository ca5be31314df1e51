// The keys. One table serves the handler and the list that "?" shows.
import { element } from "./dom.js";

const SHOWN = { ArrowRight: "→", ArrowLeft: "←", " ": "Space", Escape: "Esc" };
const FIELDS =
  "textarea, select, [contenteditable=true], canvas, [role=slider], [role=tab], [role=listbox], " +
  "[role=menu], input:not([type=range], [type=checkbox], [type=file])";

// Rows of [keys, meaning, action]. The action gets the index of the key that was pressed.
export function bindings(player) {
  const levels = player.manifest.levels.map(([name]) => name);
  const { views, questions, chapters } = player.manifest;
  return [
    [["ArrowRight", "PageDown"], "Forward", () => player.forward()],
    [["ArrowLeft", "PageUp"], "Back", () => player.back()],
    [["Home", "End"], "First step, last step", (k) => player.go(k ? Infinity : 0)],
    [[" "], "Play or pause", () => player.togglePlay()],
    [["-", "+"], "Slower, faster", (k) => player.changeSpeed(k ? 1 : -1)],
    chapters.length > 1 && [
      ["[", "]"],
      "Previous chapter, next chapter",
      (k) => player.jump(chapters.map(([, tick]) => tick), k ? 1 : -1),
    ],
    levels.length > 1 && [
      levels.map((_, k) => `${k + 1}`),
      `Level of detail: ${levels.join(", ")}`,
      (k) => player.setLevel(levels[k]),
    ],
    ...player.jumps.map(({ keys, title, ticks, exact }) => [
      keys,
      `${title}: back, forward`,
      (k) => player.jump(ticks, k ? 1 : -1, exact),
    ]),
    views.length && [["g"], "Next view of the graph", () => player.panels.viewer.choose(player.panels.viewer.index + 1)],
    views.length && [["0"], "Fit the graph to its panel", () => player.panels.graph.fit()],
    [["/"], "Find a vertex by its name", () => player.finder.open()],
    [["w"], "Show or hide the reason for this step", () => player.toggleWhy()],
    questions && [["p"], "Predict mode: answer a question before each step", () => player.togglePredict()],
    ...(player.moreKeys?.() ?? []),
    [["f"], "Presenter mode: full screen, with larger text", () => player.stage.present()],
    [["Escape"], "Close a menu or the search, or leave presenter mode", () => player.escape()],
    [["?"], "Show this list", () => player.stage.showKeys()],
  ].filter(Boolean);
}

export function handleKey(player, event) {
  if (event.defaultPrevented || event.metaKey || event.ctrlKey !== event.altKey) return; // both: AltGr
  const [target] = event.composedPath();
  if (player.part.restarting.open) return;
  // The full lists follow the steps, and keep the other keys for scrolling.
  if (player.part.lists.open && (player.quiz.active || !["ArrowLeft", "ArrowRight"].includes(event.key))) return;
  if (event.key === "/") player.part.help.close();
  if (event.key === "Escape" && player.menus.close()) return;
  const clicker = event.key.startsWith("Page") && player.root.contains(target);
  if (target.closest?.(FIELDS) && !clicker && !player.quiz.picker.passesOn(target, event.key)) return;
  if (player.quiz.open && !player.part.help.open && player.quiz.picker.takeKey(event)) return;
  if (event.key === " " && target.closest?.("button, summary, a, input:not([type=range])")) return;
  if (event.key === "Escape" && player.part.help.open) return;
  const key = event.key === "=" ? "+" : event.key;
  const binding = bindings(player).find(([keys]) => keys.includes(key));
  if (!binding) return;
  if (key !== "Escape") event.preventDefault();
  // A key that is held down must not give up one question after another.
  if (event.repeat && player.quiz.open) return;
  player.menus.close();
  binding[2](binding[0].indexOf(key));
}

export function keyList(player) {
  const typing = player.quiz.active ? [[["a", "b", "…"], "In a question: type a vertex’s name to pick it, and then Enter if the names are longer than one character"], [["|"], "In a question about a split: start a new sub-class"]] : [];
  return [...bindings(player), ...typing].flatMap(([keys, meaning]) => [
    element("dt", {}, ...keys.map((key) => element("kbd", {}, SHOWN[key] ?? key))),
    element("dd", {}, meaning),
  ]);
}
