// @ts-check
// Asks every few seconds whether the server is there, says so if it is not, and hands a server
// that has lost this page's session the address and the backup from which to make a new one.
import { element } from "../../player/static/dom.js";
import { bus, presentQuery, writeAddress } from "./bus.js";

/**
 * @typedef {object} Address what connection.py sends
 * @property {string} page
 * @property {string} session
 * @property {string} resumes the lost session whose place this one has taken
 * @property {Record<string, string>} query
 * @property {string} cookie the name of the cookie that tells this browser from others
 * @property {string} unreachable
 * @property {object} line
 */

const BEAT_MS = 2000;
const HURRIED_BEAT_MS = 250;
const PATIENCE_MS = 8000;
const SLEEP_MS = 60000; // after so long a pause, Streamlit may have dropped the session

/**
 * The cookie's value, or "" where cookies are blocked.
 * @param {string} name
 */
function browserCookie(name) {
  const read = () => document.cookie.match(new RegExp(`(?:^|; )${name}=(\\w+)`))?.[1] ?? "";
  try {
    if (!read()) document.cookie = `${name}=${crypto.getRandomValues(new Uint32Array(4)).join("x")}; path=/; SameSite=Lax`;
    return read();
  } catch {
    return "";
  }
}

/**
 * @param {string} url
 * @param {RequestInit} [options]
 */
const fetchInTime = (url, options) => fetch(url, { ...options, signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => null);

/**
 * The step at which the user left the player may reach the server after the next page was drawn.
 * @param {Record<string, string>} query
 */
function catchUpWithStep({ g, detail, at }) {
  if (bus.query?.g !== g || (bus.query.detail === detail && bus.query.at === at)) return;
  Object.assign(bus.query, { detail, at });
  writeAddress();
}

export class Heartbeat {
  /** @param {Address} address */
  constructor(address) {
    this.address = address;
    this.kept = { backup: "", version: "", unreachable: address.unreachable };
    /** @type {(value: object) => void} */
    this.call = () => {};
    this.banner = element("div", { class: "unreachable", role: "alert", "data-testid": "cclex-unreachable" });
    this.timer = 0;
    this.lastBeat = Date.now();
    this.isBeating = false;
  }

  /** @param {Address} address */
  follow(address) {
    if (address.session !== this.address.session) this.banner.remove();
    this.address = address;
    this.schedule(HURRIED_BEAT_MS);
  }

  /** @param {number} delay */
  schedule(delay) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.beat(), delay);
  }

  resume() {
    this.call({ session: this.address.session, query: presentQuery(), backup: this.kept.backup, time: Date.now() });
  }

  async beat() {
    if (this.isBeating) return;
    this.isBeating = true;
    const { line, cookie } = this.address;
    const body = JSON.stringify({ ...line, browser: browserCookie(cookie), version: this.kept.version });
    const reply = await fetchInTime("_cclex", { method: "POST", body });
    const news = reply?.ok && (await reply.json().catch(() => null));
    if (news) {
      this.kept = news;
      catchUpWithStep(news.query);
    }
    const isLost = reply?.status === 410 && line === this.address.line;
    // A proxy may block the route of a server that is well.
    const isUp = reply?.ok || reply?.status === 410 || Boolean((await fetchInTime("_stcore/health"))?.ok);
    const wasAway = this.banner.isConnected || (!document.hidden && Date.now() - this.lastBeat > SLEEP_MS);
    if (isLost || (isUp && wasAway)) this.resume();
    if (!isUp) this.showBanner();
    else if (!isLost) this.banner.remove();
    this.lastBeat = Date.now();
    this.isBeating = false;
    this.schedule(isLost ? 2 * HURRIED_BEAT_MS : isUp ? BEAT_MS : HURRIED_BEAT_MS);
  }

  showBanner() {
    if (this.banner.isConnected) return;
    this.banner.textContent = this.kept.unreachable;
    this.banner.popover = "manual"; // so that it is also seen over presenter mode
    document.body.append(this.banner);
    this.banner.showPopover();
  }
}
