// @ts-check
// Brings the course's article to life: its figures, its questions, its links and presenter mode.
import { SteppedFigure } from "./course_figure.js";
import { allIn } from "./course_parts.js";
import { CourseQuestion } from "./course_question.js";
import { ReorderedFigure } from "./course_reordering.js";
import { CourseSlides } from "./course_slides.js";
import { Theme } from "../../../player/static/theme.js";

/**
 * @typedef {object} CourseData what course_html.py sends; figures are listed by anchor
 * @property {import("./course_parts.js").Look} look
 * @property {Record<string, import("./course_figure.js").FigureData>} figures
 * @property {Record<string, import("./course_reordering.js").ReorderingData>} reorderings
 * @property {string[]} slideAnchors where links to the released course's slides lead
 */

const SCROLL_REST_MS = 200;

export class CoursePage {
  /**
   * @param {HTMLElement} root
   * @param {CourseData} data
   * @param {(anchor: string) => void} notePlace is told which part of the course is being read
   */
  constructor(root, data, notePlace) {
    this.root = root;
    this.notePlace = notePlace;
    this.life = new AbortController();
    this.theme = new Theme(root, data.look);
    this.theme.refresh();
    this.places = allIn(root, "[id]");
    this.questions = new Map(allIn(root, ".question").map((form) => [form.id, new CourseQuestion(form)]));
    /** @type {Map<string, SteppedFigure>} */
    this.figures = new Map();
    /** @type {Map<Element, {paint: () => void}>} */
    const paintable = new Map();
    for (const node of allIn(root, "[data-figure]")) {
      const anchor = node.dataset.figure ?? "";
      const figure = new SteppedFigure(node, data.figures[anchor], data.look);
      this.figures.set(anchor, figure);
      paintable.set(node, figure);
    }
    for (const node of allIn(root, "[data-reordering]")) {
      paintable.set(node, new ReorderedFigure(node, data.reorderings[node.id], data.look));
    }
    this.paintWhenSeen(paintable);
    this.followLinksAndScrolling();
    this.slides = new CourseSlides(this, this.life.signal);
  }

  /**
   * A figure is first painted when it comes into view, and again whenever its width changes.
   * @param {Map<Element, {paint: () => void}>} paintable
   */
  paintWhenSeen(paintable) {
    const resized = new ResizeObserver((entries) => entries.forEach(({ target }) => paintable.get(target)?.paint()));
    const seen = new IntersectionObserver(
      (entries) => entries.filter((entry) => entry.isIntersecting).forEach(({ target }) => resized.observe(target)),
      { rootMargin: "400px" },
    );
    for (const node of paintable.keys()) seen.observe(node);
    const { signal } = this.life;
    addEventListener("beforeprint", () => paintable.forEach((figure) => figure.paint()), { signal });
    signal.addEventListener("abort", () => [seen, resized].forEach((observer) => observer.disconnect()));
  }

  // The browser does not follow a link to an anchor inside a Streamlit component, so we do.
  followLinksAndScrolling() {
    for (const link of allIn(this.root, 'a[href^="#"]')) {
      link.addEventListener("click", (event) => {
        event.preventDefault();
        this.open(link.getAttribute("href")?.slice(1) ?? "");
      });
    }
    let resting = 0;
    const scrolled = () => {
      clearTimeout(resting);
      resting = setTimeout(() => this.noteScrolledPlace(), SCROLL_REST_MS);
    };
    document.addEventListener("scroll", scrolled, { capture: true, passive: true, signal: this.life.signal });
  }

  noteScrolledPlace() {
    if (!this.root.isConnected || this.slides.index !== null) return;
    const passed = this.places.filter((place) => place.getBoundingClientRect().top < 60);
    const chapter = passed.findLast((place) => "chapter" in place.dataset);
    for (const link of allIn(this.root, "nav a")) {
      link.ariaCurrent = link.getAttribute("href") === `#${chapter?.id}` ? "location" : "false";
    }
    this.notePlace((passed.at(-1) ?? this.places[0]).id);
  }

  /**
   * @param {string} anchor
   * @returns {boolean} whether the course has such a place
   */
  open(anchor) {
    const place = this.places.find(({ id }) => id === anchor);
    if (!place) return false;
    place.tabIndex = -1;
    place.focus({ preventScroll: true });
    place.scrollIntoView();
    return true;
  }

  destroy() {
    this.life.abort();
  }
}
