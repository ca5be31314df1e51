// @ts-check
// The sandbox: a picture to edit, and the result beside it. It reports edits, and paints what Python answers.
import { assign, press, setText } from "../../../player/static/dom.js";
import { Theme } from "../../../player/static/theme.js";
import { bus, lasting, writeAddress } from "../../../ui/static/bus.js";
import { isChangingPage } from "../../../ui/static/page_change.js";
import { BarBoard } from "./bar_board.js";
import { EditQueue } from "./edit_queue.js";
import { ResultPanel } from "./result_panel.js";
import { SpotBoard } from "./spot_board.js";
import { listenToControls } from "./sandbox_controls.js";

/** @typedef {import("./view_types.js").Edit} SandboxEdit */
/** @typedef {import("./view_types.js").Reply} SandboxReply */
/** @typedef {{state: string, line: object, cast: object, above: number}} SandboxData */

const PROMPT_ANSWER_MS = 60;
const RERUN_REST_MS = 700; // the rest of the page catches up once the user pauses for this long

export class Sandbox {
  /** @param {HTMLElement} root @param {object} cast */
  constructor(root, cast) {
    this.root = root;
    /** @type {Record<string, HTMLElement>} */
    this.part = Object.fromEntries([...root.querySelectorAll("[data-part]")].map((node) => [node.getAttribute("data-part"), /** @type {HTMLElement} */ (node)]));
    this.theme = new Theme(root, cast);
    /** @type {import("./view_types.js").State | null} the latest that Python has confirmed */
    this.state = null;
    /** @type {import("./view_types.js").View | null} that state's view, or a drag's preview */
    this.view = null;
    /** @type {string | null} */
    this.picked = null;
    /** @type {Record<string, string>} */
    this.partners = Object.create(null);
    /** @type {{act: () => void, needsIdle: boolean}[]} */
    this.waiting = [];
    /** @type {(name: string, value: object) => void} */
    this.setState = () => {};
    this.deferred = "";
    this.trial = "null";
    this.framed = ""; // the graph and the kind of picture that the camera was fitted to
    this.showsData = true;
    this.isEdited = false;
    this.timer = 0;
    this.life = new AbortController();
    this.queue = new EditQueue(this);
    this.spots = new SpotBoard(this.part.spots, this);
    this.bars = new BarBoard(this.part.bars, this);
    this.result = new ResultPanel(this);
    listenToControls(this);
    Object.assign(bus, { sandbox: this });
  }

  /** @returns {import("./view_types.js").View["data"] | undefined} */
  get picture() {
    return (this.showsData && this.view?.data) || this.view?.graph;
  }

  get board() {
    return this.picture?.kind === "intervals" ? this.bars : this.spots;
  }

  /** @param {SandboxData} data */
  update({ state, line, above }) {
    const isFirst = !this.state;
    this.queue.line = line;
    this.root.style.setProperty("--above", `${above}px`);
    if (this.theme.refresh()) this.spots.paint();
    // While edits are on their way, the page's state waits for their answer.
    if (this.queue.edits.length) this.deferred = state;
    else this.adopt(JSON.parse(state));
    this.keepAddress();
    if (isFirst && this.state) this.queue.resume(this.state.mark);
  }

  /** Shows a state, unless a later one has overtaken it. @param {import("./view_types.js").State} state */
  adopt(state) {
    if (this.state && state.revision <= this.state.revision) return false;
    if (state.camera !== this.state?.camera) Object.assign(this, { picked: null, partners: Object.create(null), showsData: true, isEdited: false });
    this.state = state;
    setText(this.part.error, "");
    if (state.view) this.show(state.view);
    if (this.picked !== null) this.pick(state.view?.names.includes(this.picked) ? this.picked : null);
    return true;
  }

  // A run of the page that began before the last edit has just written an older address.
  keepAddress() {
    if (!this.state || !this.root.isConnected) return;
    Object.assign(bus, { query: this.state.query });
    writeAddress();
  }

  /** @param {import("./view_types.js").View} view */
  show(view) {
    this.view = view;
    const { part, root } = this;
    const picture = this.showsData && view.data ? view.data : view.graph;
    const framed = `${this.state?.camera} ${picture.kind}`;
    const isFresh = framed !== this.framed;
    this.framed = framed;
    part.bars.hidden = picture.kind !== "intervals";
    part.spots.hidden = part.zoom.hidden = !part.bars.hidden;
    part.pictures.hidden = !view.data;
    press(part.pictures, this.showsData ? 0 : 1);
    assign(root, {
      "data-picture": picture.kind,
      "data-origin": view.data?.kind ?? "",
      "data-verdict": view.verdict.kind,
      "data-vertices": view.names.length,
      "data-edges": view.graph.lines.length,
      "data-tau": JSON.stringify(view.run?.tau.map((v) => view.names[v]) ?? null),
    });
    /** @type {ShadowRoot} */ (root.getRootNode()).host?.closest(".st-key-bench")?.setAttribute("data-verdict", view.verdict.kind);
    setText(part.change, view.change.sentence);
    this.showHint();
    if (picture.kind === "intervals") this.bars.show(picture, isFresh);
    else this.spots.show(picture, isFresh);
    this.result.show(view);
    this.showProgress();
  }

  showHint() {
    const { picked, root } = this;
    const situation = `${this.picture?.kind}${picked === null ? "" : " picked"}`;
    for (const hint of this.part.hint.querySelectorAll("p")) hint.hidden = hint.dataset.when !== situation;
    for (const node of this.part.hint.querySelectorAll("bdi")) setText(node, picked ?? "");
    root.classList.toggle("has-pick", picked !== null);
    this.part.outcomes.hidden = !Object.keys(this.partners).length;
  }

  showProgress() {
    assign(this.root, { "aria-busy": this.queue.edits.length > 0 });
    bus.dispatchEvent(new Event("sandbox"));
  }

  /** @param {string | null} name */
  pick(name) {
    this.picked = name;
    this.partners = Object.create(null);
    if (this.trial === "null") this.queue.forget();
    if (name !== null && this.picture?.kind === "graph") this.queue.wonder({ picked: name });
    if (name === null && this.queue.edits.length) this.showLater();
    else this.showPick();
  }

  showPick() {
    this.showHint();
    if (this.board === this.bars) this.bars.paint();
    else this.spots.paint(false);
  }

  /** @param {SandboxEdit} edit */
  edit(edit) {
    clearTimeout(this.timer);
    this.isEdited = true;
    const ready = this.queue.readyView(edit);
    this.queue.push(edit);
    if (ready) {
      Object.assign(this, { picked: null, partners: Object.create(null) });
      this.show(ready);
    } else {
      this.showLater();
    }
    bus.dispatchEvent(new Event("sandbox"));
  }

  // An answer usually comes at once, and a frame that showed the wait would only hold it up.
  showLater() {
    setTimeout(() => {
      if (!this.queue.edits.length || !this.root.isConnected) return;
      this.showPick();
      this.showProgress();
    }, PROMPT_ANSWER_MS);
  }

  /** Whether New, Undo or Redo can be pressed. With edits on their way, only Python can tell. @param {string} edit */
  can(edit) {
    return edit === "new" || this.queue.edits.length > 0 || Boolean(edit === "undo" ? this.state?.canUndo : this.state?.canRedo);
  }

  /** @param {string} edit "new", "undo" or "redo" */
  travel(edit) {
    this.inTurn(() => this.edit({ edit }));
  }

  /** Acts now, unless a vertex that the action may mean is yet to appear. @param {() => void} act */
  inTurn(act, needsIdle = false) {
    this.waiting.push({ act, needsIdle });
    this.catchUp();
  }

  /** Acts once Python has all the edits so far. @param {() => void} act */
  whenIdle(act) {
    this.inTurn(act, true);
  }

  catchUp() {
    const { waiting, queue } = this;
    while (waiting.length && !queue.edits.some(({ edit }) => waiting[0].needsIdle || edit === "add" || edit === "new")) waiting.shift()?.act();
  }

  /** Shows what a drag would give if it ended here. @param {SandboxEdit | null} edit null if it would change nothing */
  attempt(edit) {
    if (this.trial === JSON.stringify(edit) || !this.view?.isLive) return;
    this.trial = JSON.stringify(edit);
    if (edit) return this.queue.wonder({ trial: edit });
    this.drop(null);
  }

  /** Ends a drag, as one edit. @param {SandboxEdit | null} edit */
  drop(edit) {
    this.trial = "null";
    this.queue.forget();
    if (edit) this.inTurn(() => this.edit(edit));
    else if (this.state?.view) this.show(this.state.view);
  }

  /** @param {SandboxReply} reply */
  previewed({ view, partners }) {
    if (view) this.show(view);
    if (!partners) return;
    this.partners = Object.assign(Object.create(null), partners);
    this.showPick();
    const { picked } = this;
    if (picked !== null) this.queue.foresee(Object.keys(partners).map((other) => [picked, other]));
  }

  /** @param {SandboxReply} reply @param {SandboxEdit[]} edits */
  committed({ state, error }, edits) {
    const verdict = this.state?.view?.verdict.kind;
    if (!(state && this.adopt(state)) && this.state?.view) this.show(this.state.view);
    if (this.deferred && !this.queue.edits.length) {
      this.adopt(JSON.parse(this.deferred));
      this.deferred = "";
    }
    setText(this.part.error, error ? `That change was not made. ${error}` : "");
    if (edits.some(({ edit }) => edit === "order") && !error) this.part.typing.hidden = true;
    this.keepAddress();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.rerun(), verdict === state?.view?.verdict.kind ? RERUN_REST_MS : RERUN_REST_MS / 4);
    this.catchUp();
  }

  // Brings the title, the links and the repair buttons up to date.
  rerun() {
    this.timer = 0;
    if (this.root.isConnected && !isChangingPage()) this.setState("call", { time: Date.now() });
  }

  /** @param {number} tick */
  walkTo(tick) {
    clearTimeout(this.timer);
    if (!this.queue.edits.length) this.setState("call", { tick, time: Date.now() });
  }

  destroy() {
    clearTimeout(this.timer);
    this.life.abort();
    if (bus.sandbox === this) Object.assign(bus, { sandbox: undefined });
  }
}

/** @param {{data: SandboxData, parentElement: HTMLElement, setStateValue: Sandbox["setState"]}} component */
export default function ({ data, parentElement, setStateValue }) {
  const root = /** @type {HTMLElement} */ (parentElement.querySelector(".sandbox"));
  const [sandbox, cleanUp] = lasting(parentElement, () => new Sandbox(root, data.cast));
  sandbox.setState = setStateValue;
  sandbox.update(data);
  return cleanUp;
}
