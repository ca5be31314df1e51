// @ts-check
// Reads the timeline that Python sent (scenes/walkthrough/vertex_timeline.py): the whole run, as it stands at a tick.
// Its rows are in the notation of scenes/walkthrough/paper_tables.py, which gives the frames their shortened rows.

/**
 * @typedef {{title: string, header: string[], widths: number[], empty: string}} Heading
 * @typedef {{label: number[], layer: number[], labelled: number[], raised: number[][], pulled: number[][]}} VertexColumns
 * @typedef {{label: number[], size: number[], formed: number[], started: number[], refined: number[],
 *   pivots: number[][], pushed: number[][], popped: number[][]}} ClassColumns
 * @typedef {{vertices: VertexColumns, classes: ClassColumns, cuts: number[], filled: number, ordered: number,
 *   headings: {classes: Heading, refinement: Heading}}} Timeline
 * @typedef {{names: string[], tags: string[], tagged: boolean, timeline: Timeline | null, questions: boolean,
 *   order: string | null, orderName: string | null, tracks: Record<string, number[][]>}} RunManifest
 * @typedef {(() => string)[]} LazyCell Its lines of marked-up text, each made when it is needed.
 */

/** @param {number[]} gaps */
function ticksFromGaps(gaps) {
  let tick = 0;
  return gaps.map((gap) => (tick += gap));
}

/** @param {number[]} vertices */
export const vertexList = (vertices) => vertices.map((v) => `⟦${v}⟧`).join(", ");

export class RunState {
  /** @param {Timeline} timeline @param {RunManifest["tracks"]} tracks */
  constructor(timeline, tracks) {
    const { vertices, classes } = (this.timeline = timeline);
    this.sigma = tracks.sigma[0];
    this.visited = tracks.visited[0];
    this.pi = tracks.pi[0];
    this.tau = tracks.tau[0];
    this.raised = vertices.raised.map(ticksFromGaps);
    this.pulled = vertices.pulled.map(ticksFromGaps);
    this.bounds = ticksFromGaps([0, ...classes.size]);
    /** @type {number[]} */
    this.placeInPi = [];
    this.pi.forEach((v, place) => (this.placeInPi[v] = place));
  }

  /** @param {number[]} order @param {number} i The class, counted from 0 here and below. */
  stretch(order, i) {
    return order.slice(this.bounds[i], this.bounds[i + 1]);
  }

  /** How many classes have reached a stage. @param {"formed" | "started" | "refined"} stage @param {number} tick */
  count(stage, tick) {
    return this.timeline.classes[stage].findLastIndex((at) => at <= tick) + 1;
  }

  /** @param {number} v @param {number} tick */
  raisesBy(v, tick) {
    return this.raised[v].findLastIndex((at) => at <= tick) + 1;
  }

  /** @param {number} v @param {number} tick */
  labelAt(v, tick) {
    return this.timeline.vertices.label[v] + this.raisesBy(v, tick);
  }

  /** The buckets in use, lowest first, each in order of arrival. @param {number} tick */
  buckets(tick) {
    if (tick < this.timeline.filled) return [];
    const formed = this.count("formed", tick);
    const waiting = this.sigma
      .filter((v) => this.timeline.vertices.layer[v] > formed)
      .map((v) => ({ v, label: this.labelAt(v, tick), arrived: this.raised[v][this.raisesBy(v, tick) - 1] ?? 0 }))
      .sort((a, b) => a.label - b.label || a.arrived - b.arrived);
    /** @type {{label: number, members: number[]}[]} */
    const buckets = [];
    for (const { v, label } of waiting) {
      if (buckets.at(-1)?.label !== label) buckets.push({ label, members: [] });
      buckets.at(-1)?.members.push(v);
    }
    return buckets;
  }

  /** A row of Table 1. @param {number} i @param {number} tick @returns {LazyCell[]} */
  classRow(i, tick) {
    const { formed, label } = this.timeline.classes;
    const until = Math.min(tick, formed[i + 1] ?? tick);
    const increments = () =>
      this.visited
        .slice(this.bounds[i + 1])
        .map((v) => ({ v, before: this.labelAt(v, formed[i]), after: this.labelAt(v, until) }))
        .filter(({ before, after }) => after > before)
        .sort((a, b) => a.after - b.after || a.v - b.v)
        .map(({ v, before, after }) => `#(⟦${v}⟧)=#(⟦${v}⟧)+${after - before}=${after}`)
        .join(", ");
    const members = () => `{${vertexList(this.stretch(this.visited, i))}}`;
    return [[() => `P_{${i + 1}}`], [() => `${label[i]}`], [members], [increments]];
  }

  /**
   * The sub-classes at a tick. Each is in the order π, except while a pivot is pulling.
   * @param {number} i @param {number} tick @param {number[] | null} pulling The frame's order, if one may be.
   */
  subClasses(i, tick, pulling) {
    /** @type {number[][]} */
    const parts = [[]];
    this.stretch(pulling ?? this.tau, i).forEach((v, k) => {
      parts.at(-1)?.push(v);
      const cut = this.timeline.cuts[this.bounds[i] + k];
      if (cut && cut <= tick) parts.push([]);
    });
    if (!pulling) for (const part of parts) part.sort((u, v) => this.placeInPi[u] - this.placeInPi[v]);
    const text = parts.map((part) => `(${vertexList(part)})`).join("");
    return parts.length > 1 ? `(${text})` : text;
  }

  /** A row of Table 2. @param {number} i @param {number} tick @param {number[]} order The frame's. @returns {LazyCell[]} */
  refinementRow(i, tick, order) {
    const { pivots, pushed, popped, started, refined } = this.timeline.classes;
    const stack = pivots[i].slice(0, ticksFromGaps(pushed[i]).findLastIndex((at) => at <= tick) + 1).reverse();
    const pops = ticksFromGaps(popped[i]).filter((at) => at <= tick);
    const isDone = refined[i] <= tick;
    const rounds = pops.map((at, k) => () => {
      if (at === tick) return "…";
      return this.subClasses(i, pops[k + 1] ?? tick, k === pops.length - 1 && !isDone ? order : null);
    });
    const hasNoPivot = started[i] <= tick && !stack.length;
    return [
      [() => `P_{${i + 1}}: {${vertexList(this.stretch(this.pi, i))}}`],
      [() => vertexList(stack) || "∅"],
      hasNoPivot ? [() => "–"] : pops.map((_, k) => () => `⟦${stack[k]}⟧`),
      hasNoPivot ? [() => this.subClasses(i, tick, null)] : rounds,
      [() => (isDone ? vertexList(this.stretch(this.tau, i)) : "")],
    ];
  }
}
