// @ts-check
// The search for a vertex: its field, its list of matches, and the facts about the one that is found.
import { assign, button, element, reveal, richText, svgElement } from "./dom.js";
import { factsInRun, factsOutsideRun } from "./vertexfacts.js";

/**
 * @typedef {import("./vertexfacts.js").VertexFact} VertexFact
 * @typedef {{tick: number, before: number, asking: boolean, order: number[], matrix: MatrixBox | null}} FinderStep
 * `before` is the tick of the step before, and `order` is that of the matrix's rows.
 * @typedef {{x: number, y: number, width: number, height: number}} MatrixBox
 */

const MATCHES_LISTED = 50;
// Letters whose accent Unicode does not count as a separate mark, and those that stand for two.
/** @type {Record<string, string>} */
const PLAIN_LETTERS = { ø: "o", ł: "l", đ: "d", ħ: "h", ı: "i", ß: "ss", æ: "ae", œ: "oe", ς: "σ", "’": "'" };

/** @param {string} text */
function searchForm(text) {
  const bare = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return [...bare].map((letter) => PLAIN_LETTERS[letter] ?? letter).join("").replace(/\s+/g, " ").trim();
}

export class Finder {
  /**
   * @param {Record<string, HTMLElement> & {query: HTMLInputElement}} part
   * @param {import("./runstate.js").RunManifest} manifest
   * @param {import("./runstate.js").RunState | null} run
   * @param {{found: () => void, go: (tick: number) => void}} on
   */
  constructor(part, manifest, run, on) {
    this.part = part;
    this.manifest = manifest;
    this.run = run;
    this.on = on;
    /** @type {number | null} */
    this.vertex = null;
    /** @type {number[]} */
    this.matches = [];
    /** @type {FinderStep} */
    this.step = { tick: 0, before: -1, asking: false, order: [], matrix: null };
    this.forms = manifest.names.map(searchForm);
    this.painted = "";
    this.crosshair = svgElement("path", { class: "crosshair" });
    part.find.addEventListener("click", () => (part.finder.hidden ? this.open() : this.close()));
    part.closeFinder.addEventListener("click", () => this.close());
    part.query.addEventListener("input", () => this.search());
    part.query.addEventListener("keydown", (event) => this.takeKey(event));
    part.query.addEventListener("blur", () => this.showMatches(false));
    // The field keeps the focus, or the list would close before the click arrives.
    part.matches.addEventListener("mousedown", (event) => event.preventDefault());
  }

  open() {
    this.show(true);
    this.part.query.focus();
    this.part.query.select();
  }

  close() {
    const hadFocus = this.part.finder.matches(":focus-within");
    this.show(false);
    this.part.query.value = "";
    this.search();
    if (hadFocus) this.part.more.focus({ preventScroll: true });
  }

  /** @param {boolean} shown */
  show(shown) {
    this.part.finder.hidden = !shown;
    assign(this.part.find, { "aria-expanded": shown });
  }

  /** @param {boolean} shown */
  showMatches(shown) {
    this.part.matches.hidden = !shown;
    assign(this.part.query, { "aria-expanded": shown });
  }

  /** A whole name comes first, then a whole tag, and then the names that start with the text. */
  search() {
    const { part, manifest, forms } = this;
    const typed = part.query.value.trim();
    const text = searchForm(typed);
    /** @param {number} v */
    const rank = (v) =>
      [
        manifest.names[v] === typed,
        forms[v] === text,
        searchForm(manifest.tags[v]) === text,
        forms[v].startsWith(text),
        forms[v].includes(text),
      ].indexOf(true);
    const ranked = text ? forms.map((_, v) => ({ v, rank: rank(v) })).filter((match) => match.rank >= 0) : [];
    const { compare } = new Intl.Collator("en", { numeric: true });
    ranked.sort((a, b) => a.rank - b.rank || compare(forms[a.v], forms[b.v]));
    this.matches = ranked.slice(0, MATCHES_LISTED).map(({ v }) => v);
    const options = this.matches.map((v) => {
      const option = element("li", { role: "option", id: `match-${v}` }, ...this.nameOf(v));
      option.addEventListener("click", (/** @type {Event} */ event) => {
        event.stopPropagation(); // it is no answer to an open question
        this.choose(v);
      });
      return option;
    });
    const unlisted = ranked.length - options.length;
    if (unlisted) options.push(element("li", { role: "presentation" }, `${unlisted} more match. Type more of the name.`));
    part.matches.replaceChildren(...options);
    this.showMatches(ranked.length > 1);
    this.light(this.matches[0] ?? null);
  }

  /** @param {number} v */
  nameOf(v) {
    const { names, tags } = this.manifest;
    return richText(names[v] === tags[v] ? `⟦${v}⟧` : `⟦${v}+⟧`, this.manifest);
  }

  /** @param {KeyboardEvent} event */
  takeKey(event) {
    // Streamlit cannot see that a field in a component has the focus, and would take letters as commands.
    if (event.key.length === 1) event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === "Escape") this.close();
    else if (this.vertex === null) return;
    else if (event.key === "Enter") this.choose(this.vertex);
    else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const next = this.matches.indexOf(this.vertex) + (event.key === "ArrowDown" ? 1 : -1);
      this.showMatches(this.matches.length > 1);
      this.light(this.matches.at(next % this.matches.length) ?? null);
    } else return;
    event.preventDefault();
  }

  /** The focus leaves the field, so that the arrow keys step again. @param {number} v */
  choose(v) {
    this.show(true);
    this.part.query.value = this.manifest.names[v];
    this.matches = [v];
    this.light(v);
    this.part.facts.focus();
  }

  /** @param {number | null} v */
  light(v) {
    const { part } = this;
    this.vertex = v;
    part.query.removeAttribute("aria-activedescendant");
    for (const option of part.matches.querySelectorAll("[role=option]")) {
      const isActive = option.id === `match-${v}`;
      assign(option, { "aria-selected": isActive });
      if (!isActive) continue;
      assign(part.query, { "aria-activedescendant": option.id });
      reveal(part.matches, option);
    }
    part.found.textContent = v === null ? "" : `[data-v="${v}"]{--halo:var(--found)}`;
    this.paint();
    this.on.found();
  }

  /** @param {FinderStep} step */
  follow(step) {
    this.step = step;
    if (this.vertex !== null) this.paint();
  }

  paint() {
    const { part, manifest, run, vertex, step } = this;
    this.markInMatrix();
    if (vertex === null) {
      this.painted = "";
      const text = part.query.value.trim() ? "No vertex has this text in its name." : "";
      return part.facts.replaceChildren(text);
    }
    const facts = run ? factsInRun(run, vertex, step.asking ? step.tick : Infinity) : factsOutsideRun(manifest, vertex);
    // The buttons are kept from step to step, since one of them may have the focus.
    const painted = JSON.stringify([vertex, facts]);
    if (painted !== this.painted) {
      const name = element("span", { class: "who" }, ...this.nameOf(vertex));
      part.facts.replaceChildren(name, ...facts.map((fact) => this.nodeOf(fact)));
    }
    this.painted = painted;
    facts.forEach(({ tick, ticks }, k) => {
      const node = part.facts.children[k + 1];
      const isHere = (ticks ?? [tick ?? -1]).some((at) => step.before < at && at <= step.tick);
      node.classList.toggle("here", isHere);
      if (!ticks) return;
      assign(node.firstElementChild, { "aria-disabled": ticks[0] > step.before });
      assign(node.lastElementChild, { "aria-disabled": ticks[ticks.length - 1] <= step.tick });
    });
  }

  /** @param {VertexFact} fact */
  nodeOf({ text, hint, tick, ticks }) {
    const words = element("span", {}, ...richText(text, this.manifest));
    if (tick !== undefined) return button(words, () => this.on.go(tick), { title: hint });
    if (!ticks) return words;
    /** @param {string} sign @param {string} title @param {() => number | undefined} target */
    const way = (sign, title, target) => {
      const go = () => {
        const at = target();
        if (at !== undefined) this.on.go(at);
      };
      return button(sign, go, { title, "aria-label": title });
    };
    const back = way("‹", `Previous ${hint}`, () => ticks.findLast((at) => at <= this.step.before));
    const next = way("›", `Next ${hint}`, () => ticks.find((at) => at > this.step.tick));
    return element("span", { class: "jump" }, back, words, next);
  }

  /** A large matrix names no rows, so the vertex's row and column are outlined. */
  markInMatrix() {
    const { part, step, vertex, crosshair } = this;
    const place = vertex === null ? -1 : step.order.indexOf(vertex);
    if (!step.matrix || place < 0) return crosshair.remove();
    const { x, y, width, height } = step.matrix;
    const across = width / step.order.length;
    const down = height / step.order.length;
    const row = `M${x} ${y + place * down}h${width}v${down}h${-width}z`;
    const column = `M${x + place * across} ${y}v${height}h${across}v${-height}z`;
    part.view.append(assign(crosshair, { d: row + column }));
  }
}
