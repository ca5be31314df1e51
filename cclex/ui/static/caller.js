// Calls from a component in a fragment, made so that they never swallow what the user does.
//
// Streamlit sends all changes made before its next timer as one message. If one is a fragment's,
// only that fragment runs, and a click or an upload beside it is lost. A call that crosses a change
// of page brings the old page back. So a call waits for a quiet moment, and is sent at once.

const AFTER_CLICK_MS = 400; // by then the server has said that it is running the page
const POLL_MS = 10;

const whenIdle = (action) => (window.requestIdleCallback?.(action, { timeout: 100 }) ?? setTimeout(action));

export class Caller {
  constructor(signal) {
    this.signal = signal;
    this.clicked = -Infinity;
    const note = (event) => {
      const ours = event.composedPath().some((node) => node.classList?.contains("cclex"));
      if (!ours) this.clicked = performance.now();
    };
    document.addEventListener("click", note, { capture: true, signal });
  }

  get busy() {
    const running = document.querySelector('[data-test-script-state="running"]');
    return running || performance.now() - this.clicked < AFTER_CLICK_MS;
  }

  // `message` is asked for at the moment of sending, and may be null. Of calls that wait, the last wins.
  call(setStateValue, message) {
    const waiting = this.send;
    this.send = () => {
      const value = message();
      if (value) setStateValue("call", value);
    };
    if (!waiting) this.attempt();
  }

  attempt() {
    whenIdle(() => {
      if (this.signal.aborted) return;
      if (this.busy) return setTimeout(() => this.attempt(), POLL_MS);
      const [send, timer] = [this.send, window.setTimeout];
      this.send = null;
      window.setTimeout = (action, delay) => (delay ? timer(action, delay) : queueMicrotask(action));
      try {
        send();
      } finally {
        window.setTimeout = timer;
      }
    });
  }
}
