// Paints a step's roles, and the names, on a canvas over the graph. A step then never makes
// vis-network draw all of its edges again. What is written, and from which zoom on, comes from
// scenes/drawing_chips.py.

const SIDES = [[1, 0], [-1, 0], [0, -1], [0, 1], [0.8, -0.9], [-0.8, -0.9], [0.8, 0.9], [-0.8, 0.9]];

// Python's lights, spelled out: each vertex's role, and the lit edges.
export function resolveLights(lights, tracks, n) {
  const roles = new Array(n).fill("plain");
  const edges = [];
  for (const [name, start, stop, role] of lights.runs) {
    const [vertices, pairs] = tracks[name];
    for (const v of vertices.slice(start, stop)) roles[v] = role;
    for (const [u, v] of pairs.slice(start, stop)) edges.push([u, v, role]);
  }
  for (const [v, role] of lights.vertices) roles[v] = role;
  const lit = lights.vertices.map(([v]) => v);
  lit.sort((u, v) => (roles[v] === "current") - (roles[u] === "current"));
  return { ...lights, roles, lit, edges: edges.concat(lights.edges) };
}

export class Overlay {
  constructor(canvas, cast, theme) {
    this.canvas = canvas;
    this.pen = canvas.getContext("2d");
    this.cast = cast;
    this.theme = theme;
  }

  // `place` takes a point of the drawing to the screen, and `spots` are the vertices there.
  paint({ view, edges, spots, place, zoom, textZoom, width, height }, lights, pointed, picked) {
    const ratio = devicePixelRatio;
    this.canvas.width = width * ratio;
    this.canvas.height = height * ratio;
    this.font = getComputedStyle(this.canvas).fontFamily;
    Object.assign(this.pen, { textAlign: "center", textBaseline: "middle" });
    this.pen.scale(ratio, ratio);
    this.zoom = zoom;
    this.dotRadius = Math.max(2.2, Math.min(13 * zoom, 13));
    const { namedFrom, smallest, labelledDots } = this.cast.chips;
    this.chipZoom = Math.min(Math.max(zoom * (view.chips?.enlarged ?? 1), smallest), textZoom);
    this.fullNames = view.chips?.names ?? [];

    this.ghosts(view.ghosts, spots, place);
    if (!view.poset) {
      this.edges(view.added.map(([u, v]) => [u, v, "counted"]), spots);
      this.edges(lights.edges, spots);
    }
    const seen = (v) => spots[v].x > -60 && spots[v].x < width + 60 && spots[v].y > -30 && spots[v].y < height + 30;
    const first = [...(pointed === null ? [] : [pointed]), ...picked, ...lights.lit];
    const all = [...spots.keys()].filter(seen);
    const wanted = zoom >= namedFrom ? [...first, ...all] : first;
    const named = this.withRoom(wanted, spots);
    this.dots(all.filter((v) => !named.has(v)), spots, lights.roles);
    for (const v of [...named].reverse()) {
      const halo = v === pointed || picked.includes(v);
      const lines = view.crossed ? this.passing(v, edges, spots) : [];
      this.chip(spots[v], this.widthOf(v), this.fullName(v)?.text ?? this.cast.tags[v], lights.roles[v], halo, lines);
    }
    if (labelledDots) this.labels(new Set(wanted.filter((v) => !named.has(v))), named, spots, width, height);
    view.boxes.forEach((box, k) => this.layer(box, k + 1, place, view.poset, lights));
  }

  fullName(v) {
    const name = this.fullNames[v];
    return name && this.zoom >= name.spread * this.chipZoom ? name : null;
  }

  widthOf(v) {
    return this.fullName(v)?.width ?? this.cast.widths[v];
  }

  // Of `wanted`, those whose chips do not cover an earlier one's.
  withRoom(wanted, spots) {
    const named = new Set();
    const widths = spots.map((_, v) => this.widthOf(v));
    const k = this.chipZoom * 0.84;
    for (const v of wanted) {
      let free = true;
      for (const u of named) {
        const apart = Math.abs(spots[u].y - spots[v].y) >= 32 * k;
        free = apart || Math.abs(spots[u].x - spots[v].x) >= ((widths[u] + widths[v]) / 2) * k;
        if (!free) break;
      }
      if (free) named.add(v);
    }
    return named;
  }

  // Writes the short name of each of `dots` beside it, on the first side where that covers nothing.
  labels(dots, named, spots, width, height) {
    if (!dots.size) return;
    const { pen, chipZoom: k, dotRadius: radius } = this;
    const size = Math.round(32 * this.cast.chips.lettering) * k;
    const taken = spots.map(({ x, y }, v) => (named.has(v) ? [x, y, (this.widthOf(v) * k) / 2, 16 * k] : [x, y, radius, radius]));
    Object.assign(pen, { font: `600 ${size}px ${this.font}`, fillStyle: this.theme.ink, strokeStyle: this.theme.paper, lineWidth: 4, lineJoin: "round" });
    pen.setLineDash([]);
    for (const v of dots) {
      const name = this.cast.tags[v];
      const [w, h] = [pen.measureText(name).width / 2 + 1, 0.45 * size];
      const spot = SIDES.map(([dx, dy]) => [spots[v].x + dx * (radius + w + 1), spots[v].y + dy * (radius + h + 1)]).find(
        ([x, y]) =>
          x > w && x < width - w && y > h && y < height - h &&
          taken.every(([a, b, across, down], u) => u === v || Math.abs(a - x) >= across + w || Math.abs(b - y) >= down + h),
      );
      if (!spot) continue;
      taken.push([...spot, w, h]);
      pen.strokeText(name, ...spot);
      pen.fillText(name, ...spot);
    }
  }

  // The ends of the edges that are not v's own, and come within reach of its chip.
  passing(v, edges, spots) {
    const [{ x, y }, reach] = [spots[v], (this.chipZoom * Math.hypot(this.widthOf(v), 32)) / 2];
    return edges
      .filter(({ from, to }) => from !== v && to !== v)
      .map(({ from, to }) => [spots[from], spots[to]])
      .filter(([a, b]) => {
        const [dx, dy] = [b.x - a.x, b.y - a.y];
        const share = Math.min(Math.max(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy), 0), 1);
        return Math.hypot(a.x + share * dx - x, a.y + share * dy - y) < reach;
      });
  }

  ink(role, thickness) {
    const style = this.theme.style(role);
    this.pen.fillStyle = style.fill;
    this.pen.strokeStyle = style.stroke;
    this.pen.lineWidth = Math.max(style.width * thickness, 0.6);
    this.pen.setLineDash(style.dashed ? [5 * thickness, 3 * thickness] : []);
    return style;
  }

  edges(edges, spots) {
    const thickness = Math.min(Math.max(this.zoom, edges.length > this.cast.chips.manyLitEdges ? 0.3 : 0.6), 1.5);
    for (const [u, v, role] of edges) {
      this.ink(role, thickness);
      this.pen.beginPath();
      this.pen.moveTo(spots[u].x, spots[u].y);
      this.pen.lineTo(spots[v].x, spots[v].y);
      this.pen.stroke();
    }
  }

  dots(vertices, spots, roles) {
    const radius = this.dotRadius;
    let inked = null;
    let style;
    for (const v of vertices) {
      if (roles[v] !== inked) style = this.ink((inked = roles[v]), Math.min(0.6, radius / 7));
      const { x, y } = spots[v];
      this.pen.beginPath();
      this.pen.roundRect(x - radius, y - radius, 2 * radius, 2 * radius, radius * style.corner);
      this.pen.fill();
      this.pen.stroke();
    }
  }

  // Any of `lines` that meets the chip is painted across it. Hidden, it would read as two edges.
  chip({ x, y }, width, name, role, halo = false, lines = []) {
    const { pen, chipZoom: k } = this;
    const style = this.ink(role, k);
    const outline = (grow) => {
      const [w, h] = [width * k + 2 * grow, 32 * k + 2 * grow];
      pen.beginPath();
      pen.roundRect(x - w / 2, y - h / 2, w, h, (style.corner * h) / 2);
    };
    outline(0);
    pen.fill();
    pen.stroke();
    if (lines.length) {
      pen.save();
      pen.clip();
      this.ink("edge", k);
      pen.beginPath();
      for (const [a, b] of lines) {
        pen.moveTo(a.x, a.y);
        pen.lineTo(b.x, b.y);
      }
      pen.stroke();
      pen.restore();
    }
    pen.fillStyle = role === "ghost" ? style.stroke : this.theme.ink;
    pen.font = `600 ${Math.round(32 * this.cast.chips.lettering) * k}px ${this.font}`;
    pen.fillText(name, x, y + k, (width - 6) * k);
    if (halo) {
      Object.assign(pen, { strokeStyle: this.theme.ink, lineWidth: 2.5 }).setLineDash([]);
      outline(4);
      pen.stroke();
    }
  }

  ghosts({ names, points, edges }, spots, place) {
    if (!names.length) return;
    const faded = points.map(([x, y]) => place(x, y));
    this.edges(edges.map(([u, v]) => [u, v, "ghost"]), [...spots, ...faded]);
    if (this.zoom < this.cast.chips.ghostsNamedFrom) return this.dots([...faded.keys()], faded, names.map(() => "ghost"));
    names.forEach((name, k) => this.chip(faded[k], Math.max(32, 9 * name.length + 12), name, "ghost"));
  }

  // A class's box. In the poset a peeled layer is veiled.
  layer([left, top, w, h], number, place, poset, lights) {
    const { pen, zoom } = this;
    const { x, y } = place(left, top);
    const inHand = number === lights.layer;
    pen.beginPath();
    pen.roundRect(x, y, w * zoom, h * zoom, 8 * Math.min(zoom, 1));
    this.ink(inHand ? "lit_frame" : "frame", 1);
    if (poset && number <= lights.peeled) {
      pen.fillStyle = `${this.theme.paper}a8`;
      pen.fill();
      pen.setLineDash([3, 4]);
    }
    pen.stroke();
    if (zoom < this.cast.chips.classesNamedFrom && !inHand) return;
    const size = Math.max(12, 16 * zoom);
    const baseline = poset ? y + (h * zoom) / 2 : y + 0.8 * size;
    pen.fillStyle = this.theme.style(inHand ? "current" : "muted").stroke;
    pen.textAlign = "left";
    pen.font = `${size}px ${this.font}`;
    pen.fillText("P", x + 5, baseline);
    pen.font = `${0.72 * size}px ${this.font}`;
    pen.fillText(number, x + 5 + 0.55 * size, baseline + size / 4);
  }
}
