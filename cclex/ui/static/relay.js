// @ts-check
// Carries the wire's questions on Streamlit's own channel, where a proxy blocks the wire's route.
// Each question runs the page again, so they are sent one at a time.
import { bus, lasting } from "./bus.js";
import { isChangingPage } from "./page_change.js";

const RELAY_PATIENCE_MS = 8000;

/** @typedef {{id: string, json: string}} RelayedReply */
/** @typedef {(name: string, value: object) => void} SetState */

class Relay {
  constructor() {
    /** @type {Promise<unknown>} */
    this.last = Promise.resolve();
    /** @type {{id: string, resolve: (answer: unknown) => void} | null} */
    this.waiting = null;
    /** @type {SetState} */
    this.setState = () => {};
  }

  /**
   * @param {object} question
   * @returns {Promise<unknown>} the answer, or null if none came
   */
  ask(question) {
    const send = async () => {
      while (isChangingPage()) await new Promise((resolve) => setTimeout(resolve, 50));
      if (bus.relay && bus.relay !== this) return bus.relay.ask(question);
      return new Promise((resolve) => {
        const id = `${performance.timeOrigin + performance.now()}`;
        this.waiting = { id, resolve };
        setTimeout(resolve, RELAY_PATIENCE_MS, null);
        this.setState("call", { id, question });
      });
    };
    this.last = this.last.then(send);
    return this.last;
  }

  destroy() {
    this.waiting?.resolve(null);
    if (bus.relay === this) Object.assign(bus, { relay: null });
  }
}

/**
 * @param {object} component
 * @param {{reply: RelayedReply | null}} component.data
 * @param {HTMLElement} component.parentElement
 * @param {SetState} component.setStateValue
 */
export default function ({ data: { reply }, parentElement, setStateValue }) {
  const [relay, cleanUp] = lasting(parentElement, () => new Relay());
  relay.setState = setStateValue;
  Object.assign(bus, { relay });
  if (reply && reply.id === relay.waiting?.id) relay.waiting.resolve(JSON.parse(reply.json));
  return cleanUp;
}
