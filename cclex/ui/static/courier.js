// Fetches chunks of frames for the player, and tells Python where the cursor has come to rest.
import { bus, lasting } from "./bus.js";

const REST_MS = 250;
const RETRY_MS = 4000; // a call is lost if the connection drops

class Courier {
  constructor() {
    this.life = new AbortController();
    const listen = (name, action) => bus.addEventListener(name, action, { signal: this.life.signal });
    listen("player", () => this.deliver());
    listen("cursor", () => this.moved());
    listen("vertex", ({ detail }) => this.data.clicks && this.call({ vertex: detail }));
  }

  get player() {
    return bus.film === this.data?.film ? bus.player : null;
  }

  update(data, setStateValue) {
    Object.assign(this, { data, setStateValue });
    this.deliver();
  }

  deliver() {
    const { player, data } = this;
    if (!player) return;
    if (data.id === this.pending || data.film !== this.film) this.pending = null;
    this.film = data.film;
    player.setJumps(data.jumps);
    player.receive(JSON.parse(data.chunks));
    this.moved();
  }

  // A frame that is needed now is asked for at once. Fetching ahead waits for the cursor to rest,
  // unless it is close to running out, so that it never stands in the way of a jump.
  moved() {
    const { player } = this;
    if (!player) return;
    const place = `${this.film}/${player.level}/${player.tick}`;
    if (place !== this.place) {
      this.place = place;
      clearTimeout(this.resting);
      this.resting = setTimeout(() => this.rested(), REST_MS);
    }
    if (this.pending) return;
    const want = player.wanted(Boolean(this.resting));
    if (want.length || (this.unreported && !this.resting)) this.call({ want });
  }

  rested() {
    const { player, data } = this;
    this.resting = null;
    if (player && data.link) {
      // Python writes the same URL. Being first keeps each step out of the browser's history.
      history.replaceState(history.state, "", `?g=${data.link}&detail=${player.level}&at=${player.tick}`);
    }
    this.unreported = true;
    this.moved();
  }

  call(message) {
    const { player } = this;
    if (!player) return;
    const cursor = this.resting ? {} : { level: player.level, tick: player.tick };
    this.unreported &&= Boolean(this.resting);
    this.pending = `${Date.now()}-${Math.random()}`;
    this.setStateValue("call", { id: this.pending, film: this.film, ...cursor, ...message });
    clearTimeout(this.retry);
    this.retry = setTimeout(() => {
      if (!this.pending) return;
      this.pending = null;
      this.unreported = true;
      this.moved();
    }, RETRY_MS);
  }

  destroy() {
    this.life.abort();
    clearTimeout(this.resting);
    clearTimeout(this.retry);
  }
}

export default function ({ data, parentElement, setStateValue }) {
  const [courier, cleanUp] = lasting(parentElement, () => new Courier());
  courier.update(data, setStateValue);
  return cleanUp;
}
