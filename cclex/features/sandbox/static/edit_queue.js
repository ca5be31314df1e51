// @ts-check
// Sends edits to Python in order, and repeats them until they are answered. One question is in flight at a time.
import { keepInTab, recallInTab } from "../../../player/static/tabmemory.js";
import { bus } from "../../../ui/static/bus.js";
import { ask } from "../../../ui/static/wire.js";

/** @typedef {import("./view_types.js").Edit} Edit */
/** @typedef {import("./view_types.js").Reply} Reply */

export class EditQueue {
  /** @param {import("./sandbox.js").Sandbox} sandbox */
  constructor(sandbox) {
    this.sandbox = sandbox;
    /** @type {Edit[]} */
    this.edits = [];
    /** @type {object | null} a question that changes nothing, and that any later one replaces */
    this.wanted = null;
    /** @type {string[][]} the pairs whose edge the next click may change, and that are yet to be previewed */
    this.foreseen = [];
    /** @type {Map<string, Reply["view"]>} the previews of such pairs */
    this.ready = new Map();
    this.turn = 0; // a reply to such a question is dropped if this has changed since it was asked
    this.isAsking = false;
    this.line = {};
  }

  /** Sends again what a reload has cut off, unless the graph already has it. @param {string} mark */
  resume(mark) {
    const kept = /** @type {{mark: string, edits: Edit[]} | undefined} */ (recallInTab("unsent edits"));
    keepInTab("unsent edits", undefined);
    if (kept?.mark === mark) kept.edits.forEach((edit) => this.push(edit));
  }

  /** @param {Edit} edit */
  push(edit) {
    this.edits.push({ id: `${Math.random()}`, ...edit });
    this.forget();
    this.remember();
    this.pump();
  }

  /** @param {object} question */
  wonder(question) {
    this.wanted = question;
    this.pump();
  }

  /** Fetches in idle moments what each of these changes of an edge would give. @param {string[][]} pairs */
  foresee(pairs) {
    this.foreseen = bus.isWireBlocked ? [] : pairs;
    this.pump();
  }

  /** @param {Edit} edit */
  readyView({ edit, names }) {
    return edit === "edge" ? this.ready.get(JSON.stringify(names)) : undefined;
  }

  forget() {
    this.foreseen = [];
    this.ready.clear();
    this.wanted = null;
    this.turn++;
  }

  remember() {
    keepInTab("unsent edits", { mark: this.sandbox.state?.mark, edits: this.edits });
  }

  async pump() {
    if (this.isAsking) return;
    this.isAsking = true;
    try {
      while (this.edits.length || this.wanted || this.foreseen.length) {
        await (this.edits.length ? this.commit() : this.wanted ? this.inquire() : this.lookAhead());
      }
    } finally {
      this.isAsking = false;
    }
  }

  async commit() {
    const edits = [...this.edits];
    /** @type {Reply | null} */
    const reply = await ask(this.line, { edits, on: this.sandbox.state?.mark }, () => this.sandbox.rerun());
    if (!reply && this.sandbox.root.isConnected) return;
    this.edits.splice(0, edits.length);
    if (reply) this.sandbox.committed(reply, edits);
    this.remember();
  }

  async lookAhead() {
    const [names, { turn }] = [this.foreseen.shift(), this];
    /** @type {Reply | null} */
    const reply = await ask(this.line, { trial: { edit: "edge", names } });
    if (turn !== this.turn) return;
    if (reply && this.sandbox.root.isConnected) this.ready.set(JSON.stringify(names), reply.view);
    else this.foreseen = [];
  }

  async inquire() {
    const { wanted, turn } = this;
    this.wanted = null;
    /** @type {Reply | null} */
    const reply = await ask(this.line, wanted);
    if (turn !== this.turn || !this.sandbox.root.isConnected) return;
    if (reply) this.sandbox.previewed(reply);
    else this.wanted ??= wanted;
  }
}
