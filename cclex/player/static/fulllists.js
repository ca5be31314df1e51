// @ts-check
// The dialog that shows in full what a step's panels shorten, as it stands at that step.
import { assign, button, element, press, richText } from "./dom.js";
import { vertexList } from "./runstate.js";
import { linesOfCell, setColumnWidths } from "./tablecells.js";

/**
 * @typedef {import("./runstate.js").RunState} RunState
 * @typedef {import("./runstate.js").LazyCell} LazyCell
 * @typedef {"sigma" | "buckets" | "classes" | "refinement" | "tau"} ListName
 * @typedef {import("./runstate.js").Heading & {length: number, lit: number, row: (i: number) => LazyCell[]}} FullList
 */

/** @type {{name: ListName, title: string}[]} */
const FULL_LISTS = [
  { name: "sigma", title: "σ" },
  { name: "buckets", title: "Buckets" },
  { name: "classes", title: "Table 1" },
  { name: "refinement", title: "Table 2" },
  { name: "tau", title: "τ" },
];
// Past these, rows and lines are written only as they are scrolled near.
const ROWS_AT_ONCE = 60;
const LINES_AT_ONCE = 12;

/** @param {string[]} texts @returns {LazyCell[]} */
const plainRow = (...texts) => texts.map((text) => [() => text]);

export class FullLists {
  /**
   * @param {Record<string, HTMLElement> & {lists: HTMLDialogElement}} part
   * @param {import("./runstate.js").RunManifest} manifest
   * @param {RunState} run
   * @param {(v: number) => void} find
   */
  constructor(part, manifest, run, find) {
    this.part = part;
    this.manifest = manifest;
    this.run = run;
    /** @type {ListName} */
    this.shown = "tau";
    this.tick = 0;
    /** @type {number[]} */
    this.order = [];
    /** @type {Map<Element, () => void>} */
    this.unwritten = new Map();
    /** @type {HTMLElement[]} */
    this.rows = [];
    this.marked = -1;
    this.nearing = new IntersectionObserver((entries) => this.writeNear(entries), { root: part.listBox, rootMargin: "400px" });
    part.listTabs.append(...FULL_LISTS.map(({ name, title }) => button(title, () => this.open(name))));
    part.allRows.addEventListener("click", () => this.open(this.tableOfStep));
    part.allOfTau.addEventListener("click", () => this.open("tau"));
    part.allPictured.addEventListener("click", () => this.open(this.listOfPicture));
    /** @param {Event} event @param {string} selector */
    const clicked = (event, selector) => /** @type {Element} */ (event.target).closest(selector);
    part.strip.addEventListener("click", (event) => clicked(event, ".more") && this.open("tau", 0));
    part.table.addEventListener("click", (event) => {
      const row = clicked(event, ".more")?.closest("tr");
      if (row) this.open(this.tableOfStep, Number(row.querySelector("sub")?.textContent) - 1);
    });
    part.picture.addEventListener("click", (event) => {
      const text = clicked(event, "[data-v]") ? "" : clicked(event, ".scene > *")?.textContent;
      if (/\d more|\d of [\d,]+ vertices/.test(text ?? "")) this.open(this.listOfPicture);
    });
    part.lists.addEventListener("click", (event) => {
      const vertex = clicked(event, "[data-v]");
      if (!vertex) return;
      event.stopPropagation(); // it is no answer to a question behind the dialog
      part.lists.close();
      find(Number(vertex.getAttribute("data-v")));
    });
  }

  /** @returns {ListName} */
  get tableOfStep() {
    return this.tick < this.run.timeline.ordered ? "classes" : "refinement";
  }

  /** @returns {ListName} */
  get listOfPicture() {
    const { filled, ordered, classes } = this.run.timeline;
    if (this.tick < filled) return "sigma";
    if (this.tick < ordered) return "buckets";
    return this.tick > (classes.refined.at(-1) ?? 0) ? "tau" : "refinement";
  }

  /** @param {number} tick @param {number[]} order That of the step's frame. */
  follow(tick, order) {
    const isNew = tick !== this.tick;
    this.tick = tick;
    this.order = order;
    if (isNew && this.part.lists.open) this.paint();
  }

  /** @param {ListName} name @param {number} [row] The one to scroll to, if not the step's own. */
  open(name, row) {
    this.shown = name;
    if (!this.part.lists.open) this.part.lists.showModal();
    this.paint(row);
    this.part.listBox.focus({ preventScroll: true });
  }

  /** @returns {FullList} */
  listAtStep() {
    const { run, tick, order } = this;
    const { headings, ordered, vertices } = run.timeline;
    const formed = run.count("formed", tick);
    const refined = run.count("refined", tick);
    switch (this.shown) {
      case "sigma":
        return {
          title: "The ordering σ, with the first labels that are known at this step",
          header: ["Place", "Vertex", "First label"],
          widths: [18, 57, 25],
          empty: "The graph has no vertices.",
          length: run.sigma.length,
          lit: run.sigma.findIndex((v) => vertices.labelled[v] === tick),
          row: (k) => {
            const v = run.sigma[k];
            return plainRow(`${k + 1}`, this.named([v]), vertices.labelled[v] <= tick ? `${vertices.label[v]}` : "");
          },
        };
      case "buckets": {
        const buckets = run.buckets(tick);
        return {
          title: "The buckets that are in use at this step",
          header: ["Label", "Unvisited vertices"],
          widths: [16, 84],
          empty: formed ? "Every vertex has left its bucket for a class." : "The buckets are filled after the labelling.",
          length: buckets.length,
          lit: -1,
          row: (k) => plainRow(`${buckets[k].label}`, this.named(buckets[k].members)),
        };
      }
      case "classes":
        return { ...headings.classes, length: formed, lit: tick < ordered ? formed - 1 : -1, row: (i) => run.classRow(i, tick) };
      case "refinement":
        return {
          ...headings.refinement,
          empty: "This table begins when the classes have been put in the order π.",
          length: tick < ordered ? 0 : formed,
          lit: this.listOfPicture === "tau" ? -1 : run.count("started", tick) - 1,
          row: (i) => run.refinementRow(i, tick, order),
        };
      case "tau": {
        const placed = run.bounds[refined];
        /** @param {number} i */
        const places = (i) => [...new Set([run.bounds[i] + 1, run.bounds[i + 1]])].join("–");
        return {
          title: placed < run.tau.length ? `τ so far: ${placed} of ${run.tau.length} vertices` : "The whole of τ",
          header: ["Class", "Places", "Vertices, in the order τ"],
          widths: [14, 20, 66],
          empty: "A class joins τ when it has been refined. No class has been refined at this step.",
          length: refined,
          lit: -1,
          row: (i) => plainRow(`P_{${i + 1}}`, places(i), this.named(run.stretch(run.tau, i))),
        };
      }
    }
  }

  /** With the full names, where they differ from the tags. @param {number[]} vertices */
  named(vertices) {
    const { names, tags } = this.manifest;
    return vertices.map((v) => (names[v] === tags[v] ? vertexList([v]) : `⟦${v}+⟧`)).join(", ");
  }

  /** @param {number} [wanted] */
  paint(wanted) {
    const { part, manifest } = this;
    const { title, header, widths, empty, length, lit, row } = this.listAtStep();
    this.nearing.disconnect();
    this.unwritten.clear();
    press(part.listTabs, FULL_LISTS.findIndex(({ name }) => name === this.shown));
    part.listTitle.textContent = title;
    const marked = wanted ?? lit;
    const rows = Array.from({ length }, (_, i) => {
      const line = element("tr", { "aria-current": i === lit ? "step" : "false" });
      this.whenNear(line, length <= ROWS_AT_ONCE || Math.abs(i - marked) < 3, () => this.fillRow(line, row(i)));
      return line;
    });
    this.rows = rows;
    this.marked = marked;
    const head = element("tr", {}, ...header.map((text) => element("th", {}, ...richText(text, manifest))));
    const blank = element("tr", {}, element("td", { class: "empty" }, empty));
    setColumnWidths(assign(part.listTable, { "data-list": this.shown }), widths);
    part.listTable.replaceChildren(element("thead", {}, head), element("tbody", {}, ...(length ? rows : [blank])));
    part.listBox.scrollTop = 0;
    const top = rows[marked]?.getBoundingClientRect().top;
    if (top !== undefined) part.listBox.scrollTop = top - head.getBoundingClientRect().bottom;
  }

  /** @param {HTMLElement} line @param {LazyCell[]} cells */
  fillRow(line, cells) {
    line.style.setProperty("--lines", `${Math.max(...cells.map((cell) => cell.length))}`);
    for (const texts of cells) {
      const nodes = linesOfCell(line.appendChild(element("td")), texts.length);
      texts.forEach((text, k) => {
        // A long cell has more nodes than a call can take as arguments.
        const fill = () => richText(text(), this.manifest).forEach((node) => nodes[k].append(node));
        this.whenNear(nodes[k], k < LINES_AT_ONCE, fill);
      });
    }
  }

  /** @param {Element} node @param {boolean} atOnce @param {() => void} fill */
  whenNear(node, atOnce, fill) {
    if (atOnce) return fill();
    this.unwritten.set(node, fill);
    this.nearing.observe(node);
  }

  /** Rows grow as they are written, so one that is in view is held still. @param {IntersectionObserverEntry[]} entries */
  writeNear(entries) {
    const box = this.part.listBox;
    const { top, bottom } = box.getBoundingClientRect();
    /** @param {Element} row */
    const topOf = (row) => row.getBoundingClientRect().top;
    const inView = this.rows.filter((row) => topOf(row) >= top && topOf(row) < bottom);
    const marked = inView.find((row) => row === this.rows[this.marked]);
    const held = marked ?? inView[0] ?? this.rows.findLast((row) => topOf(row) < top);
    if (!held) return;
    const before = topOf(held);
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      this.unwritten.get(target)?.();
      this.unwritten.delete(target);
      this.nearing.unobserve(target);
    }
    box.scrollTop += topOf(held) - before;
  }
}
