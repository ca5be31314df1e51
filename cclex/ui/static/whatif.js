// @ts-check
// The "What if?" bar. It outlives each film, and sends numbered commands until Python confirms them.
import { assign, button, element, richText, setText } from "../../player/static/dom.js";
import { SigmaRow } from "./sigmarow.js";

const RESEND_MS = 2000;
const LEAST_CLICKED_CELL = 6;

/**
 * @typedef {object} Compared What `WhatIf.data` in what_if.py returns.
 * @property {[string, number] | []} done
 * @property {string} error
 * @property {boolean} open
 * @property {number[]} sigma
 * @property {string} origin
 * @property {"before" | "after" | null} side
 * @property {string} summary
 * @property {{levels: Record<string, {first: number | null, letters: string}>, sentences: Record<string, string>} | null} steps
 */

/**
 * The one or two vertices that `text` names. It is empty unless there is just one way to read it.
 * @param {string} text
 * @param {{names: string[], tags: string[]}} cast
 */
function verticesNamed(text, { names, tags }) {
  const find = (/** @type {string} */ name) => (names.includes(name) ? names : tags).indexOf(name);
  if (find(text) >= 0) return [find(text)];
  const cuts = [...text.matchAll(/[\s,–-]/g)].map(({ index }) => [text.slice(0, index), text.slice(index + 1)]);
  const pairs = cuts.map((halves) => halves.map((half) => find(half.trim()))).filter(([u, v]) => u >= 0 && v >= 0 && u !== v);
  return new Set(pairs.map(String)).size === 1 ? pairs[0] : [];
}

export class WhatIf {
  /** @param {Compared} data @param {(call: object) => void} call */
  constructor(data, call) {
    this.data = data;
    this.call = call;
    this.film = "";
    /** @type {any} The player is not typed. */
    this.player = null;
    this.sender = `${performance.timeOrigin + performance.now()}`;
    this.count = 0;
    /** @type {{number: number, do: string}[]} */
    this.pending = [];
    /** @type {number | null} */
    this.picked = null;
    this.complaint = "";
    this.resending = 0;
    this.wantsFirst = false;
    this.row = new SigmaRow((v, place) => this.edit("sigma", [v], { place }));
    /** @type {(text: string, title: string, action: () => void) => HTMLButtonElement} */
    const control = (text, title, action) => button(text, action, { title });
    this.opener = control("What if?", "Change an edge or σ, and see what that does to this run (i)", () => this.toggle());
    this.opener.className = "what-if-opener";
    this.buttons = {
      earlier: control("← Earlier", "Move the chosen vertex one place earlier in σ (<)", () => this.shift(-1)),
      later: control("Later →", "Move the chosen vertex one place later in σ (>)", () => this.shift(1)),
      first: control("First difference", "Go to the first step that differs (d)", () => this.goToFirst()),
      flip: control("", "Flip between before and after the change (b)", () => this.send({ do: "flip" })),
      undo: control("Undo", "Take back the last change, and return to its step (u)", () => this.send({ do: "undo" })),
    };
    const typing = { autocomplete: "off", autocapitalize: "off", spellcheck: false };
    this.field = element("input", { type: "text", placeholder: "Names, then Enter", "aria-label": "One or two vertices, by name", ...typing });
    this.field.addEventListener("keydown", (/** @type {KeyboardEvent} */ event) => this.typed(event));
    this.side = element("strong", { class: "side" });
    this.summary = element("span", { class: "summary" });
    this.stepNote = element("span", { class: "step-note" });
    this.hint = element("span", { class: "hint" });
    const said = element("p", { role: "status", tabindex: 0 }, this.summary, " ", this.stepNote, " ", this.hint);
    const controls = element("div", { class: "controls" }, this.field, ...Object.values(this.buttons));
    const sigma = element("div", { class: "order" }, "σ", this.row.node);
    this.bar = element("section", { class: "what-if", "aria-label": "What if?", tabindex: -1 }, sigma, controls, this.side, said);
  }

  get isOpen() {
    const last = this.pending.findLast((command) => ["open", "close"].includes(command.do));
    return last ? last.do === "open" : this.data.open;
  }

  // Nothing of it can be seen or used in Predict, whose answers it would give away.
  get isActive() {
    return this.isOpen && !this.player.quiz.active;
  }

  get first() {
    return this.data.steps?.levels[this.player.level]?.first ?? null;
  }

  /** @param {any} player @param {string} film */
  attach(player, film) {
    const { root, part, life } = player;
    if (`${player.manifest.names}` !== `${this.player?.manifest.names}`) this.picked = null;
    Object.assign(this, { player, film });
    part.whatIfEntry.prepend(this.opener);
    if (this.bar.parentNode !== root) root.append(this.bar);
    player.moreKeys = () => this.keys();
    player.addEventListener("vertex", (/** @type {CustomEvent} */ { detail }) => this.isActive && this.pick(detail));
    player.addEventListener("cursor", () => this.isOpen && this.paintStep());
    part.view.addEventListener("click", (/** @type {MouseEvent} */ event) => this.clickCell(event), { signal: life.signal });
  }

  /** @param {Compared} data */
  update(data) {
    const [sender, done = 0] = data.done;
    this.data = data;
    if (sender === this.sender) this.pending = this.pending.filter(({ number }) => number > done);
    this.paint();
    if (this.wantsFirst) this.goToFirst();
  }

  /** @param {{do: string}} command */
  send(command) {
    const { film, player } = this;
    player.pause();
    Object.assign(this, { complaint: "", wantsFirst: false });
    this.pending.push({ ...command, number: ++this.count, ...{ film, level: player.level, tick: player.tick } });
    this.transmit();
    this.bar.ariaBusy = "true";
    this.paintHint();
  }

  transmit() {
    clearTimeout(this.resending);
    if (!this.pending.length) return;
    this.call({ sender: this.sender, commands: [...this.pending], time: Date.now() });
    this.resending = setTimeout(() => this.transmit(), RESEND_MS * (this.player.manifest.large ? 4 : 1));
  }

  toggle() {
    this.picked = null;
    this.send({ do: this.isOpen ? "close" : "open" });
    this.paint();
  }

  /** @param {string} edit @param {number[]} vertices @param {object} more */
  edit(edit, vertices, more = {}) {
    this.send({ do: "edit", ...{ edit, names: vertices.map((v) => this.player.manifest.names[v]) }, ...more });
  }

  /** @param {number} v */
  pick(v) {
    const { picked } = this;
    this.picked = picked === null ? v : null;
    this.complaint = "";
    if (picked !== null && picked !== v) this.edit("edge", [picked, v]);
    this.paint();
  }

  /** @param {number} by */
  shift(by) {
    if (this.picked !== null) this.edit("sigma", [this.picked], { by });
  }

  goToFirst() {
    this.player.pause();
    this.wantsFirst = this.pending.length > 0;
    if (!this.wantsFirst && this.first !== null) this.player.go(this.first);
  }

  /** A cell of the matrix stands for two vertices. @param {MouseEvent} event */
  clickCell({ clientX, clientY, target }) {
    const { panels, part } = this.player;
    const { matrix, shownOrder: order } = panels;
    if (!this.isActive || !matrix || (target instanceof Element && target.closest("[data-v]"))) return;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(part.view.getScreenCTM().inverse());
    const [u, v] = [(x - matrix.x) / matrix.width, (y - matrix.y) / matrix.height].map((k) => order[Math.floor(k * order.length)]);
    if (u === undefined || v === undefined || u === v) return;
    this.picked = null;
    if (matrix.width / order.length >= LEAST_CLICKED_CELL) this.edit("edge", [u, v]);
    else this.complaint = "These cells are too small to click. Click two vertices in σ or in the picture, or type their names.";
    this.paint();
  }

  /** @param {KeyboardEvent} event */
  typed({ key, isComposing }) {
    if (isComposing || !["Enter", "Escape"].includes(key)) return;
    const text = key === "Enter" ? this.field.value.trim() : "";
    const vertices = text ? verticesNamed(text, this.player.manifest) : [];
    if (text && !vertices.length) {
      this.complaint = `“${text}” does not name one vertex, or two different vertices with a space between them.`;
      return this.paintHint();
    }
    if (vertices.length === 2) this.picked = null;
    this.field.value = "";
    this.bar.focus({ preventScroll: true });
    for (const v of vertices) this.pick(v);
  }

  /** Rows for the table in keys.js. */
  keys() {
    if (this.player.quiz.active) return [];
    const opening = [["i"], "What if? Change an edge or σ at this step, or stop doing so", () => this.toggle()];
    if (!this.isOpen) return [opening];
    return [
      opening,
      [["e"], "What if? Type two vertices to change their edge, or one to choose it", () => this.field.focus()],
      [["<", ">"], "What if? Move the chosen vertex earlier, later in σ", (/** @type {number} */ k) => this.shift(k ? 1 : -1)],
      [["d"], "What if? Go to the first step that differs", () => this.goToFirst()],
      [["b"], "What if? Flip between before and after", () => this.send({ do: "flip" })],
      [["u"], "What if? Undo the last change", () => this.send({ do: "undo" })],
    ];
  }

  paint() {
    const { player, data, picked, buttons, isOpen } = this;
    player.root.classList.toggle("trying", isOpen);
    player.menus.pin(this.opener, isOpen);
    assign(this.opener, { "aria-expanded": isOpen });
    assign(this.bar, { "aria-busy": this.pending.length > 0, "data-side": data.side ?? "" }).hidden = !isOpen;
    if (!player.quiz.active) player.markPicked(picked === null ? [] : [picked]);
    if (!isOpen) return;
    const place = picked === null ? -1 : data.sigma.indexOf(picked);
    this.offer(buttons.earlier, place > 0);
    this.offer(buttons.later, place >= 0 && place < data.sigma.length - 1);
    for (const control of [buttons.flip, buttons.undo]) this.offer(control, data.side !== null);
    setText(buttons.flip, data.side === "before" ? "Show after" : "Show before");
    setText(this.side, { before: "Before", after: "After", none: "What if?" }[data.side ?? "none"]);
    this.summary.replaceChildren(...richText(data.summary, player.manifest));
    this.paintStep();
    this.paintHint();
    this.row.paint(data.sigma, player.manifest, picked);
  }

  /** @param {HTMLElement} control @param {boolean} isOfUse */
  offer(control, isOfUse) {
    if (control.hidden !== isOfUse) return;
    if (control.matches(":focus")) this.bar.focus({ preventScroll: true });
    control.hidden = !isOfUse;
  }

  paintStep() {
    const { steps } = this.data;
    const { level, step } = this.player;
    setText(this.stepNote, steps?.sentences[steps.levels[level]?.letters[step]] ?? "");
    this.offer(this.buttons.first, this.first !== null && this.first !== step);
  }

  paintHint() {
    const { data, picked } = this;
    const complaint = this.complaint || (this.pending.length ? "" : data.error);
    const next =
      picked !== null
        ? `⟦${picked}⟧ is chosen. Click another vertex to add or remove their edge, or ⟦${picked}⟧ again to let it go.`
        : {
            none: "Click two vertices in any picture to add or remove their edge, or drag a vertex along σ.",
            before: "The run without the change is shown. Editing it starts a new question.",
            after: "",
          }[data.side ?? "none"];
    const hint = this.pending.some((command) => command.do !== "open") ? "Working it out…" : `${next} ${data.origin}`;
    this.hint.classList.toggle("complaint", Boolean(complaint));
    this.hint.replaceChildren(...(complaint ? [complaint] : richText(hint, this.player.manifest)));
  }

  destroy() {
    clearTimeout(this.resending);
  }
}
