// @ts-check
// The user's intervals as bars on an axis. A bar, or one of its ends, is dragged in round steps.
import { assign, element, setText } from "../../../player/static/dom.js";
import { ARROW_STEPS, targetIn, tonesOf } from "./vertex_looks.js";

export class BarBoard {
  /** @param {HTMLElement} box @param {import("./sandbox.js").Sandbox} sandbox */
  constructor(box, sandbox) {
    this.box = box;
    this.sandbox = sandbox;
    this.ticks = box.appendChild(element("div", { class: "ticks" }));
    /** @type {Map<string, HTMLElement>} the rows stay in their first order, so that none moves under the pointer */
    this.rows = new Map();
    /** @type {import("./view_types.js").BarPicture | null} */
    this.picture = null;
    /** @type {import("./view_types.js").Axis} */
    this.axis = { low: 0, high: 1, step: 1, ticks: [] };
    /** @type {Map<string, string[]>} the ends that the user has chosen, until Python agrees */
    this.moved = new Map();
    /** @type {{name: string, part: string, x: number, ends: string[], isDrag: boolean, edit: import("./view_types.js").Edit | null} | null} */
    this.press = null;
    box.addEventListener("pointerdown", (event) => this.down(event));
    box.addEventListener("pointermove", (event) => this.move(event));
    box.addEventListener("pointerup", (event) => this.up(event));
    box.addEventListener("pointercancel", (event) => this.up(event));
    box.addEventListener("click", (event) => this.click(event));
    box.addEventListener("keydown", (event) => this.key(event));
    this.wasOnBar = false;
  }

  /** @param {import("./view_types.js").BarPicture} picture @param {boolean} isFresh */
  show(picture, isFresh) {
    this.picture = picture;
    if (!this.press && !this.sandbox.queue.edits.length) this.moved.clear();
    const ends = picture.bars.flatMap(([start, end]) => [Number(start), Number(end)]).filter(Number.isFinite);
    if (isFresh) return this.fit();
    if (!this.press && ends.some((end) => end < this.axis.low || end > this.axis.high)) this.setAxis(picture.axis);
    this.paint();
  }

  fit() {
    this.rows.forEach((row) => row.remove());
    this.rows.clear();
    if (this.picture) this.setAxis(this.picture.axis);
    this.paint();
  }

  /** @param {import("./view_types.js").Axis} axis */
  setAxis(axis) {
    this.axis = axis;
    this.ticks.replaceChildren(...axis.ticks.map(([value, text]) => element("span", { style: `left:${this.percent(value)}%` }, text)));
  }

  /** @param {string} value */
  percent(value) {
    return Math.max(0, Math.min(100, (100 * (Number(value) - this.axis.low)) / (this.axis.high - this.axis.low)));
  }

  paint() {
    const { view, picked } = this.sandbox;
    if (!view || !this.picture) return;
    const tones = tonesOf(view);
    const gone = new Set(this.rows.keys());
    for (const v of this.picture.order) {
      const name = view.names[v];
      const row = this.rows.get(name) ?? this.addRow(name);
      const [start, end] = (this.moved.get(name) ?? this.picture.bars[v]).slice(0, 2).map((value) => this.percent(value));
      const [label, track] = row.children;
      const [bar, times] = track.children;
      gone.delete(name);
      setText(label, name === view.tags[v] ? name : `${name} (${view.tags[v]})`);
      setText(times, this.picture.bars[v][2]);
      assign(times, { style: start > 100 - end ? `right:calc(${100 - start}% + 8px)` : `left:calc(${end}% + 12px)` });
      assign(bar, { style: `left:${start}%;width:${end - start}%`, "data-tone": tones[v], "aria-pressed": name === picked, "aria-description": this.picture.bars[v][2] });
    }
    for (const name of gone) {
      this.rows.get(name)?.remove();
      this.rows.delete(name);
    }
  }

  /** @param {string} name @returns {HTMLElement} */
  addRow(name) {
    const grips = ["start", "end"].map((part) => element("i", { "data-grip": part }));
    const bar = element("button", { type: "button", class: "vertex span", "aria-label": name, "data-name": name }, ...grips);
    const row = element("div", { class: "bar-row" }, element("bdi", { title: name }), element("div", { class: "track" }, bar, element("small")));
    this.rows.set(name, this.box.appendChild(row));
    return row;
  }

  /** @param {string} name */
  endsOf(name) {
    return this.moved.get(name) ?? this.picture?.bars[this.sandbox.view?.names.indexOf(name) ?? -1] ?? [];
  }

  /**
   * Moves a bar or one end by some steps, but never an end past the other.
   * @param {string} name @param {string[]} ends @param {string} part @param {number} steps
   */
  shift(name, [start, end], part, steps) {
    const { step } = this.axis;
    const most = Math.max(0, Math.ceil((Number(end) - Number(start)) / step - 1e-9) - 1);
    const by = step * (part === "start" ? Math.min(steps, most) : part === "end" ? Math.max(steps, -most) : steps);
    /** @param {string} value */
    const shifted = (value) => (by ? rounded(Number(value) + by, step) : value);
    const ends = [part === "end" ? start : shifted(start), part === "start" ? end : shifted(end)];
    this.moved.set(name, ends);
    this.paint();
    return by ? { edit: "span", names: [name], start: ends[0], end: ends[1] } : null;
  }

  /** @param {PointerEvent} event */
  down(event) {
    const name = targetIn(event, ".span")?.dataset.name;
    this.wasOnBar = name !== undefined;
    if (name === undefined || event.button) return;
    this.box.setPointerCapture(event.pointerId);
    const part = targetIn(event, "[data-grip]")?.dataset.grip ?? "both";
    this.press = { name, part, x: event.clientX, ends: this.endsOf(name), isDrag: false, edit: null };
  }

  /** @param {PointerEvent} event */
  move({ clientX }) {
    const { press, axis } = this;
    if (!press || !(press.isDrag ||= Math.abs(clientX - press.x) > 3)) return;
    const steps = Math.round((((clientX - press.x) / this.ticks.clientWidth) * (axis.high - axis.low)) / axis.step);
    this.sandbox.attempt((press.edit = this.shift(press.name, press.ends, press.part, steps)));
  }

  /** @param {PointerEvent} event */
  up({ type }) {
    const { press } = this;
    this.press = null;
    if (press?.isDrag) this.sandbox.drop(type === "pointerup" ? press.edit : null);
    else if (press && type === "pointerup") this.toggle(press.name);
  }

  /** @param {string} name */
  toggle(name) {
    this.sandbox.pick(this.sandbox.picked === name ? null : name);
  }

  /** @param {MouseEvent} event */
  click(event) {
    const name = targetIn(event, ".span")?.dataset.name;
    if (!event.detail && name !== undefined) return this.toggle(name);
    if (this.wasOnBar) return;
    const { left, width } = this.ticks.getBoundingClientRect();
    if (this.sandbox.picked !== null) this.sandbox.pick(null);
    else if (event.clientX >= left) this.add((event.clientX - left) / width);
  }

  /** @param {number} share how far along the axis the new bar's middle is */
  add(share = 0.5) {
    const { low, high, step } = this.axis;
    const length = Math.max(1, Math.round((high - low) / 10 / step));
    const first = Math.round((low + share * (high - low)) / step - length / 2);
    this.sandbox.edit({ edit: "add", start: rounded(first * step, step), end: rounded((first + length) * step, step) });
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const name = targetIn(event, ".span")?.dataset.name;
    const [dx, dy] = ARROW_STEPS[event.key] ?? [0, 0];
    if (name === undefined || !(dx || dy) || event.altKey) return;
    event.preventDefault();
    const edit = this.shift(name, this.endsOf(name), dy ? "start" : event.shiftKey ? "end" : "both", dx || dy);
    if (edit) this.sandbox.edit(edit);
  }
}

/** A number as text, without the noise of binary fractions. @param {number} value @param {number} step */
function rounded(value, step) {
  return `${Math.abs(value) < step * 1e-9 ? 0 : Number(value.toPrecision(15))}`;
}
