// The frames that have reached the browser. It asks its source for those near the cursor.

const AHEAD = 6; // chunks fetched in front of the cursor
const BEHIND = 2;
const KEPT = 600; // chunks; past that, the oldest are dropped

export class Reel {
  constructor(manifest) {
    this.size = manifest.chunk;
    this.lengths = new Map(manifest.levels.map(([level, ticks]) => [level, ticks.length]));
    this.chunks = new Map();
  }

  add(chunks) {
    for (const chunk of chunks) {
      const key = `${chunk.level}/${chunk.size}/${chunk.number}`;
      this.chunks.set(key, { ...chunk, scenes: { ...this.chunks.get(key)?.scenes, ...chunk.scenes } });
    }
    for (const key of this.chunks.keys()) if (this.chunks.size > KEPT) this.chunks.delete(key);
  }

  // The chunk, if it has come with all of these scenes.
  holding(level, number, scenes, size = this.size) {
    const chunk = this.chunks.get(`${level}/${size}/${number}`);
    return chunk && scenes.every((name) => name in chunk.scenes) ? chunk : null;
  }

  frame(level, step, scenes = []) {
    const chunk = this.holding(level, Math.floor(step / this.size), scenes) ?? this.holding(level, step, scenes, 1);
    if (!chunk) return null;
    const { pool } = chunk;
    const frame = chunk.frames[step % chunk.size];
    const scene = (name) => {
      const [pictures, marks] = chunk.scenes[name];
      const [title, width, height, ids] = pictures[step % chunk.size];
      return [name, { title, width, height, marks: ids.map((id) => marks[id]) }];
    };
    const table = ([head, rows, lit]) => {
      const [title, header, widths, , , empty] = pool[head];
      return { title, header, widths, empty, lit, rows: rows.map((id) => pool[id]) };
    };
    return {
      question: null,
      alert: false,
      ...frame,
      term: pool[frame.term],
      why: pool[frame.why],
      strip: pool[frame.strip],
      listing: pool[frame.listing],
      order: pool[frame.order],
      scenes: Object.fromEntries(scenes.map(scene)),
      table: frame.table && table(frame.table),
    };
  }

  // The chunks to fetch, most urgent first. While the cursor is `moving`, only those on either side
  // of it are worth the wait.
  wanted(level, step, scenes, moving) {
    const here = Math.floor(step / this.size);
    const last = Math.floor((this.lengths.get(level) - 1) / this.size);
    const missing = (k) => k >= 0 && k <= last && !this.holding(level, k, scenes);
    if (missing(here)) return [[level, here, this.size]];
    const run = (length, direction) => Array.from({ length }, (_, i) => here + direction * (i + 1));
    const later = moving ? [] : [0, last, ...run(AHEAD, 1), ...run(BEHIND, -1)];
    const near = new Set([here + 1, here - 1, ...later]);
    return [...near].filter(missing).map((k) => [level, k, this.size]);
  }
}
