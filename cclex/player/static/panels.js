// Paints one frame into the player's panels.
import { button, element, press, reveal, richText } from "./dom.js";
import { GraphPanel } from "./graph.js";
import { resolveLights } from "./overlay.js";
import { ScenePainter } from "./scene.js";

export class Panels {
  constructor(part, manifest, theme, onVertex) {
    Object.assign(this, { part, manifest, theme, painted: {} });
    this.picture = new ScenePainter(part.picture, manifest);
    this.closeUp = new ScenePainter(part.closeUp, manifest);
    this.graph = new GraphPanel(part.canvas, manifest, theme, {
      point: (v) => this.point(v),
      click: (v) => v !== null && onVertex(v),
    });
    this.resizes = new ResizeObserver(() => this.revealLit());
    for (const box of [part.code, part.tableBox]) this.resizes.observe(box);
    const titles = manifest.views.map((view) => view.title);
    if (manifest.closeUp) titles.push("close-up");
    part.views.append(...titles.map((title, k) => button(title, () => this.showView(k))));
    part.fit.addEventListener("click", () => this.graph.fit());
    part.legend.append(
      ...manifest.legend.map(([role, meaning]) =>
        element("li", {}, element("span", { class: "chip", "data-role": role }), meaning),
      ),
    );
    part.views.hidden = titles.length < 2;
    if (titles.length) this.showView(manifest.closeUpFirst ? titles.length - 1 : 0);
  }

  showView(k) {
    const { views } = this.manifest;
    this.viewIndex = k % this.part.views.children.length;
    const view = views[this.viewIndex];
    press(this.part.views, this.viewIndex);
    this.part.canvas.hidden = this.part.fit.hidden = !view;
    this.part.closeUp.toggleAttribute("hidden", Boolean(view));
    if (view) this.graph.show(view, view.edges ?? views[0].edges);
    else if (this.frame) this.closeUp.paint(this.frame.closeUp);
  }

  point(v) {
    if (v === this.graph.pointed) return;
    this.graph.pointed = v;
    this.theme.point(v);
    this.graph.paint();
  }

  paint(frame) {
    const { part, manifest } = this;
    this.frame = frame;
    const lights = resolveLights(frame.lights, manifest.tracks, manifest.names.length);
    const roleOf = (v) => lights.roles[v];
    part.sentence.replaceChildren(...richText(frame.sentence, manifest, roleOf));
    part.narration.classList.toggle("alert", frame.alert);
    this.write(part.term, frame.term);
    this.write(part.whyText, frame.why || "This step has no more to it than the sentence above.");
    this.write(part.pictureTitle, frame.picture.title);
    this.write(part.strip, frame.strip);
    this.picture.paint(frame.picture);
    if (frame.closeUp && part.canvas.hidden) this.closeUp.paint(frame.closeUp);
    this.graph.paint(lights);
    this.paintCode(frame);
    this.paintTable(frame.table);
    this.revealLit(); // last, so that the page is laid out once
  }

  revealLit() {
    for (const box of [this.part.code, this.part.tableBox]) {
      box.scrollTop = 0;
      const node = box.querySelector('[aria-current="step"]');
      if (node) reveal(box, node);
    }
  }

  destroy() {
    this.resizes.disconnect();
    this.graph.destroy();
  }

  // Whether `value` is new for `node`.
  changed(node, value) {
    const text = JSON.stringify(value);
    const name = node.dataset.part;
    return this.painted[name] !== text && Boolean((this.painted[name] = text));
  }

  write(node, text) {
    if (this.changed(node, text)) node.replaceChildren(...richText(text, this.manifest));
  }

  paintCode({ listing, line }) {
    const { part, manifest } = this;
    part.codePanel.classList.toggle("absent", !listing);
    if (!listing) return;
    const [title, lines] = listing;
    this.write(part.codeTitle, title);
    if (this.changed(part.code, [title, line])) {
      const item = ([number, depth, text]) =>
        element(
          "li",
          { "aria-current": number === line ? "step" : "false" },
          element("span", { class: "number" }, number),
          element("span", { style: `padding-left:${depth * 1.1}em` }, ...richText(text, manifest)),
        );
      part.code.replaceChildren(...lines.map(item));
    }
  }

  paintTable(table) {
    const { part, manifest } = this;
    part.tablePanel.classList.toggle("absent", !table);
    if (!table) return;
    this.write(part.tableTitle, table.title);
    if (this.changed(part.table, table)) {
      const cells = (tag, texts) => texts.map((text) => element(tag, {}, ...richText(text, manifest)));
      const rows = table.rows.map((row, k) =>
        element("tr", { "aria-current": k === table.lit ? "step" : "false" }, ...cells("td", row)),
      );
      const blank = element("td", { colspan: table.header.length, class: "empty" }, table.empty);
      part.table.replaceChildren(
        element("colgroup", {}, ...table.widths.map((width) => element("col", { style: `width:${width}%` }))),
        element("thead", {}, element("tr", {}, ...cells("th", table.header))),
        element("tbody", {}, ...(rows.length ? rows : [element("tr", {}, blank)])),
      );
    }
  }
}
