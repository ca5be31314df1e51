// The graph panel. vis-network draws the pyvis network, and gives dragging and zooming. Each view
// keeps its own positions and camera.
import { element } from "./dom.js";
import { Overlay } from "./overlay.js";
import { vis } from "./vis.js";

export class GraphPanel {
  // `on` has point(v), click(v, place) and optionally drag(v, place).
  constructor(box, cast, theme, on) {
    Object.assign(this, { box, cast, theme, on, pointed: null, picked: [] });
    this.holder = box.appendChild(element("div", { class: "network" }));
    this.overlay = new Overlay(box.appendChild(element("canvas", { class: "overlay" })), cast, theme);
    this.resizes = new ResizeObserver(() => this.resize());
    this.resizes.observe(box);
    box.addEventListener("pointermove", (event) => this.hover(event));
    // One finger scrolls the page. It would otherwise sweep the graph out of its panel.
    const restrain = ({ pointerType }) => this.network?.setOptions({ interaction: { dragView: pointerType !== "touch" } });
    box.addEventListener("pointerdown", restrain, { capture: true });
    box.addEventListener("pointerleave", () => on.point(null));
  }

  // Nothing is drawn while the panel is hidden: a large network takes a second to load.
  show(view, edges) {
    this.view = view;
    this.edges = edges;
    this.loaded = false;
    this.resize();
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.box;
    if (!this.view || !width || !height) return;
    const resized = width !== this.width || height !== this.height;
    if (!resized && this.loaded) return this.paint();
    // Chips grow no larger than this, so that zooming in makes room for full names.
    const textZoom = parseFloat(getComputedStyle(this.box).fontSize) / (this.view.chips?.names.length ? 17 : 13.5);
    Object.assign(this, { width, height, textZoom });
    this.network ??= this.connect();
    this.network.setSize(`${width}px`, `${height}px`);
    if (!this.loaded) {
      this.network.setData({ nodes: [], edges: [] });
      this.restyle();
      // Copies, because vis-network writes ids into what it is given.
      const copies = (items) => items.map((item) => ({ ...item }));
      this.network.setData({ nodes: copies(this.view.nodes), edges: copies(this.edges) });
      this.loaded = true;
    }
    this.network.moveTo(this.view.camera ?? this.fitted());
    this.paint();
  }

  connect() {
    const network = new (vis().Network)(this.holder, {}, {
      autoResize: false,
      physics: false,
      layout: { improvedLayout: false, randomSeed: 0 },
      nodes: { shape: "dot", size: 13, borderWidth: 0, chosen: false },
      edges: { smooth: false, chosen: false, width: 1.4 },
      interaction: { selectConnectedEdges: false, zoomSpeed: 0.6 },
    });
    this.holder.firstChild.removeAttribute("tabindex");
    const keepCamera = () => {
      this.view.camera = { position: network.getViewPosition(), scale: network.getScale() };
    };
    const moved = ({ nodes: [v] }) =>
      v === undefined ? null : Object.assign(this.view.nodes[v], network.getPosition(v));
    network.on("afterDrawing", () => this.paint());
    network.on("zoom", keepCamera);
    network.on("dragging", moved);
    network.on("dragEnd", (event) => {
      keepCamera();
      if (!this.spots.some(({ x, y }) => x > 0 && y > 0 && x < this.width && y < this.height)) this.fit();
      const node = moved(event);
      if (node) this.on.drag?.(node.id, node);
    });
    network.on("click", ({ pointer }) => this.on.click(this.vertexAt(pointer.DOM), pointer.canvas));
    return network;
  }

  restyle() {
    if (!this.network) return;
    const many = this.edges.length > 4000;
    const opacity = this.edges.length > 600 ? 0.55 : 1;
    this.network.setOptions({
      nodes: { color: "rgba(0,0,0,0)" },
      edges: { color: { color: this.theme.style("edge").stroke, inherit: false, opacity } },
      interaction: { hideEdgesOnDrag: many, hideEdgesOnZoom: many },
    });
  }

  fitted() {
    const { nodes, boxes, ghosts, focus } = this.view;
    const points = [
      ...(focus.length ? focus.map((v) => nodes[v]) : nodes).map(({ x, y }) => [x, y]),
      ...ghosts.points,
      ...boxes.flatMap(([x, y, w, h]) => [[x + 14, y + 14], [x + w - 14, y + h - 14]]),
    ];
    if (!points.length) return { position: { x: 0, y: 0 }, scale: 1 };
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
    const [left, right, top, bottom] = [xs, ys].flatMap((a) => [Math.min(...a), Math.max(...a)]);
    const widest = Math.max(...this.cast.widths);
    const longest = Math.max(0, ...(this.view.chips?.names ?? []).map((name) => name?.width ?? 0));
    const margin = Math.max(0.8 * widest, nodes.length > 40 ? 0 : Math.min(longest * this.textZoom - 30, this.width / 3));
    const scale = Math.min(
      (this.width - margin) / (right - left + 36),
      (this.height - 20) / (bottom - top + 30),
      Math.max(1.1, Math.min(this.height / 232, this.width / 375)) * (longest ? 2 : 1),
    );
    return { position: { x: (left + right) / 2, y: (top + bottom) / 2 }, scale };
  }

  fit() {
    if (!this.loaded) return;
    Object.assign(this.view, { camera: null, focus: [] });
    this.network.moveTo(this.fitted());
  }

  paint(lights = this.lights) {
    this.lights = lights;
    if (!this.loaded || !lights || this.box.hidden) return;
    const zoom = this.network.getScale();
    const origin = this.network.canvasToDOM({ x: 0, y: 0 });
    const place = (x, y) => ({ x: origin.x + x * zoom, y: origin.y + y * zoom });
    this.spots = this.view.nodes.map(({ x, y }) => place(x, y));
    const { view, edges, spots, textZoom, width, height } = this;
    this.overlay.paint({ view, edges, spots, place, zoom, textZoom, width, height }, lights, this.pointed, this.picked);
  }

  vertexAt({ x, y }) {
    let [nearest, least] = [null, Math.max(9, 19 * this.network.getScale())];
    this.spots?.forEach((spot, v) => {
      const reach = ((this.overlay.widthOf(v) - 32) / 2) * Math.min(this.overlay.chipZoom, this.network.getScale());
      const distance = Math.hypot(Math.max(0, Math.abs(spot.x - x) - reach), spot.y - y);
      if (distance < least) [nearest, least] = [v, distance];
    });
    return nearest;
  }

  hover(event) {
    if (!this.loaded || event.buttons) return;
    const { left, top } = this.box.getBoundingClientRect();
    const v = this.vertexAt({ x: event.clientX - left, y: event.clientY - top });
    this.box.title = v === null ? "" : this.cast.names[v];
    this.box.style.cursor = v === null ? "" : "pointer";
    this.on.point(v);
  }

  destroy() {
    this.resizes.disconnect();
    this.network?.destroy();
  }
}
