// @ts-check
// A figure of the course: a small player with a few steps, and a caption for each.
import { allIn, partOf, pooledPainter } from "./course_parts.js";
import { keepInTab, recallInTab } from "../../../player/static/tabmemory.js";

/** @typedef {import("./course_parts.js").PooledScene[][]} Steps for each step, a scene for each panel */
/** @typedef {import("./course_parts.js").MarkPool & {page: Steps, phone: Steps}} FigureData */

export class SteppedFigure {
  /**
   * @param {HTMLElement} root
   * @param {FigureData} data
   * @param {import("./course_parts.js").Look} look
   */
  constructor(root, data, look) {
    this.root = root;
    this.data = data;
    this.lastStep = data.page.length - 1;
    this.memoryName = `step of ${root.dataset.figure}`;
    this.step = Math.min(Number(recallInTab(this.memoryName)) || 0, this.lastStep);
    this.panels = allIn(root, "svg");
    this.painters = this.panels.map((svg) => pooledPainter(svg, data, look));
    this.captions = allIn(root, ".captions > p");
    const proof = root.closest(".proof");
    this.sentences = proof ? allIn(proof, "li") : [];
    root.ariaBusy = "false";
    if (this.lastStep > 0) this.listen();
  }

  listen() {
    partOf(this.root, "back").addEventListener("click", () => this.go(this.step - 1));
    partOf(this.root, "forward").addEventListener("click", () => this.go(this.step + 1));
    this.sentences.forEach((sentence, k) => sentence.addEventListener("click", () => this.go(k)));
    this.root.tabIndex = -1; // so that a click on the picture gives it the keys
    this.root.addEventListener("keydown", (event) => {
      /** @type {Record<string, number | undefined>} */
      const targets = { ArrowLeft: this.step - 1, ArrowRight: this.step + 1, Home: 0, End: this.lastStep };
      const target = targets[event.key];
      if (target === undefined || event.altKey || event.metaKey || this.root.closest(".presenting")) return;
      event.preventDefault();
      this.go(target);
    });
    this.showStep();
  }

  /** @param {number} step */
  go(step) {
    this.step = Math.max(0, Math.min(step, this.lastStep));
    keepInTab(this.memoryName, this.step);
    if (this.lastStep > 0) this.showStep();
    this.paint();
  }

  showStep() {
    const { root, step } = this;
    root.dataset.step = `${step}`;
    this.captions.forEach((caption, k) => {
      if (k === step) caption.dataset.part = "sentence";
      else delete caption.dataset.part;
    });
    this.sentences.forEach((sentence, k) => (sentence.ariaCurrent = k === step ? "step" : "false"));
    allIn(partOf(root, "counter"), "span")[0].textContent = `${step + 1}`;
    partOf(root, "back").classList.toggle("at-end", step === 0);
    partOf(root, "forward").classList.toggle("at-end", step === this.lastStep);
  }

  // The style sheet knows how wide the page is, and names the layout that fits.
  paint() {
    const onPhone = getComputedStyle(this.panels[0]).getPropertyValue("--layout").trim() === "phone";
    const scenes = (onPhone ? this.data.phone : this.data.page)[this.step];
    this.painters.forEach((paint, k) => paint(scenes[k]));
  }
}
