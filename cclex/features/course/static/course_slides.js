// @ts-check
// Presenter mode for the course: the page shows one statement, figure, proof or question at a time.
import { allIn, partOf } from "./course_parts.js";

/** @type {Record<string, number | undefined>} */
const SLIDE_KEYS = { ArrowRight: 1, PageDown: 1, " ": 1, ArrowLeft: -1, PageUp: -1 };

export class CourseSlides {
  /**
   * @param {import("./course_page.js").CoursePage} page
   * @param {AbortSignal} signal ends the listening for keys
   */
  constructor(page, signal) {
    const { root } = page;
    this.page = page;
    this.slides = allIn(root, "[data-slide]");
    /** @type {number | null} the slide that is shown; null while the course is a page */
    this.index = null;
    partOf(root, "present").addEventListener("click", () => this.start());
    partOf(root, "leave").addEventListener("click", () => this.leave());
    partOf(root, "previousSlide").addEventListener("click", () => this.advance(-1));
    partOf(root, "nextSlide").addEventListener("click", () => this.advance(1));
    /** Full screen is entered and left late, so the requests wait for each other. */
    this.screenChange = Promise.resolve();
    this.isChangingScreen = false;
    root.addEventListener("fullscreenchange", () => {
      if (!this.isChangingScreen && !root.matches(":fullscreen")) this.leave();
    });
    document.addEventListener("keydown", (event) => this.handleKey(event), { signal });
  }

  /** @param {KeyboardEvent} event */
  handleKey(event) {
    const target = /** @type {Element} */ (event.composedPath()[0]);
    if (event.defaultPrevented || event.metaKey || event.ctrlKey || event.altKey) return;
    if (target.closest?.("textarea, input[type=text]")) return;
    if (event.key === "f") return this.index === null ? this.start() : this.leave();
    if (this.index === null) return;
    if (event.key === "Escape") return this.leave();
    if (event.key === "Home" || event.key === "End") return this.show(event.key === "End" ? this.slides.length - 1 : 0);
    const direction = SLIDE_KEYS[event.key];
    if (!direction || (event.key === " " && target.closest?.("button, input"))) return;
    event.preventDefault();
    this.advance(direction);
  }

  // It starts at the first slide that is in view. If the browser refuses full screen, the slide
  // still covers the window.
  start() {
    const { root } = this.page;
    const line = this.page.covered + 30;
    const inView = this.slides.findIndex((slide) => slide.getBoundingClientRect().bottom > line);
    root.classList.add("presenting");
    this.matchScreen();
    this.show(inView < 0 ? this.slides.length - 1 : inView);
  }

  leave() {
    if (this.index === null) return;
    const slide = this.slides[this.index];
    this.index = null;
    slide.classList.remove("shown");
    this.page.root.classList.remove("presenting");
    for (const question of this.page.questions.values()) question.present(null);
    this.page.open(slide.id);
    this.matchScreen().then(() => this.index === null && this.page.open(slide.id));
  }

  // Enters full screen if a slide is shown by then, and otherwise leaves it.
  matchScreen() {
    const { root } = this.page;
    this.screenChange = this.screenChange.then(async () => {
      const isWanted = this.index !== null;
      if (isWanted === root.matches(":fullscreen")) return;
      this.isChangingScreen = true;
      await (isWanted ? root.requestFullscreen?.() : document.exitFullscreen())?.catch(() => {});
      await new Promise(requestAnimationFrame); // by then "fullscreenchange" has been sent
      this.isChangingScreen = false;
    });
    return this.screenChange;
  }

  /**
   * Takes a step within the slide if it has one left, and else turns to the next slide.
   * @param {number} direction 1 or -1
   */
  advance(direction) {
    if (this.index === null) return;
    const { id } = this.slides[this.index];
    const figure = this.page.figures.get(id);
    const question = this.page.questions.get(id);
    if (question && question.showsSolution !== direction > 0) return question.present(direction > 0);
    if (figure && figure.step !== (direction > 0 ? figure.lastStep : 0)) return figure.go(figure.step + direction);
    if (this.slides[this.index + direction]) this.show(this.index + direction, direction < 0);
  }

  /**
   * @param {number} index
   * @param {boolean} atLastStep
   */
  show(index, atLastStep = false) {
    const { root, figures, questions } = this.page;
    const slide = this.slides[index];
    this.index = index;
    for (const other of this.slides) other.classList.toggle("shown", other === slide);
    figures.get(slide.id)?.go(atLastStep ? Infinity : 0);
    questions.get(slide.id)?.present(atLastStep);
    const chapter = this.slides.slice(0, index + 1).findLast((other) => "chapter" in other.dataset);
    partOf(root, "slideChapter").textContent = chapter?.textContent ?? "";
    partOf(root, "slideCounter").textContent = `${index + 1} / ${this.slides.length}`;
    this.page.notePlace({ anchor: slide.id });
  }
}
