// @ts-check
// The figure that opens the course. It plays once by itself, until the reader takes over.
import { SteppedFigure } from "./course_figure.js";
import { allIn, partOf } from "./course_parts.js";

const PREVIEW_STEP_MS = 5000;

export class PreviewFigure extends SteppedFigure {
  /**
   * @param {HTMLElement} root
   * @param {import("./course_figure.js").FigureData} data
   * @param {import("./course_parts.js").Look} look
   * @param {AbortSignal} signal ends the playing
   */
  constructor(root, data, look, signal) {
    super(root, data, look);
    this.timer = 0;
    partOf(root, "play").addEventListener("click", () => {
      const wasPlaying = this.timer !== 0;
      if (!wasPlaying) this.go(this.step === this.lastStep ? 0 : this.step + 1);
      this.setPlaying(!wasPlaying && this.step < this.lastStep);
    });
    signal.addEventListener("abort", () => this.setPlaying(false));
    this.setPlaying(this.step === 0 && !matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  /** @param {boolean} isPlaying */
  setPlaying(isPlaying) {
    clearInterval(this.timer);
    this.timer = isPlaying ? setInterval(() => this.playStep(), PREVIEW_STEP_MS) : 0;
    partOf(this.root, "play").textContent = isPlaying ? "Pause" : "Play";
    // A screen reader should announce only the steps that its user asked for.
    allIn(this.root, ".captions")[0].ariaLive = isPlaying ? "off" : "polite";
  }

  playStep() {
    const { top, bottom } = this.panels[0].getBoundingClientRect();
    if (document.hidden || bottom <= 0 || top >= innerHeight) return;
    super.go(this.step + 1);
    if (this.step === this.lastStep) this.setPlaying(false);
  }

  /** @param {number} step */
  go(step) {
    this.setPlaying(false);
    super.go(step);
  }
}
