// Turns Python's table of roles into style rules, for the light or the dark page.
import { element } from "./dom.js";

export class Theme {
  constructor(root, cast) {
    this.root = root;
    this.cast = cast;
    this.roles = root.appendChild(element("style"));
    this.pointed = root.appendChild(element("style"));
  }

  // Returns whether the theme changed.
  refresh() {
    const name = this.isDark() ? "dark" : "light";
    if (name === this.name) return false;
    this.root.dataset.theme = this.name = name;
    this.paper = this.cast.paper[name];
    this.ink = this.cast.ink[name];
    const rules = [];
    const shared = [`--paper:${this.paper}`, `--ink:${this.ink}`, `color-scheme:${name}`];
    for (const role of Object.keys(this.cast.styles)) {
      const { fill, stroke, width, dashed, corner } = this.style(role);
      shared.push(`--${role}:${stroke}`, `--${role}-fill:${fill}`);
      rules.push(
        `[data-role="${role}"]{--fill:${fill};--stroke:${stroke};--width:${width}px;` +
          `--dash:${dashed ? "5 3" : "none"};--border:${dashed ? "dashed" : "solid"};--corner:${corner}}`,
      );
    }
    this.roles.textContent = `.cclex{${shared.join(";")}}${rules.join("")}`;
    return true;
  }

  isDark() {
    const page = getComputedStyle(this.root).getPropertyValue("--st-background-color").trim();
    if (!page) return matchMedia("(prefers-color-scheme: dark)").matches;
    const probe = element("canvas").getContext("2d");
    probe.fillStyle = page;
    return parseInt(probe.fillStyle.slice(3, 5), 16) < 128;
  }

  style(role) {
    const style = this.cast.styles[role];
    const [fill, stroke] = style[this.name];
    return { ...style, fill, stroke };
  }

  // One rule lights a vertex in every panel, and leaves the pictures themselves untouched.
  point(v) {
    this.pointed.textContent = v === null ? "" : `[data-v="${v}"]{--halo:var(--ink)}`;
  }
}
