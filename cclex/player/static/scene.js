// Paints a scene's keyed marks into an <svg>. A mark that keeps its key keeps its element, so CSS
// can move it; a mark that is the same as before is not touched.
import { assign, plainText, setText, spans, svgElement } from "./dom.js";
import { paintGrid } from "./grid.js";

const SMALLEST = 12;
// A mark's y is the middle of its text. Safari does not hand a baseline property down to a tspan,
// so the text keeps its ordinary baseline, which is set this far below the middle.
const baselineOf = (size) => Math.round(3.4 * size) / 10;
// Keeps a right-to-left name from turning round what stands beside it.
const isolated = (text) => (/[\u0590-\u08ff\ufb1d-\ufefc]/.test(text) ? `\u2068${text}\u2069` : text);

const MAKERS = {
  box: () => svgElement("rect", { rx: 7 }),
  band: () => svgElement("rect"),
  grid: () => svgElement("g"),
  area: () => svgElement("path"),
  outline: () => svgElement("rect", { rx: 3 }),
  path: () => svgElement("path"),
  bar: () => svgElement("rect", { rx: 3 }, svgElement("title")),
  name: () => svgElement("text"),
  tag: () => MAKERS.vertex(),
  line: () => svgElement("path"),
  arrow: () => svgElement("g", {}, svgElement("path"), svgElement("path", { class: "head" })),
  text: () => svgElement("text"),
  vertex: () => svgElement("g", {}, svgElement("title"), svgElement("rect"), svgElement("text")),
};

function curve({ x, y, w, h, bend }) {
  const length = Math.hypot(w, h) || 1;
  const [dx, dy] = [(bend * h) / length, (-bend * w) / length].map(Math.round);
  return {
    d: `M${x} ${y}C${x + dx} ${y + dy} ${x + w + dx} ${y + h + dy} ${x + w} ${y + h}`,
    heading: bend ? Math.atan2(-dy, -dx) : Math.atan2(h, w),
  };
}

function arrowHead({ x, y, w, h }, heading) {
  const barb = (turn) =>
    [x + w - 9 * Math.cos(heading + turn), y + h - 9 * Math.sin(heading + turn)]
      .map((value) => value.toFixed(1))
      .join(" ");
  return `M${x + w} ${y + h}L${barb(0.42)}L${barb(-0.42)}Z`;
}

const rectangle = (node, { x, y, w, h }) => assign(node, { x, y, width: w, height: h });
const outline = (node, { text }) => assign(node, { d: text });

const PAINTERS = {
  box: rectangle,
  band: rectangle,
  outline: rectangle,
  path: outline,
  area: outline,
  grid: (node, mark, cast, lights) => paintGrid(node, mark, cast.edges, lights.order),
  bar(node, mark, cast) {
    setText(assign(rectangle(node, mark), { "data-v": mark.vertex }).firstChild, cast.names[mark.vertex]);
  },
  name(node, { x, y, h, text, vertex }) {
    setText(assign(node, { style: `transform:translate(${x}px,${y}px)`, y: baselineOf(h), "font-size": h }), isolated(text));
    if (vertex >= 0) node.dataset.v = vertex;
  },
  tag: (node, mark, cast) => PAINTERS.vertex(node, mark, cast, null, 3),
  line: (node, mark) => assign(node, { d: curve(mark).d }),
  arrow(node, mark) {
    const { d, heading } = curve(mark);
    assign(node.firstChild, { d });
    assign(node.lastChild, { d: arrowHead(mark, heading) });
  },
  text(node, { x, y, h, text, align }, cast) {
    const [turn, anchor] = align === "up" ? ["rotate(-90deg)", "start"] : ["", align];
    assign(node, { style: `transform:translate(${x}px,${y}px)${turn}`, y: baselineOf(h), "font-size": h, "text-anchor": anchor });
    if (node.written === `${h} ${text}`) return;
    node.written = `${h} ${text}`;
    // Not baseline-shift, which Firefox lacks: the piece after a subscript climbs back.
    let lowered = 0;
    const piece = (content, drop, attributes = {}) => {
      const dy = drop - lowered;
      lowered = drop;
      return svgElement("tspan", { dy, ...attributes }, content);
    };
    node.replaceChildren(
      ...spans(text, {
        text: (content) => piece(content, 0),
        sub: (content) => piece(content, Math.round(h / 4), { "font-size": Math.max(SMALLEST, Math.round(0.72 * h)) }),
        vertex: (v) => piece(isolated(cast.tags[v]), 0, { "font-weight": 600 }),
      }),
    );
  },
  vertex(node, { x, y, w, h, text, vertex }, cast, _, corner) {
    const [title, rect, label] = node.children;
    assign(node, { style: `transform:translate(${x}px,${y}px);--size:${Math.min(1, h / 30)}`, "data-v": vertex });
    const rx = corner ?? (cast.styles[node.dataset.role].corner * h) / 2;
    assign(rect, { x: -w / 2, y: -h / 2, width: w, height: h, rx });
    setText(title, cast.names[vertex]);
    const size = Math.max(SMALLEST, Math.round((cast.chips?.lettering ?? 0.53) * h));
    setText(assign(label, { y: baselineOf(size), "font-size": size }), text || cast.tags[vertex]);
  },
};

const alike = (a, b) => a === b || a?.every((value, k) => value === b[k]);

export class ScenePainter {
  constructor(svg, cast) {
    this.svg = svg;
    this.cast = cast;
    this.drawn = new Map();
  }

  paint({ title, width, height, marks }, lights) {
    const label = plainText(title, this.cast);
    assign(this.svg, { viewBox: `0 0 ${width} ${height}`, "aria-label": label });
    const shapes = new Map(marks.map((mark) => [mark[0], mark[1]]));
    for (const [key, { node, data }] of this.drawn) {
      if (shapes.get(key) !== data[1]) {
        node.remove();
        this.drawn.delete(key);
      }
    }
    let following = this.svg.firstChild;
    for (const data of marks) {
      const [key, shape, role, x, y, w, h, text, align, bend, vertex] = data;
      let entry = this.drawn.get(key);
      if (entry) {
        following = entry.node.nextSibling;
      } else {
        entry = { node: assign(MAKERS[shape](), { class: shape, "data-key": key }) };
        this.svg.insertBefore(entry.node, following);
        this.drawn.set(key, entry);
      }
      const order = shape === "grid" ? lights.order : null;
      if (!alike(entry.data, data) || entry.order !== order) {
        Object.assign(entry, { data, order });
        assign(entry.node, { "data-role": role });
        PAINTERS[shape](entry.node, { x, y, w, h, text, align, bend, vertex }, this.cast, lights);
      }
    }
  }
}
