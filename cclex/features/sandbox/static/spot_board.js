// @ts-check
// Turns the pointer and the keys on a graph, a Hasse diagram or a permutation into edits.
import { Camera } from "./camera.js";
import { SpotPainter } from "./spot_painter.js";
import { ARROW_STEPS, targetIn } from "./vertex_looks.js";

const DRAG_FROM = 5; // pixels

export class SpotBoard {
  /** @param {HTMLElement} box @param {import("./sandbox.js").Sandbox} sandbox */
  constructor(box, sandbox) {
    this.box = box;
    this.sandbox = sandbox;
    this.camera = new Camera();
    this.painter = new SpotPainter(box, sandbox);
    /** @type {import("./view_types.js").SpotPicture} */
    this.picture = { kind: "graph", spots: [], lines: [] };
    /** @type {Map<string, number[]>} where the user has put vertices, until Python agrees */
    this.moved = new Map();
    /** @type {Map<number, number[]>} */
    this.pointers = new Map();
    /** @type {{spot: number, name: string, from: number[], home: number[], isDrag: boolean, edit: import("./view_types.js").Edit | null, row: number[][], names: string[]} | null} */
    this.press = null;
    /** @type {number[][]} */
    this.points = [];
    this.size = [0, 0];
    box.addEventListener("pointerdown", (event) => this.down(event));
    box.addEventListener("pointermove", (event) => this.move(event));
    box.addEventListener("pointerup", (event) => this.up(event));
    box.addEventListener("pointercancel", (event) => this.up(event));
    box.addEventListener("keydown", (event) => this.key(event));
    box.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    // Only a key or a screen reader makes a click with no count.
    box.addEventListener("click", (event) => event.detail === 0 && this.tapSpot(Number(targetIn(event, ".spot")?.dataset.spot ?? -1)));
    new ResizeObserver(() => {
      if (!box.clientWidth || `${[box.clientWidth, box.clientHeight]}` === `${this.size}`) return;
      const isOtherWidth = box.clientWidth !== this.size[0];
      const isCutOff = this.points.some(([, y]) => y > box.clientHeight - 16);
      this.size = [box.clientWidth, box.clientHeight];
      if (this.camera.isFitted && (isOtherWidth || isCutOff || !sandbox.isEdited)) this.fit();
      else this.paint();
    }).observe(box);
  }

  /** @param {import("./view_types.js").SpotPicture} picture @param {boolean} isFresh */
  show(picture, isFresh) {
    const isRelaid = picture.kind !== "graph" && this.camera.isFitted && `${extent(picture)}` !== `${extent(this.picture)}`;
    this.picture = picture;
    if (!this.press && !this.sandbox.queue.edits.length) this.moved.clear();
    if (isFresh || isRelaid) this.fit();
    else this.paint();
  }

  places() {
    const { spots, ghosts = [] } = this.picture;
    const names = this.sandbox.view?.names ?? [];
    return [...spots.map(([v, x, y]) => this.moved.get(names[v]) ?? [x, y]), ...ghosts.map(([, x, y]) => [x, y])];
  }

  fit() {
    this.size = [this.box.clientWidth, this.box.clientHeight];
    this.camera.fit(this.places(), this.size[0], this.size[1], this.picture.kind === "graph" ? 1.7 : 5);
    this.paint();
  }

  /** @param {number} factor */
  zoom(factor, centre = this.size.map((length) => length / 2)) {
    this.camera.zoom(factor, centre);
    this.paint();
  }

  paint(hasMoved = true) {
    if (!this.sandbox.view || this.box.hidden) return;
    if (hasMoved) this.points = this.places().map((place) => this.camera.toScreen(place));
    this.painter.paint(this.sandbox.view, this.picture, this.points, this.size, hasMoved);
  }

  /** @param {MouseEvent} event */
  at({ clientX, clientY }) {
    const { left, top } = this.box.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** The vertex's spot that is nearest to a point of the screen and within reach, or -1. @param {number[]} point */
  spotAt([x, y], reach = Math.max(12, this.painter.radius + 5)) {
    let found = -1;
    this.picture.spots.forEach(([v], s) => {
      const distance = Math.hypot(this.points[s][0] - x, this.points[s][1] - y);
      if (v >= 0 && distance < reach) [found, reach] = [s, distance];
    });
    return found;
  }

  /** @param {number} spot */
  nameOf(spot) {
    return this.sandbox.view?.names[this.picture.spots[spot]?.[0]] ?? "";
  }

  /** @param {number} spot */
  isAbove(spot) {
    return spot < this.picture.spots.length / 2;
  }

  /** @param {PointerEvent} event */
  down(event) {
    if (event.button) return;
    const from = this.at(event);
    this.pointers.set(event.pointerId, from);
    this.box.setPointerCapture(event.pointerId);
    if (this.pointers.size > 1) return this.abandon();
    const spot = Number(targetIn(event, ".spot")?.dataset.spot ?? this.spotAt(from));
    const row = this.picture.spots.filter((_, s) => this.isAbove(s) === this.isAbove(spot));
    const names = this.sandbox.view?.names ?? [];
    this.press = { spot, name: this.nameOf(spot), from, home: this.points[spot], isDrag: false, edit: null, row, names };
  }

  abandon() {
    this.press = null;
    this.sandbox.drop(null);
  }

  /** @param {PointerEvent} event */
  move(event) {
    const last = this.pointers.get(event.pointerId);
    if (!last) return;
    const [x, y] = this.at(event);
    const { press, camera } = this;
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (press && !press.isDrag && Math.hypot(x - press.from[0], y - press.from[1]) < DRAG_FROM) return;
    this.pointers.set(event.pointerId, [x, y]);
    if (press) press.isDrag = true;
    if (other) {
      camera.zoom(Math.hypot(x - other[0], y - other[1]) / (Math.hypot(last[0] - other[0], last[1] - other[1]) || 1) || 1, other);
    } else if (!press || press.spot < 0 || this.picture.kind === "poset") {
      camera.pan(x - last[0], y - last[1]);
    } else if (this.picture.kind === "graph") {
      const inside = [x, y].map((value, k) => Math.max(8, Math.min(this.size[k] - 8, value + press.home[k] - press.from[k])));
      press.edit = this.moveTo(press.name, camera.toPicture(inside));
    } else {
      const [goal] = camera.toPicture([x, y]);
      const [v] = press.row.reduce((best, spot) => (Math.abs(spot[1] - goal) < Math.abs(best[1] - goal) ? spot : best));
      const edit = press.names[v] === press.name ? null : { edit: "swap", names: [press.name, press.names[v]], base: this.isAbove(press.spot) };
      return this.sandbox.attempt((press.edit = edit));
    }
    this.paint();
  }

  /** @param {string} name @param {number[]} place */
  moveTo(name, [x, y]) {
    this.moved.set(name, [x, y]);
    return { edit: "move", names: [name], x, y };
  }

  /** @param {PointerEvent} event */
  up(event) {
    const { press } = this;
    this.pointers.delete(event.pointerId);
    if (!press) return;
    if (event.type === "pointercancel") return this.abandon();
    this.press = null;
    if (press.isDrag) return press.spot < 0 ? undefined : this.sandbox.drop(press.edit);
    const place = this.camera.toPicture(press.from);
    // The click may be on a vertex that Python is still adding.
    this.sandbox.inTurn(() => {
      const spot = press.name && this.nameOf(press.spot) === press.name ? press.spot : this.spotAt(this.camera.toScreen(place));
      if (spot >= 0) this.tapSpot(spot);
      else if (this.sandbox.picked !== null) this.sandbox.pick(null);
      else this.add(place);
    });
  }

  add([x, y] = this.freePlace()) {
    this.sandbox.edit(this.picture.kind === "graph" ? { edit: "add", x, y } : { edit: "add" });
  }

  /** The first place on a spiral from the middle that is well clear of every vertex. */
  freePlace() {
    const [width, height] = this.size;
    const spiral = Array.from({ length: 60 }, (_, k) => [
      width * (0.5 + 0.055 * Math.sqrt(k + 4) * Math.cos(2.4 * k)),
      height * (0.5 + 0.055 * Math.sqrt(k + 4) * Math.sin(2.4 * k)),
    ]);
    return this.camera.toPicture(spiral.find((point) => this.spotAt(point, 70) < 0) ?? spiral[this.points.length % 60]);
  }

  /** @param {number} spot */
  tapSpot(spot) {
    if (spot < 0) return;
    const { sandbox } = this;
    const { kind } = this.picture;
    const names = [sandbox.picked, this.nameOf(spot)];
    if (names[0] === names[1]) return sandbox.pick(null);
    if (names[0] === null) return sandbox.pick(names[1]);
    sandbox.edit({ edit: { graph: "edge", poset: "cover", permutation: "swap" }[kind], names, base: this.isAbove(spot) });
    sandbox.pick(null);
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const step = ARROW_STEPS[event.key];
    const spot = Number(targetIn(event, ".spot")?.dataset.spot ?? -1);
    if (!step || spot < 0 || event.altKey || this.picture.kind !== "graph") return;
    event.preventDefault();
    this.sandbox.edit(this.moveTo(this.nameOf(spot), this.camera.toPicture(this.points[spot].map((value, k) => value + 20 * step[k]))));
    this.paint();
  }

  /** @param {WheelEvent} event */
  wheel(event) {
    event.preventDefault();
    this.zoom(Math.exp(-Math.max(-100, Math.min(100, event.deltaY)) / 400), this.at(event));
  }
}

/** A diagram is laid out anew after an edit, and must be fitted again if its size has changed. @param {{spots: number[][]}} picture */
function extent({ spots }) {
  return [1, 2].map((axis) => Math.max(...spots.map((spot) => spot[axis])));
}
