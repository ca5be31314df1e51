// @ts-check
// The result beside the picture: the verdict, σ, the classes, the splits and τ. The vertices of σ and of a class can be dragged.
import { assign, element, setText } from "../../../player/static/dom.js";
import { ARROW_STEPS, targetIn, tonesOf } from "./vertex_looks.js";

const MOST_IN_ROW = 48;
const MOST_CLASSES = 32;

export class ResultPanel {
  /** @param {import("./sandbox.js").Sandbox} sandbox */
  constructor(sandbox) {
    this.sandbox = sandbox;
    this.part = sandbox.part;
    /** @type {{name: string, edit: string, from: number, place: number, slots: DOMRect[], x: number, y: number, isDrag: boolean} | null} */
    this.press = null;
    /** @type {Map<HTMLElement, string>} what each part shows, so that an unchanged part is left alone */
    this.shown = new Map();
    const { result } = this.part;
    result.addEventListener("pointerdown", (event) => this.down(event));
    result.addEventListener("pointermove", (event) => this.move(event));
    result.addEventListener("pointerup", (event) => this.up(event));
    result.addEventListener("pointercancel", (event) => this.up(event));
    result.addEventListener("keydown", (event) => this.key(event));
    result.addEventListener("click", (event) => {
      const tick = targetIn(event, "[data-tick]")?.dataset.tick;
      if (tick) sandbox.walkTo(Number(tick));
      else if (!event.detail) sandbox.pick(targetIn(event, "[data-edit]")?.dataset.name ?? sandbox.picked);
    });
    new ResizeObserver(() => this.drawUmbrella()).observe(this.part.sigma);
  }

  /** @param {import("./view_types.js").View} view */
  show(view) {
    const { part } = this;
    const { names, tags, run, verdict, change, sigma } = view;
    const tones = tonesOf(view);
    const focused = part.result.querySelector("[data-edit]:focus")?.getAttribute("aria-label");
    /** @param {number} v @param {boolean} isMoved @returns {Chip} */
    const chip = (v, isMoved = false) => ({ name: names[v], tag: tags[v], tone: tones[v], isMoved });
    /** @param {number[]} vertices @param {number[]} moved @returns {Row} */
    const row = (vertices, moved = [], most = MOST_IN_ROW, start = 0) => ({
      chips: vertices.slice(start, start + most).map((v) => chip(v, moved.includes(v))),
      before: start,
      after: Math.max(0, vertices.length - start - most),
    });
    /** A long ordering is shown from just before the first vertex that matters. @param {number[]} order @param {number[]} vertices */
    const startFor = (order, vertices) => (order.length > MOST_IN_ROW ? Math.max(0, order.findIndex((v) => vertices.includes(v)) - 3) : 0);
    const most = names.length > MOST_IN_ROW ? 22 : MOST_IN_ROW;

    part.result.classList.toggle("roomy", names.length <= 12);
    part.result.classList.toggle("long", names.length > MOST_IN_ROW);
    setText(part.title, verdict.title);
    setText(part.reason, verdict.text);
    this.fill(part.notes, view.notes, (notes) => notes.map((note) => element("p", {}, note)));
    part.ordering.hidden = !sigma.length;
    part.run.hidden = part.labelled.hidden = !run;
    const start = this.press ? Number(part.sigma.dataset.start) : startFor(sigma, view.umbrella ?? change.moved_in_sigma);
    const ordering = row(sigma, change.moved_in_sigma, most, start);
    ordering.chips.forEach((each, k) => (each.label = `${run?.labels[sigma[start + k]] ?? ""}`));
    part.sigma.dataset.start = `${start}`;
    this.fill(part.sigma, ordering, (data) => chipNodes(data, "sigma"));
    if (run) {
      const mostClasses = names.length > MOST_IN_ROW ? 4 : MOST_CLASSES;
      const classes = run.classes.slice(0, mostClasses).map((members, i) => ({ label: run.class_labels[i], ...row(members, [], names.length > MOST_IN_ROW ? 8 : most) }));
      this.fill(part.classes, { classes, more: run.classes.length - classes.length }, (data) => [...data.classes.map(classNode), ...moreNodes(data.more, "more")]);
      const splits = run.splits.slice(0, names.length > MOST_IN_ROW ? 3 : undefined).map(({ pivot, tick, parts }) => ({
        pivot: chip(pivot),
        tick,
        parts: parts.map((halves) => halves.map((half) => row(half, [], 5))),
      }));
      this.fill(part.splits, { splits, more: run.split_count - splits.length }, (data) => [...data.splits.map(splitNode), ...moreNodes(data.more, "more")]);
      part.unsplit.hidden = run.split_count > 0;
      part.splitting.hidden = !run.split_count;
      const first = startFor(run.tau, change.moved_in_tau);
      this.fill(part.tau, row(run.tau, change.moved_in_tau, most, first), chipNodes);
      this.fill(part.old, row(change.tau_before, change.moved_in_tau, most, first), chipNodes);
      part.before.hidden = !change.tau_before.length;
    }
    this.markHeld();
    this.drawUmbrella();
    if (focused) [...this.movable()].find((node) => node.getAttribute("aria-label") === focused)?.focus({ preventScroll: true });
  }

  /** @template T @param {HTMLElement} box @param {T} data @param {(data: T) => Node[]} make */
  fill(box, data, make) {
    const text = JSON.stringify(data);
    if (this.shown.get(box) !== text) box.replaceChildren(...make(data));
    this.shown.set(box, text);
  }

  /** @param {Element} box @returns {NodeListOf<HTMLElement>} */
  movable(box = this.part.result) {
    return box.querySelectorAll("[data-edit]");
  }

  markHeld() {
    const { press } = this;
    for (const node of this.movable()) {
      node.classList.toggle("held", Boolean(press?.isDrag) && node.dataset.name === press?.name && node.dataset.edit === press?.edit);
    }
  }

  drawUmbrella() {
    const { view } = this.sandbox;
    const ends = view?.umbrella?.map((v) => [...this.movable(this.part.sigma)].find((node) => node.dataset.name === view.names[v]));
    const [from, to] = [ends?.[0], ends?.[2]].map((node) => node && [node.offsetLeft + node.offsetWidth / 2, node.offsetTop]);
    assign(this.part.arc, { d: from && to ? `M${from}C${from[0]},${from[1] - 20} ${to[0]},${from[1] - 20} ${to}` : "" });
  }

  /** @param {PointerEvent} event */
  down(event) {
    const node = targetIn(event, "[data-edit]");
    if (!node?.parentElement || event.button) return;
    const { name = "", edit = "" } = node.dataset;
    const nodes = [...this.movable(node.parentElement)];
    const from = Number(node.dataset.place);
    /** @type {DOMRect[]} */
    const slots = [];
    for (const each of nodes) slots[Number(each.dataset.place)] = each.getBoundingClientRect();
    this.press = { name, edit, from, place: from, slots, x: event.clientX, y: event.clientY, isDrag: false };
    this.part.result.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  move({ clientX, clientY }) {
    const { press } = this;
    if (!press || !(press.isDrag ||= Math.hypot(clientX - press.x, clientY - press.y) > 4)) return;
    /** @param {DOMRect} slot */
    const distance = ({ x, y, width, height }) => Math.hypot(x + width / 2 - clientX, 3 * (y + height / 2 - clientY));
    press.place = press.slots.reduce((best, slot, k) => (distance(slot) < distance(press.slots[best]) ? k : best), press.place);
    this.markHeld();
    for (const node of this.movable()) {
      node.classList.toggle("goal", !this.sandbox.view?.isLive && Boolean(node.parentElement?.querySelector(".held")) && Number(node.dataset.place) === press.place);
    }
    this.sandbox.attempt(editOf(press));
  }

  /** @param {PointerEvent} event */
  up({ type }) {
    const { press } = this;
    this.press = null;
    for (const node of this.movable()) node.classList.remove("held", "goal");
    if (press?.isDrag) this.sandbox.drop(type === "pointerup" ? editOf(press) : null);
    else if (press && type === "pointerup") this.sandbox.pick(this.sandbox.picked === press.name ? null : press.name);
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const node = targetIn(event, "[data-edit]");
    const step = ARROW_STEPS[event.key]?.[0];
    if (!node || !step || event.altKey) return;
    event.preventDefault();
    const label = node.getAttribute("aria-label");
    // Its place is known only once the earlier edits are done.
    this.sandbox.whenIdle(() => {
      const now = [...this.movable()].find((each) => each.getAttribute("aria-label") === label);
      const neighbour = step < 0 ? now?.previousElementSibling : now?.nextElementSibling;
      if (now && neighbour) this.sandbox.edit({ edit: now.dataset.edit ?? "", names: [now.dataset.name], place: Number(now.dataset.place) + step });
    });
  }
}

/** @typedef {{name: string, tag: string, tone: string, isMoved: boolean, label?: string}} Chip */
/** @typedef {{chips: Chip[], before: number, after: number}} Row */

/** @param {{name: string, edit: string, from: number, place: number}} press */
function editOf({ name, edit, from, place }) {
  return place === from ? null : { edit, names: [name], place };
}

/** @param {number} count @param {string} word */
function moreNodes(count, word) {
  return count > 0 ? [element("span", { class: "more" }, `${count.toLocaleString("en")} ${word}`)] : [];
}

/** @param {Row} row @param {string} edit the edit that dragging a chip makes, if any */
function chipNodes({ chips, before, after }, edit = "") {
  const nodes = chips.map(({ name, tag, tone, isMoved, label }, k) => {
    const node = element(edit ? "button" : "span", { class: isMoved ? "vertex moved" : "vertex", title: name, "data-tone": tone }, tag);
    if (label) node.dataset.label = label;
    const where = edit === "sigma" ? "σ" : "its class";
    return edit ? assign(node, { type: "button", "data-edit": edit, "data-name": name, "data-place": before + k, "aria-label": `${name} in ${where}` }) : node;
  });
  return [...moreNodes(before, "earlier"), ...nodes, ...moreNodes(after, "more")];
}

/** @param {Row & {label: number}} members @param {number} i */
function classNode(members, i) {
  const heading = element("small", {}, element("b", {}, "P", element("sub", {}, `${i + 1}`)), ` label ${members.label}`);
  return element("div", { class: "class", "data-tone": members.chips[0].tone }, heading, element("div", { class: "row" }, ...chipNodes(members, "ties")));
}

/** @param {{pivot: Chip, tick: number, parts: Row[][]}} split */
function splitNode({ pivot, tick, parts }) {
  /** @param {Row} half */
  const spoken = ({ chips, after }) => chips.map(({ name }) => name).join(", ") + (after ? ` and ${after} more` : "");
  const label = `Pivot ${pivot.name} splits ${parts.map(([front, back]) => `${spoken(front)} from ${spoken(back)}`).join(", and ")}`;
  const cuts = parts.map(([front, back]) => element("span", { class: "cut" }, ...chipNodes(front), element("i"), ...chipNodes(back)));
  const attributes = { type: "button", class: "split", "data-tick": tick, "aria-label": label, title: `${label}. Click to see this step.` };
  return element("button", attributes, ...chipNodes({ chips: [pivot], before: 0, after: 0 }), "splits", ...cuts);
}
