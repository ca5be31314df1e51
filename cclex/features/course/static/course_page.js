// @ts-check
// Brings the course's article to life: its figures, its questions, its links and presenter mode.
import { SteppedFigure } from "./course_figure.js";
import { allIn, partOf } from "./course_parts.js";
import { PreviewFigure } from "./course_preview.js";
import { CourseQuestion } from "./course_question.js";
import { ReorderedFigure } from "./course_reordering.js";
import { CourseSlides } from "./course_slides.js";
import { saveCourseWork } from "./course_storage.js";
import { Theme } from "../../../player/static/theme.js";

/**
 * @typedef {object} CourseData what course_html.py sends; figures are listed by anchor
 * @property {import("./course_parts.js").Look} look
 * @property {Record<string, import("./course_figure.js").FigureData>} figures
 * @property {Record<string, import("./course_reordering.js").ReorderingData>} reorderings
 * @property {string[]} slideAnchors where links to the released course's slides lead
 */

/** @typedef {{anchor: string, top?: number}} CoursePlace `top` is the anchor's distance from the window's top */

const SCROLL_REST_MS = 200;

export class CoursePage {
  /**
   * @param {HTMLElement} root
   * @param {CourseData} data
   * @param {(place: CoursePlace) => void} onPlace is told which part of the course is being read
   */
  constructor(root, data, onPlace) {
    this.root = root;
    this.onPlace = onPlace;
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
      const figure =
        "plays" in node.dataset
          ? new PreviewFigure(node, data.figures[anchor], data.look, this.life.signal)
          : new SteppedFigure(node, data.figures[anchor], data.look);
      this.figures.set(anchor, figure);
      paintable.set(node, figure);
    }
    /** @type {Map<string, {load: () => void}>} whatever holds the reader's saved work, by anchor */
    this.worked = new Map(this.questions);
    for (const node of allIn(root, "[data-reordering]")) {
      const figure = new ReorderedFigure(node, data.reorderings[node.id], data.look);
      this.worked.set(node.id, figure);
      paintable.set(node, figure);
    }
    addEventListener("storage", () => this.worked.forEach((each) => each.load()), { signal: this.life.signal });
    partOf(root, "restart").addEventListener("click", () => this.startAgain());
    this.paintWhenSeen(paintable);
    this.followLinksAndScrolling();
    this.slides = new CourseSlides(this, this.life.signal);
  }

  /** How many pixels at the window's top lie under the app's navigation. */
  get covered() {
    return parseFloat(getComputedStyle(this.root).getPropertyValue("--covered")) || 0;
  }

  startAgain() {
    if (!confirm(partOf(this.root, "restart").dataset.question)) return;
    for (const [anchor, each] of this.worked) {
      saveCourseWork(anchor, null);
      each.load();
    }
    for (const figure of this.figures.values()) if (figure.step) figure.go(0);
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
        this.noteScrolledPlace();
        history.pushState(history.state, "");
        this.open(link.getAttribute("href")?.slice(1) ?? "");
        this.noteScrolledPlace();
      });
    }
    const { pathname } = location;
    const wentBack = () => location.pathname === pathname && this.returnTo(history.state?.coursePlace);
    addEventListener("popstate", wentBack, { signal: this.life.signal });
    let resting = 0;
    const scrolled = () => {
      clearTimeout(resting);
      resting = setTimeout(() => this.noteScrolledPlace(), SCROLL_REST_MS);
    };
    document.addEventListener("scroll", scrolled, { capture: true, passive: true, signal: this.life.signal });
  }

  noteScrolledPlace() {
    if (!this.root.isConnected || this.slides.index !== null) return;
    const line = this.covered + 60;
    const passed = this.places.filter((place) => place.getBoundingClientRect().top < line);
    const chapter = passed.findLast((place) => "chapter" in place.dataset);
    for (const link of allIn(this.root, "nav a")) {
      link.ariaCurrent = link.getAttribute("href") === `#${chapter?.id}` ? "location" : "false";
    }
    const place = passed.at(-1) ?? this.places[0];
    this.notePlace({ anchor: place.id, top: place.getBoundingClientRect().top });
  }

  /** Each entry of the browser's history holds its own place, for Back. @param {CoursePlace} place */
  notePlace(place) {
    history.replaceState({ ...history.state, coursePlace: place }, "");
    this.onPlace(place);
  }

  /**
   * @param {CoursePlace | undefined} place
   * @returns {boolean} whether the course has such a place
   */
  returnTo(place) {
    if (!place || !this.open(place.anchor, place.top)) return false;
    this.notePlace(place);
    return true;
  }

  /**
   * @param {string} anchor
   * @param {number} [top]
   * @returns {boolean} whether the course has such a place
   */
  open(anchor, top) {
    const place = this.places.find(({ id }) => id === anchor);
    if (!place) return false;
    place.tabIndex = -1;
    place.focus({ preventScroll: true });
    if (top !== undefined) place.style.scrollMarginTop = `${top}px`;
    place.scrollIntoView();
    place.style.scrollMarginTop = "";
    return true;
  }

  destroy() {
    this.life.abort();
  }
}
