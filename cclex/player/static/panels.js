// Paints one frame into the player's panels.
import { assign, element, reveal, richText } from "./dom.js";
import { Legend } from "./legend.js";
import { resolveLights } from "./overlay.js";
import { Sheet } from "./sheet.js";
import { linesOfCell, setColumnWidths, withMoreButtons } from "./tablecells.js";
import { Viewer } from "./viewer.js";

const CODE_SCALES = [1, 0.93, 0.87, 0.8, 0.7, 0.6]; // the style sheet keeps the text at 12px or more

const markCurrent = (node, is) => assign(node, { "aria-current": is ? "step" : "false" });

export class Panels {
  // `on` has click(v), and changed(), which says that other scenes are wanted.
  constructor(part, manifest, theme, on) {
    Object.assign(this, { part, manifest, theme, painted: {} });
    this.picture = new Sheet(part.picture, manifest, manifest.rooms.picture, on.changed, "picture");
    this.viewer = new Viewer(part, manifest, theme, {
      point: (v) => this.point(v),
      click: (v) => v !== null && on.click(v),
      changed: on.changed,
    });
    this.graph = this.viewer.graph;
    this.resizes = new ResizeObserver(() => {
      this.fitCode();
      this.revealLit();
    });
    for (const box of [part.code, part.tableBox]) this.resizes.observe(box);
    this.legend = new Legend(part, manifest.legend);
  }

  // The names of the scenes that the panels have room for.
  get scenes() {
    return [this.picture.wanted, this.viewer.sheet.wanted].filter(Boolean);
  }

  // The class of a panel with nothing to show. During "What if?" it keeps its room.
  get lacking() {
    return (this.lack ??= this.part.said.closest(".trying") ? "blank" : "absent");
  }

  point(v) {
    if (v === this.graph.pointed) return;
    this.graph.pointed = v;
    this.theme.point(v);
    this.graph.paint();
  }

  // The same list for as long as the order stays the same, so that the matrix is left alone.
  spell(order) {
    const { tracks } = this.manifest;
    if (!order) return tracks[this.manifest.order]?.[0];
    const [head, done, middle, tail] = order;
    const spelled = tracks[head][0].slice(0, done).concat(middle, tracks[tail][0].slice(done + middle.length));
    if (!this.order?.every((v, k) => v === spelled[k])) this.order = spelled;
    return this.order;
  }

  paint(frame) {
    const { part, manifest } = this;
    const lights = resolveLights(frame.lights, manifest.tracks, manifest.names.length);
    const roleOf = manifest.coloursSentence ? (v) => lights.roles[v] : undefined;
    const picture = frame.scenes[this.picture.wanted];
    this.shownOrder = lights.order = this.spell(frame.order);
    part.sentence.replaceChildren(...richText(frame.sentence, manifest, roleOf));
    part.narration.classList.toggle("alert", frame.alert);
    this.write(part.term, frame.term);
    this.write(part.whyText, frame.why || "There is no further explanation for this step.");
    this.write(part.strip, frame.strip, withMoreButtons);
    if (picture) {
      this.write(part.pictureTitle, picture.title);
      this.picture.paint(picture, lights);
    }
    this.viewer.paint(frame.scenes[this.viewer.sheet.wanted], lights, picture ?? { marks: [] });
    const grid = frame.scenes[this.viewer.sheet.wanted]?.marks.find((mark) => mark[1] === "grid");
    this.matrix = grid ? { x: grid[3], y: grid[4], width: grid[5], height: grid[6] } : null;
    this.paintCode(frame);
    this.paintTable(frame.table);
    this.legend.paint(this.rolesOnCanvas(lights));
    this.revealLit(); // last, so that the page is laid out once
  }

  rolesOnCanvas({ roles, edges }) {
    const view = this.manifest.views[this.viewer.index];
    const own = [view?.ghosts?.names.length && "ghost", view?.added?.length && "counted"];
    return [...roles, ...edges.map((edge) => edge[2]), ...own.filter(Boolean)];
  }

  // In a low panel the lines move closer together, and then get smaller, until the last one shows.
  fitCode() {
    const { code } = this.part;
    const fits = () => code.scrollHeight <= code.clientHeight;
    code.classList.remove("tight");
    if (fits()) return;
    code.classList.add("tight");
    for (const scale of CODE_SCALES) {
      code.style.setProperty("--scale", scale);
      if (fits()) return;
    }
  }

  revealLit() {
    for (const box of [this.part.code, this.part.tableBox]) {
      box.scrollTop = 0;
      const node = box.querySelector('[aria-current="step"]');
      if (node) reveal(box, node);
    }
    this.picture.revealLit();
    this.viewer.sheet.revealLit();
  }

  destroy() {
    this.resizes.disconnect();
    this.picture.destroy();
    this.viewer.destroy();
  }

  // Whether `value` is new for `node`.
  changed(node, value) {
    const text = JSON.stringify(value);
    const name = node.dataset.part;
    return this.painted[name] !== text && Boolean((this.painted[name] = text));
  }

  write(node, text, nodesOf = richText) {
    if (this.changed(node, text)) node.replaceChildren(...nodesOf(text, this.manifest));
  }

  paintCode({ listing, line }) {
    const { part, manifest } = this;
    part.codePanel.classList.toggle(this.lacking, !listing);
    if (!listing) return;
    const [title, lines] = listing;
    this.write(part.codeTitle, title);
    part.codeNote.hidden = !manifest.paperListings.includes(title);
    if (this.changed(part.code, listing)) {
      const item = ([number, depth, text]) =>
        element(
          "li",
          {},
          element("span", { class: "number" }, number),
          element("span", { style: `padding-left:${depth * 1.1}em` }, ...richText(text, manifest)),
        );
      part.code.replaceChildren(...lines.map(item));
      this.fitCode();
    }
    lines.forEach(([number], k) => markCurrent(part.code.children[k], number === line));
  }

  paintTable(table) {
    const { part, manifest } = this;
    part.tablePanel.classList.toggle(this.lacking, !table);
    part.tablePanel.classList.toggle("vacant", table?.rows.length === 0);
    if (!table) return;
    this.write(part.tableTitle, table.title);
    const { title, header, widths, rows, lit, empty } = table;
    if (this.changed(part.table, [title, header, widths, rows.length, empty])) {
      const cells = (tag, texts) => texts.map((text) => element(tag, {}, ...richText(text, manifest)));
      const body = rows.map((row) => element("tr", {}, ...row.map(() => element("td"))));
      const blank = element("td", { colspan: header.length, class: "empty" }, empty);
      setColumnWidths(part.table, widths);
      part.table.replaceChildren(
        element("colgroup", {}, ...widths.map((width) => element("col", { style: `width:${width}%` }))),
        element("thead", {}, element("tr", {}, ...cells("th", header))),
        element("tbody", {}, ...(body.length ? body : [element("tr", {}, blank)])),
      );
    }
    part.table.classList.toggle("banded", rows.some((row) => row.some((text) => text.includes("\n"))));
    // A step changes few cells, and only those are laid out again.
    rows.forEach((row, k) => {
      const line = part.table.tBodies[0].rows[k];
      markCurrent(line, k === lit);
      if (table.outcomes) assign(line, { "data-outcome": table.outcomes[k] });
      row.forEach((text, j) => {
        const cell = line.cells[j];
        if (cell.painted === text) return;
        const texts = (cell.painted = text).split("\n");
        linesOfCell(cell, texts.length).forEach((node, i) => node.replaceChildren(...withMoreButtons(texts[i], manifest)));
        line.style.setProperty("--lines", Math.max(...row.map((other) => other.split("\n").length)));
      });
    });
  }
}
