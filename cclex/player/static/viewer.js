// The graph's panel: one of the film's views, as a network or as a scene, and the key to the tags.
import { button, element, press, richText } from "./dom.js";
import { GraphPanel } from "./graph.js";
import { Sheet } from "./sheet.js";
import { keepInTab, recallInTab } from "./tabmemory.js";

const WHOLE_KEY = 40; // vertices; past that, the key lists only those of the step

export class Viewer {
  // `on` has point(v), click(v) and changed(), which says that another scene is wanted.
  constructor(part, manifest, theme, on) {
    Object.assign(this, { part, manifest, on, away: [] });
    this.graph = new GraphPanel(part.canvas, manifest, theme, on);
    this.sheet = new Sheet(part.view, manifest, manifest.rooms.view, on.changed);
    part.views.append(...manifest.views.map(({ title }, k) => button(title, () => this.choose(k))));
    part.views.hidden = manifest.views.length < 2;
    part.fit.addEventListener("click", () => this.graph.fit());
    const titles = manifest.views.map(({ title }) => title);
    this.memoryName = `view among ${titles}`;
    if (titles.length) this.show(Math.max(0, titles.indexOf(recallInTab(this.memoryName))));
  }

  // The user's choice holds for every film that offers the same views.
  choose(k) {
    this.show(k);
    this.chosen = this.manifest.views[this.index].title;
    keepInTab(this.memoryName, this.chosen);
  }

  // The views with these titles are not offered, until another list is given.
  putAway(titles) {
    const { part, manifest } = this;
    const away = manifest.views.map(({ title }) => titles.includes(title));
    this.away = away.every(Boolean) ? [] : away;
    [...part.views.children].forEach((node, k) => (node.hidden = Boolean(this.away[k])));
    if (this.away[this.index]) this.show(0);
  }

  show(k) {
    const { part, manifest } = this;
    this.index = k % manifest.views.length;
    if (this.away[this.index]) return this.show(k + 1);
    const view = manifest.views[this.index];
    press(part.views, this.index);
    part.viewName.textContent = `View: ${view.title}`;
    part.viewMenu.hidden = part.views.hidden && !view.nodes;
    part.canvas.hidden = part.fit.hidden = !view.nodes;
    part.view.parentElement.hidden = Boolean(view.nodes);
    part.viewNote.textContent = view.note ?? "";
    part.key.hidden = !manifest.tagged || Boolean(view.hasNames);
    part.key.classList.toggle("whole", manifest.names.length <= WHOLE_KEY);
    view.chips = manifest.viewChips[this.index];
    if (view.nodes) this.graph.show(view, view.edges ?? manifest.edges);
    this.sheet.name = view.nodes ? null : `${this.index}`;
    this.on.changed();
  }

  paint(scene, lights, picture) {
    if (scene) this.sheet.paint(scene, lights);
    this.graph.paint(lights);
    if (!this.part.key.hidden) this.paintKey(lights, picture);
  }

  paintKey(lights, picture) {
    const { names, tags } = this.manifest;
    const pictured = picture.marks.map((mark) => mark[10]).filter((v) => v >= 0);
    const listed = names.length <= WHOLE_KEY ? names.keys() : new Set([...lights.lit, ...pictured].slice(0, 60));
    const vertices = [...listed].filter((v) => names[v] !== tags[v]);
    if (names.length <= WHOLE_KEY) vertices.sort((u, v) => tags[u].localeCompare(tags[v]));
    if (`${vertices}` === this.keyed) return;
    this.keyed = `${vertices}`;
    const item = (v) => element("li", { "data-v": v }, ...richText(`⟦${v}⟧`, this.manifest), element("bdi", {}, names[v]));
    this.part.key.replaceChildren(...vertices.map(item));
  }

  destroy() {
    this.graph.destroy();
    this.sheet.destroy();
  }
}
