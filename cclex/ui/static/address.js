// @ts-check
// Keeps the address bar true. Streamlit would add an entry to the history with each change.
import { bus, writeAddress } from "./bus.js";
import { Heartbeat } from "./heartbeat.js";
import { notePageDrawn, watchPageLinks } from "./page_change.js";

/**
 * @param {object} component
 * @param {import("./heartbeat.js").Address} component.data
 * @param {(name: string, value: object) => void} component.setStateValue
 */
export default function ({ data, setStateValue }) {
  if (!bus.heartbeat) watchPageLinks();
  /** @type {Heartbeat} */
  const heartbeat = (bus.heartbeat ??= new Heartbeat(data));
  heartbeat.call = (value) => setStateValue("call", value);
  // A server that has lost the session starts anew from the address that Streamlit last knew.
  if (bus.session && ![data.session, data.resumes].includes(bus.session)) return heartbeat.resume();
  if (bus.page !== data.page) Object.assign(bus, { path: location.pathname.replace(/\/$/, "") });
  Object.assign(bus, { page: data.page, session: data.session, query: data.query });
  notePageDrawn(data.page);
  writeAddress();
  heartbeat.follow(data);
}
