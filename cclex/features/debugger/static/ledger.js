// A table whose rows are steps. A click moves the player there, and the table follows the player.
import { button, element, reveal, richText } from "../../../player/static/dom.js";
import { Theme } from "../../../player/static/theme.js";
import { bus, lasting } from "../../../ui/static/bus.js";
import { ask } from "../../../ui/static/wire.js";

class Ledger {
  constructor(parent) {
    this.root = parent.appendChild(element("div", { class: "cclex ledger" }));
    this.life = new AbortController();
    for (const name of ["cursor", "player"]) {
      bus.addEventListener(name, () => this.follow(), { signal: this.life.signal });
    }
    // In a tab that is not shown nothing can be scrolled, so it is done on being shown.
    this.resizes = new ResizeObserver(() => this.mark());
    this.resizes.observe(this.root);
  }

  // Turns to the page that holds `tick`. Of several turns the last wins.
  async ask(tick) {
    const { text, line } = this;
    const turn = (this.turn = {});
    const page = await ask(line, { tick });
    if (turn !== this.turn || text !== this.text || this.life.signal.aborted) return;
    if (page) {
      Object.assign(this.page, page);
      this.build();
    }
    this.settle();
  }

  update({ page, line }) {
    this.line = line;
    if (page !== this.text) {
      this.text = page;
      this.page = JSON.parse(page);
      this.build();
    }
    this.settle();
  }

  settle() {
    this.theme.refresh();
    // A page that was turned by hand stays until the player moves.
    if (this.turned) this.mark();
    else this.follow();
  }

  build() {
    const { cast, header, widths, rows, earlier, later, height, name } = this.page;
    const cell = (text) => element("td", {}, ...richText(text, cast));
    this.rows = rows.map(([tick, ...texts]) => {
      const step = tick === null ? "" : button(`${tick}`, () => {}, { "aria-label": `Go to step ${tick}` });
      const row = element("tr", { "data-tick": tick ?? "" }, element("td", {}, step), ...texts.map(cell));
      if (tick !== null) row.addEventListener("click", () => bus.player?.seek(tick));
      return row;
    });
    const turn = (tick, label) => {
      const go = () => this.ask(tick, (this.turned = true));
      return tick === null ? "" : button(label, go, { class: "turn" });
    };
    const table = element(
      "table",
      {},
      element("colgroup", {}, ...widths.map((width) => element("col", { style: `width:${width}%` }))),
      element("thead", {}, element("tr", {}, ...header.map((title) => element("th", {}, title)))),
      element("tbody", {}, ...this.rows),
    );
    this.box = element("div", { class: "table", style: `max-height:${height}` });
    this.box.append(turn(earlier, "Earlier rows"), table, turn(later, "Later rows"));
    this.root.dataset.testid = `cclex-${name}`;
    this.root.replaceChildren(this.box);
    this.theme = new Theme(this.root, cast);
  }

  follow() {
    const tick = bus.player?.tick;
    if (tick === undefined || !this.page) return;
    this.turned = false;
    this.mark();
    clearTimeout(this.waiting);
    const { earlier, later } = this.page;
    if ((earlier !== null && tick <= earlier) || (later !== null && tick >= later)) {
      this.waiting = setTimeout(() => this.ask(tick), 120);
    }
  }

  // Lights the row of the player's step, or else the last one before it.
  mark() {
    if (!this.page || !bus.player) return;
    const { tick } = bus.player;
    const { rows, later } = this.page;
    const k = later !== null && tick >= later ? -1 : rows.findLastIndex(([t]) => t !== null && t <= tick);
    this.lit?.removeAttribute("aria-current");
    this.lit = this.rows[k];
    this.lit?.setAttribute("aria-current", "step");
    if (this.lit) reveal(this.box, this.lit);
  }

  destroy() {
    this.life.abort();
    this.resizes.disconnect();
    clearTimeout(this.waiting);
  }
}

export default function ({ data, parentElement }) {
  const [ledger, cleanUp] = lasting(parentElement, () => new Ledger(parentElement));
  ledger.update(data);
  return cleanUp;
}
