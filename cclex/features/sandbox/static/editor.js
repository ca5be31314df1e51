// The graph as a picture that can be edited. It only reports clicks: Python makes each change.
import { press } from "../../../player/static/dom.js";
import { GraphPanel } from "../../../player/static/graph.js";
import { resolveLights } from "../../../player/static/overlay.js";
import { Theme } from "../../../player/static/theme.js";
import { lasting } from "../../../ui/static/bus.js";

class Editor {
  constructor(root) {
    Object.assign(this, { root, edits: [], count: 0, from: null, visit: `${Math.random()}` });
    const find = (name) => root.querySelector(`[data-part=${name}]`);
    this.part = Object.fromEntries(["modes", "name", "hint", "canvas", "fit"].map((n) => [n, find(n)]));
    [...this.part.modes.children].forEach((node, k) => node.addEventListener("click", () => this.setMode(k)));
    this.part.fit.addEventListener("click", () => this.graph.fit());
    this.life = new AbortController();
    document.addEventListener("keydown", (event) => this.pressed(event), { signal: this.life.signal });
  }

  // Where text is typed, these keys stay the text's own.
  pressed(event) {
    const key = event.key?.toLowerCase();
    const [target] = event.composedPath();
    const isTyping = target.matches?.("textarea, input") && target.value;
    if (!(event.ctrlKey || event.metaKey) || event.altKey || isTyping || !["z", "y"].includes(key)) return;
    event.preventDefault();
    this.send({ edit: key === "z" && !event.shiftKey ? "undo" : "redo" });
  }

  setMode(k) {
    const chosen = this.part.modes.children[k];
    press(this.part.modes, k);
    this.mode = chosen.value;
    this.part.hint.textContent = chosen.dataset.hint;
    this.part.name.hidden = this.mode !== "vertex";
    this.select(null);
  }

  update({ key, picture, done }, setStateValue) {
    this.setStateValue = setStateValue;
    const waiting = this.edits.length;
    this.edits = this.edits.filter(({ id }) => !done.includes(id));
    if (key !== this.key) {
      this.key = key;
      this.show(JSON.parse(picture), waiting > this.edits.length);
    } else if (this.theme.refresh()) {
      this.graph.restyle();
    }
  }

  show({ cast, view, lights }, keepCamera) {
    if (!this.graph) {
      this.cast = cast;
      this.theme = new Theme(this.root, cast);
      this.theme.refresh();
      this.graph = new GraphPanel(this.part.canvas, this.cast, this.theme, {
        point: (v) => v !== this.graph.pointed && Object.assign(this.graph, { pointed: v }).paint(),
        click: (v, place) => this.click(v, place),
        drag: (v, { x, y }) => this.send({ edit: "move", names: [this.cast.names[v]], x, y }),
      });
      this.setMode(0);
    }
    const { network } = this.graph;
    if (keepCamera && network) view.camera = { position: network.getViewPosition(), scale: network.getScale() };
    Object.assign(this.cast, cast);
    Object.assign(this.graph, { pointed: null, picked: [], lights: resolveLights(lights, {}, cast.names.length) });
    this.graph.show(view, view.edges);
    this.select(this.from);
    this.root.dataset.vertices = cast.names.length;
    this.root.dataset.edges = view.edges.length;
  }

  // By name, as numbers shift when a vertex is removed.
  select(name) {
    const v = this.cast.names.indexOf(name);
    this.from = v < 0 ? null : name;
    this.graph.picked = v < 0 ? [] : [v];
    this.graph.paint();
  }

  click(v, { x, y }) {
    const name = v === null ? null : this.cast.names[v];
    if (this.mode === "vertex" && v === null) {
      this.send({ edit: "add", name: this.part.name.value.trim(), names: [], x, y });
      this.part.name.value = "";
    } else if (this.mode === "remove" && v !== null) {
      this.send({ edit: "remove", names: [name] });
    } else if (this.mode === "edge") {
      const { from } = this;
      if (from !== null && name !== null && from !== name) this.send({ edit: "edge", names: [from, name] });
      this.select(from === null ? name : null);
    }
  }

  // All that Python has not confirmed are sent again, so quick clicks are not lost.
  send(edit) {
    this.edits.push({ ...edit, id: `${this.visit}-${this.count++}` });
    this.setStateValue("call", { edits: this.edits });
  }

  destroy() {
    this.life.abort();
    this.graph?.destroy();
  }
}

export default function ({ data, parentElement, setStateValue }) {
  const [editor, cleanUp] = lasting(parentElement, () => new Editor(parentElement.querySelector(".editor")));
  editor.update(data, setStateValue);
  return cleanUp;
}
