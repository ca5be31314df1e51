// Asks Python a question, on the route in wire.py.
import { bus } from "./bus.js";

const RETRY_MS = 1000;
const FAILURES_OF_A_BLOCK = 4;

// Null if no answer came, and then only after a pause, so that the caller may simply ask again.
// A server that has lost the session answers once `rerun` has made it run the page.
export async function ask(line, question, rerun = () => {}) {
  if (bus.isWireBlocked && bus.relay) return bus.relay.ask({ ...question, ...line });
  let isLost = false;
  try {
    const reply = await fetch("_cclex", { method: "POST", body: JSON.stringify({ ...question, ...line }) });
    if (reply.ok) {
      const answer = await reply.json();
      bus.wireFailures = 0;
      return answer;
    }
    if ((isLost = reply.status === 410)) rerun();
  } catch {
    // The server is out of reach.
  }
  const isServerUp = !isLost && (await fetch("_stcore/health").then(({ ok }) => ok, () => false));
  bus.wireFailures = isServerUp ? (bus.wireFailures ?? 0) + 1 : 0;
  bus.isWireBlocked = bus.wireFailures >= FAILURES_OF_A_BLOCK;
  if (isServerUp && bus.wireFailures <= FAILURES_OF_A_BLOCK) return null;
  return new Promise((resolve) => setTimeout(resolve, RETRY_MS, null));
}
