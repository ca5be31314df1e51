// @ts-check
// Paints a graph, a Hasse diagram or a permutation. Lines are on a canvas, and vertices are buttons
// over it, or dots on it where they are too many.
import { assign, element, setText } from "../../../player/static/dom.js";
import { CLASS_HUES, tonesOf } from "./vertex_looks.js";

const MOST_BUTTONS = 260;
const LINES_AT_ONCE = 1500; // more are painted over several frames, so that the page keeps answering

export class SpotPainter {
  /** @param {HTMLElement} box @param {import("./sandbox.js").Sandbox} sandbox */
  constructor(box, sandbox) {
    this.sandbox = sandbox;
    /** @type {HTMLCanvasElement[]} the lines, and over them the dots and the lit lines */
    this.canvases = [element("canvas"), element("canvas")];
    this.layer = element("div");
    box.append(...this.canvases, this.layer);
    /** @type {Map<string, HTMLElement>} */
    this.buttons = new Map();
    this.frame = 0;
    this.radius = 17;
  }

  /**
   * @param {import("./view_types.js").View} view
   * @param {import("./view_types.js").SpotPicture} picture
   * @param {number[][]} points where the spots, and then the ghosts, are on the screen
   * @param {number[]} size
   * @param {boolean} hasMoved whether the plain lines differ from those that were last painted
   */
  paint(view, picture, points, size, hasMoved) {
    const { spots, lines, kind } = picture;
    const { theme, picked } = this.sandbox;
    const tones = tonesOf(view);
    /** @param {number[]} point */
    const isInside = ([x, y]) => x > -20 && y > -20 && x < size[0] + 20 && y < size[1] + 20;
    const seen = [...spots.keys()].filter((s) => spots[s][0] >= 0 && (spots.length <= 64 || isInside(points[s])));
    this.radius = seen.length > MOST_BUTTONS ? 0 : chipRadius(seen.map((s) => points[s]));
    const isPicked = (/** @type {number} */ s) => view.names[spots[s][0]] === picked;
    const isAlert = (/** @type {number} */ s) => tones[spots[s][0]] === "alert";
    /** @param {string} tone */
    const colour = (tone) => (tone in CLASS_HUES ? `hsl(${CLASS_HUES[Number(tone)]} 62% 50%)` : theme.style(tone === "alert" ? tone : "muted").stroke);

    if (hasMoved) {
      cancelAnimationFrame(this.frame);
      const pen = this.cleared(0, size);
      const dashed = new Set(picture.dashed?.map(String));
      const plain = dashed.size ? lines.filter((line) => !dashed.has(`${line}`)) : lines;
      const weight = Math.min(1.7, Math.max(0.5, 22 / Math.sqrt(lines.length)));
      const rest = [...plain, ...(picture.ghostLines ?? [])];
      /** @param {number} from */
      const some = (from) => {
        const stop = from + LINES_AT_ONCE;
        strokeLines(pen, points, rest.slice(from, Math.min(stop, plain.length)), theme.style("edge").stroke, weight);
        strokeLines(pen, points, rest.slice(Math.max(from, plain.length), stop), theme.style("frame").stroke, 0.6);
        if (stop < rest.length) this.frame = requestAnimationFrame(() => some(stop));
      };
      some(0);
    }

    const pen = this.cleared(1, size);
    if (kind === "graph") {
      const { umbrella, witness, change } = view;
      strokeLines(pen, points, picture.dashed?.slice(0, LINES_AT_ONCE) ?? [], theme.style("pulled").stroke, 2, [6, 5]);
      strokeLines(pen, points, change.added_edges.slice(0, 50), theme.ink, 3);
      const lit = umbrella ? [[umbrella[0], umbrella[2]]] : witness.length ? lines.filter((line) => line.every(isAlert)) : [];
      strokeLines(pen, points, lit, colour("alert"), 3.5);
    } else if (kind === "permutation") {
      for (const line of lines) strokeLines(pen, points, [line], colour(tones[line[0]]), lines.length > 40 ? 1 : 2.5);
    }
    if (picked !== null) strokeLines(pen, points, lines.filter((line) => line.some(isPicked)), theme.style("neighbour").stroke, 2.6);
    if (picture.ghosts) Object.assign(pen, { font: "12px sans-serif", textAlign: "center", textBaseline: "middle" });
    picture.ghosts?.forEach(([tag], k) => {
      const [x, y] = points[spots.length + k];
      const isNamed = points.length <= 100;
      fillDot(pen, x, y, isNamed ? 12 : 2.5, theme.style("frame")[isNamed ? "fill" : "stroke"]);
      pen.fillStyle = theme.style("ghost").stroke;
      if (isNamed) pen.fillText(tag, x, y);
    });
    const chips = this.radius ? seen : seen.filter((s) => isPicked(s) || (isAlert(s) && view.witness.length < 40));
    if (!this.radius) for (const s of seen) fillDot(pen, points[s][0], points[s][1], seen.length > 600 ? 2.5 : 4.5, colour(tones[spots[s][0]]));
    this.placeButtons(view, picture, points, chips, tones, size[0]);
  }

  /**
   * @param {import("./view_types.js").View} view
   * @param {import("./view_types.js").SpotPicture} picture
   * @param {number[][]} points
   * @param {number[]} chips the spots that get a button
   * @param {string[]} tones
   * @param {number} width of the picture; a name near its edge is moved inward
   */
  placeButtons({ names, tags }, { spots, kind }, points, chips, tones, width) {
    const { picked, partners } = this.sandbox;
    const old = this.buttons;
    this.buttons = new Map();
    this.layer.style.setProperty("--radius", `${this.radius || 12}px`);
    for (const s of chips) {
      const [v] = spots[s];
      const [x, y] = points[s];
      const isUpper = kind === "permutation" && s < names.length;
      const key = `${isUpper} ${names[v]}`;
      const node = old.get(key) ?? this.layer.appendChild(element("button", { type: "button", class: "vertex spot" }, element("span"), element("small")));
      old.delete(key);
      this.buttons.set(key, node);
      const isCrowded = () => chips.some((t) => t !== s && Math.abs(points[t][0] - x) < 84 && Math.abs(points[t][1] - y - 12) < 34);
      setText(node.firstChild, tags[v]);
      setText(node.lastChild, names[v] === tags[v] || isUpper || (picked !== names[v] && isCrowded()) ? "" : names[v]);
      assign(node, {
        "aria-label": isUpper ? `${names[v]} in the upper row` : names[v],
        "aria-pressed": picked === names[v],
        title: names[v],
        "data-spot": s,
        "data-name": names[v],
        "data-tone": tones[v],
        "data-outcome": partners[names[v]] ?? "",
        style: `left:${x.toFixed(1)}px;top:${y.toFixed(1)}px;--inward:${x > 0 && x < width ? Math.round(Math.max(0, 50 - x) - Math.max(0, x + 50 - width)) : 0}px`,
      });
    }
    old.forEach((node) => node.remove());
  }

  /** @param {number} k @param {number[]} size */
  cleared(k, [width, height]) {
    const canvas = this.canvases[k];
    const [wide, high] = [width, height].map((length) => Math.round(length * devicePixelRatio));
    if (canvas.width !== wide || canvas.height !== high) Object.assign(canvas, { width: wide, height: high });
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, width, height);
    return pen;
  }
}

/** The radius at which most chips clear each other, or 0 if that is too small to read. @param {number[][]} points */
function chipRadius(points) {
  const gaps = points.map(([x, y], s) => points.reduce((least, [a, b], t) => (s === t ? least : Math.min(least, Math.hypot(a - x, b - y))), 99));
  const gap = gaps.sort((a, b) => a - b)[gaps.length >> 2] ?? 99;
  return gap < 21 && points.length > 64 ? 0 : Math.round(Math.max(points.length > 14 ? 10 : 14, Math.min(18, gap * 0.42)));
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number[][]} points
 * @param {number[][]} lines
 * @param {string} strokeStyle
 * @param {number} lineWidth
 * @param {number[]} dashes
 */
function strokeLines(pen, points, lines, strokeStyle, lineWidth, dashes = []) {
  Object.assign(pen, { strokeStyle, lineWidth, lineCap: "butt" }).setLineDash(dashes);
  // One path of many crossing lines is far slower to fill than the lines one by one.
  for (const [s, t] of lines) {
    pen.beginPath();
    pen.moveTo(points[s][0], points[s][1]);
    pen.lineTo(points[t][0], points[t][1]);
    pen.stroke();
  }
}

/** @param {CanvasRenderingContext2D} pen @param {number} x @param {number} y @param {number} radius @param {string} colour */
function fillDot(pen, x, y, radius, colour) {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
}
