// Fetches frames for the player, and tells Python where the cursor has come to rest.
import { bus, lasting, writeAddress } from "./bus.js";
import { ask } from "./wire.js";

const REST_MS = 250;

class Courier {
  constructor() {
    Object.assign(this, { life: new AbortController(), busy: new Set() });
    const { signal } = this.life;
    bus.addEventListener("player", () => this.meet(), { signal });
    bus.addEventListener("cursor", () => this.moved(), { signal });
    bus.addEventListener("vertex", ({ detail }) => this.data.clicks && this.rerun({ vertex: detail }), { signal });
    // Whatever is pressed beside the player should meet the present step.
    const pressed = (event) => this.resting && !event.composedPath().includes(this.player?.root) && this.rested();
    document.addEventListener("pointerdown", pressed, { capture: true, signal });
  }

  get player() {
    return bus.film === this.data?.film && !this.life.signal.aborted ? bus.player : null;
  }

  get view() {
    return this.player.panels.viewer.index ?? 0;
  }

  get query() {
    const { player, data } = this;
    if (!player || !data.cursorInUrl) return data.url;
    const cursor = "step" in data.url ? { step: player.tick } : { detail: player.level, at: player.tick };
    return { ...data.url, ...cursor };
  }

  update(data, setStateValue) {
    this.data = data;
    this.rerun = (more) => setStateValue("call", { ...more, time: Date.now() });
    bus.courier = this;
    this.meet();
  }

  meet() {
    this.player?.setJumps(this.data.jumps);
    this.place = null;
    this.moved();
  }

  moved() {
    const { player } = this;
    if (!player) return;
    const place = `${player.level}/${player.tick}/${this.view}`;
    if (place !== this.place) {
      this.place = place;
      clearTimeout(this.resting);
      this.resting = setTimeout(() => this.rested(), REST_MS);
    }
    this.supply();
  }

  // A frame that is needed now is asked for alone, and never waits behind those fetched ahead.
  async supply() {
    const { player, busy } = this;
    if (!player) return;
    const lane = player.root.ariaBusy === "true" ? "now" : "ahead";
    const [chunk] = player.wanted(Boolean(this.resting || bus.isWireBlocked));
    if (busy.has(lane) || !chunk) return;
    busy.add(lane);
    const reply = await this.ask({ want: lane === "now" ? [player.level, player.step, 1] : chunk });
    if (reply && player === this.player) player.receive(reply);
    // The frame is painted before more is asked for.
    await new Promise((resolve) => setTimeout(resolve, lane === "now" && player.root.ariaBusy !== "true" ? 30 : 0));
    busy.delete(lane);
    if (lane === "now" || !busy.has("now")) this.supply();
  }

  async rested() {
    this.resting = clearTimeout(this.resting);
    if (!this.player) return;
    writeAddress();
    this.supply();
    const { level, tick } = this.player;
    const { view } = this;
    const heard = await this.ask({});
    const { shared } = this.data;
    if (this.resting || !this.player) return;
    if (!heard) this.rested();
    else if (shared && (shared.level !== level || shared.tick !== tick || shared.view !== view)) this.rerun();
  }

  // Every question tells the cursor. They may overtake each other, so each has its time.
  ask(more) {
    const { level, tick, panels } = this.player;
    const sent = performance.timeOrigin + performance.now();
    const question = { film: this.data.film, level, tick, view: this.view, sent, scenes: panels.scenes, ...more };
    return ask(this.data.line, question, () => this.player && this.rerun());
  }

  destroy() {
    this.life.abort();
    clearTimeout(this.resting);
    if (bus.courier !== this) return;
    bus.courier = null;
    writeAddress();
  }
}

export default function ({ data, parentElement, setStateValue }) {
  const [courier, cleanUp] = lasting(parentElement, () => new Courier());
  courier.update(data, setStateValue);
  return cleanUp;
}
