// The cursor and its controls. Every step is drawn here in the browser, from frames Python made.
import { assign, button, element, press, setText } from "./dom.js";
import { Finder } from "./finder.js";
import { FullLists } from "./fulllists.js";
import { handleKey } from "./keys.js";
import { Menus } from "./menus.js";
import { Panels } from "./panels.js";
import { Quiz } from "./quiz.js";
import { Reel } from "./reel.js";
import { RunState } from "./runstate.js";
import { Stage } from "./stage.js";
import { keepInTab, recallInTab } from "./tabmemory.js";
import { Theme } from "./theme.js";

const STEP_MS = 1400;
const TRACE_STEP = "A trace has one step for each event. The tables here and cclex judge use the trace’s step numbers.";

function firstAtLeast(ticks, tick) {
  let [low, high] = [0, ticks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ticks[middle] < tick) low = middle + 1;
    else high = middle;
  }
  return low;
}

// Fires "cursor" when it is moved, and "vertex" when one is clicked. Whoever mounts it answers
// "cursor" by passing what `wanted()` names to `receive()`.
export class Player extends EventTarget {
  constructor(root, manifest, { level, tick, hidden = [], beside = false, watch = null, chunks = [] }) {
    super();
    Object.assign(this, { root, manifest, level, watch, jumps: manifest.jumps, life: new AbortController() });
    const nodes = [...root.querySelectorAll("[data-part]")];
    this.part = Object.fromEntries(nodes.map((node) => [node.dataset.part, node]));
    this.levels = new Map(manifest.levels);
    this.reel = new Reel(manifest);
    this.reel.add(chunks);
    this.theme = new Theme(root, manifest);
    this.theme.refresh();
    for (const kind of ["tall", "roomy", "tagged", "large", "countsEvents"]) root.classList.toggle(kind, manifest[kind]);
    this.menus = new Menus(this.part, this.life.signal);
    this.stage = new Stage(this, hidden, beside, this.life.signal);
    this.panels = new Panels(this.part, manifest, this.theme, {
      click: (v) => this.clickVertex(v),
      changed: () => this.step !== undefined && this.refit(),
    });
    this.quiz = new Quiz(this.part, manifest, {
      picked: (vertices) => this.markPicked(vertices),
      settled: (right) => this.settled(right),
      retried: () => this.draw(),
      restarted: () => this.go(0),
    }, this.life.signal);
    this.wireSearch();
    this.wire();
    this.setJumps([]);
    this.setPredict(manifest.guided || recallInTab(`predict ${manifest.quiz.id}`) === true);
    this.showWhy(recallInTab(`why of ${manifest.title}`) ?? manifest.guided);
    this.part.speed.selectedIndex = recallInTab("speed") ?? this.part.speed.selectedIndex;
    // An exercise that is opened anew goes on from where the student left it.
    this.setLevel(level, manifest.guided && !tick ? this.ticks[this.quiz.saved.furthest(level)] : tick);
  }

  wireSearch() {
    const { part, manifest } = this;
    const run = manifest.timeline && new RunState(manifest.timeline, manifest.tracks);
    this.finder = new Finder(part, manifest, run, {
      found: () => this.markPicked(this.picked ?? []),
      go: (tick) => this.showEvent(tick),
    });
    this.lists = run && new FullLists(part, manifest, run, (v) => this.finder.choose(v));
    part.allRows.hidden = !run;
    part.allOfTau.hidden = !(run && manifest.large);
    part.allPictured.hidden = !(run && (manifest.large || manifest.tall));
  }

  wire() {
    const { part, manifest, root } = this;
    const actions = {
      first: () => this.go(0),
      back: () => this.back(),
      play: () => this.togglePlay(),
      // The second click of a double click is not meant for the question that the first one opened.
      forward: ({ detail }) => (detail > 1 && this.quiz.open) || this.forward(),
      last: () => this.go(Infinity),
      why: () => this.toggleWhy(),
      predict: () => this.togglePredict(),
      watch: () => {
        part.play.focus({ preventScroll: true });
        if (!this.timer) this.togglePlay();
      },
    };
    for (const [name, action] of Object.entries(actions)) part[name].addEventListener("click", action);
    part.scrubber.addEventListener("input", () => this.go(part.scrubber.valueAsNumber));
    part.speed.addEventListener("change", () => this.changeSpeed(0));
    // Hands the arrow keys back to the player.
    part.speed.addEventListener("change", () => {
      this.menus.close();
      part.play.focus();
    });
    part.watch.textContent = this.watch;
    root.classList.toggle("welcoming", Boolean(this.watch));
    part.chapter.hidden = part.chapterRow.hidden = manifest.chapters.length < 2;
    part.chapter.style.setProperty("--letters", Math.max(0, ...manifest.chapters.map(([title]) => title.length)));
    if (manifest.countsEvents) part.counter.title = TRACE_STEP;
    part.chapters.append(
      ...manifest.chapters.map(([title, tick]) => button(title, () => this.arrive(this.stepAt(tick)))),
    );
    part.levels.append(...manifest.levels.map(([name]) => button(name, () => this.setLevel(name))));
    part.detail.hidden = manifest.levels.length < 2;
    part.predict.hidden = !manifest.questions;
    const vertexOf = ({ target }) => {
      const node = target.closest("[data-v]");
      return node && Number(node.dataset.v);
    };
    const { signal } = this.life;
    root.addEventListener("pointerover", (event) => this.panels.point(vertexOf(event)), { signal });
    root.addEventListener("pointerleave", () => this.panels.point(null), { signal });
    root.addEventListener("click", (event) => vertexOf(event) !== null && this.clickVertex(vertexOf(event)), { signal });
    const onKey = (event) => root.isConnected && handleKey(this, event);
    document.addEventListener("keydown", onKey, { signal });
  }

  get ticks() {
    return this.levels.get(this.level);
  }

  get tick() {
    return this.ticks[this.step];
  }

  get lastStep() {
    return this.ticks.length - 1;
  }

  stepAt(tick) {
    return Math.min(firstAtLeast(this.ticks, tick), this.lastStep);
  }

  setLevel(level, tick = this.tick) {
    const { part, manifest } = this;
    if (this.quiz.active && manifest.spoilers.levels.includes(level)) level = "step";
    this.level = level;
    press(part.levels, [...this.levels.keys()].indexOf(level));
    part.scrubber.max = this.lastStep;
    const mark = ([title, start]) =>
      element("i", { title, style: `left:${(100 * this.stepAt(start)) / (this.lastStep || 1)}%` });
    part.marks.replaceChildren(...manifest.chapters.slice(1).map(mark));
    this.go(this.stepAt(tick));
  }

  // Goes to exactly `tick`, at a finer level if this one passes over it.
  seek(tick) {
    const levels = [this.level, ...this.levels.keys()];
    const stopsThere = (ticks) => ticks[firstAtLeast(ticks, tick)] === tick;
    this.pause();
    this.setLevel(levels.find((level) => stopsThere(this.levels.get(level))) ?? this.level, tick);
  }

  // Goes to the step during which `tick` happens, at a level that shows single vertices if there is one.
  showEvent(tick) {
    const finer = this.level === "class" && ["brief", "step"].find((level) => this.levels.has(level));
    this.pause();
    this.setLevel(finer || this.level, tick);
  }

  escape() {
    if (this.part.finder.hidden) this.stage.present(false);
    else this.finder.close();
  }

  // To the next or the previous of `ticks`; if there is none, to that end of the film.
  jump(ticks, direction, exact = false) {
    if (direction > 0 && this.quiz.holdsBack()) return;
    const from = direction > 0 ? this.tick + 1 : exact ? this.tick : (this.ticks[this.step - 1] ?? -1) + 1;
    const tick = ticks[firstAtLeast(ticks, from) - (direction > 0 ? 0 : 1)];
    if (tick === undefined) this.go(direction * Infinity);
    else if (exact) this.seek(tick);
    else this.arrive(this.stepAt(tick));
  }

  // In predict mode, a step's question is asked before the step is shown. The chapters of an
  // exercise already start just before their first questions.
  arrive(step) {
    if (!this.quiz.active || this.manifest.guided || !step) return this.go(step);
    this.go(step - 1);
    this.forward();
  }

  // `extra` are the page's, beside the film's own. Only the page's first stands outside the menu.
  setJumps(extra) {
    const own = this.manifest.jumps;
    this.jumps = [...extra, ...own];
    if (this.part.jumps.children.length + this.part.otherJumps.children.length === this.jumps.length) return;
    const group = ({ title, keys, exact }, k) => {
      const way = (sign, direction, word, key) =>
        button(sign, () => this.jump(this.jumps[k].ticks, direction, exact), {
          "aria-label": `${title}, ${word}`,
          title: `${title}, ${word} (${key})`,
        });
      const ways = [way("‹", -1, "back", keys[0]), way("›", 1, "forward", keys[1])];
      return element("span", { class: "jump" }, ways[0], title, ways[1]);
    };
    const groups = this.jumps.map(group);
    this.part.jumps.replaceChildren(...groups.splice(0, extra.length ? 1 : 0));
    this.part.otherJumps.replaceChildren(...groups);
  }

  // The cursor moves at once, even if its frame is still on its way. So no key press is lost.
  go(step) {
    this.step = Math.max(0, Math.min(step, this.lastStep));
    if (this.whyForAnswer) this.showWhy(false);
    this.waitingToAsk = false;
    this.quiz.close();
    this.draw();
    this.dispatchEvent(new Event("cursor"));
  }

  // A panel has another size or another view, and so may want another scene.
  refit() {
    this.draw();
    this.dispatchEvent(new Event("cursor"));
  }

  forward() {
    if (this.quiz.open) return this.quiz.moveOn();
    if (this.quiz.active && this.step < this.lastStep) {
      const next = this.reel.frame(this.level, this.step + 1);
      this.waitingToAsk = !next;
      if (!next) return;
      if (this.quiz.ask(this.level, this.step + 1, next.question)) return this.pause();
    }
    this.go(this.step + 1);
  }

  back() {
    this.go(this.quiz.open ? this.step : this.step - 1);
  }

  wanted(moving) {
    return this.reel.wanted(this.level, this.step, this.panels.scenes, moving);
  }

  receive(chunks) {
    this.reel.add(chunks);
    if (this.root.ariaBusy === "true") this.draw();
    if (this.waitingToAsk) this.forward();
  }

  draw() {
    const { part, root, step, lastStep } = this;
    const frame = this.reel.frame(this.level, step, this.panels.scenes);
    part.scrubber.value = step;
    part.counter.textContent = `${step} / ${lastStep}${this.manifest.countsEvents ? ` (trace step ${this.tick})` : ""}`;
    root.setAttribute("aria-busy", !frame);
    if (!frame) return;
    const chapter = this.manifest.chapters.findLastIndex(([, start]) => start <= this.tick);
    press(part.chapters, chapter);
    setText(part.chapter, this.manifest.chapters[chapter]?.[0] ?? "");
    if (step && part.ways.matches(":focus-within")) part.forward.focus({ preventScroll: true });
    part.ways.hidden = !this.watch || step > 0;
    this.quiz.paint(this.level, step, step === lastStep, frame.question);
    this.panels.paint({ ...frame, table: this.quiz.working(this.level, step) ?? frame.table });
    const order = this.panels.shownOrder ?? [];
    const before = this.ticks[step - 1] ?? -1;
    this.finder.follow({ tick: this.tick, before, asking: this.quiz.active, order, matrix: this.panels.matrix });
    this.lists?.follow(this.tick, order);
    assign(root, { "data-step": step, "data-last-step": lastStep, "data-level": this.level, "data-tick": this.tick });
  }

  togglePlay() {
    if (this.timer) return this.pause();
    if (this.quiz.holdsBack()) return;
    if (this.step === this.lastStep) this.go(0);
    assign(this.part.play, { "aria-label": "Pause", "data-playing": true });
    const beat = () => {
      this.timer = setTimeout(beat, STEP_MS / this.part.speed.value);
      const from = this.step;
      if (this.root.ariaBusy !== "true") this.forward();
      if (this.step === this.lastStep || (this.step !== from && this.manifest.stops.includes(this.tick))) this.pause();
    };
    beat();
  }

  pause() {
    this.timer = clearTimeout(this.timer);
    assign(this.part.play, { "aria-label": "Play", "data-playing": false });
  }

  changeSpeed(by) {
    const { speed } = this.part;
    speed.selectedIndex = Math.max(0, Math.min(speed.selectedIndex + by, speed.length - 1));
    keepInTab("speed", speed.selectedIndex);
  }

  toggleWhy() {
    this.showWhy(this.part.whyPanel.hidden);
    keepInTab(`why of ${this.manifest.title}`, !this.part.whyPanel.hidden);
  }

  showWhy(shown) {
    this.whyForAnswer = false;
    this.part.whyPanel.hidden = !shown;
    this.part.why.setAttribute("aria-expanded", shown);
  }

  // While it is on, whatever would give an answer away is out of reach.
  setPredict(on) {
    const { views, levels } = this.manifest.spoilers;
    this.quiz.setActive(on);
    this.root.classList.toggle("asking", on);
    this.menus.pin(this.part.predict, on);
    this.panels.viewer.putAway(on ? views : []);
    for (const node of this.part.levels.children) node.hidden = on && levels.includes(node.textContent);
  }

  togglePredict() {
    this.setPredict(!this.quiz.active);
    keepInTab(`predict ${this.manifest.quiz.id}`, this.quiz.active);
    if (this.quiz.active && this.levels.has("step")) this.setLevel("step");
    else this.go(this.step);
  }

  settled(right) {
    this.go(this.step + 1);
    if (!right && this.part.whyPanel.hidden) {
      this.showWhy(true);
      this.whyForAnswer = true;
    }
  }

  markPicked(vertices) {
    this.part.picked.textContent = vertices.map((v) => `.scene [data-v="${v}"]{--halo:var(--ink)}`).join("");
    this.picked = vertices;
    this.panels.graph.picked = this.finder.vertex === null ? vertices : [this.finder.vertex, ...vertices];
    this.panels.graph.paint();
  }

  clickVertex(v) {
    if (this.quiz.open) this.quiz.picker.pick(v);
    else this.dispatchEvent(new CustomEvent("vertex", { detail: v }));
  }

  refreshTheme() {
    if (this.theme.refresh()) this.panels.graph.restyle();
  }

  destroy() {
    this.pause();
    this.life.abort();
    this.panels.destroy();
  }
}
