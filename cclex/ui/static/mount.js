// Puts the player in a Streamlit component.
import { Player } from "../../player/static/player.js";
import { bus, lasting } from "./bus.js";
import { lookOf } from "./handover.js";
import { WhatIf } from "./whatif.js";

class Mount {
  constructor(parent) {
    this.parent = parent;
  }

  update(data, call) {
    const { film, seeks, options, whatIf } = data;
    this.call = call;
    this.player?.root.style.setProperty("--above", `${options.above}px`);
    const isEdit = Boolean(whatIf && this.whatIf && (whatIf.open || this.whatIf.pending.length));
    if (film === this.film && !(isEdit && seeks !== this.seeks)) this.player.refreshTheme();
    else this.start(data, isEdit);
    if (!whatIf) return;
    this.whatIf ??= new WhatIf(whatIf, call);
    this.whatIf.call = call;
    if (this.whatIf.player !== this.player) this.whatIf.attach(this.player, film);
    this.whatIf.update(whatIf);
  }

  start({ slot, film, link, seeks, opening, options }, isEdit) {
    const look = isEdit && lookOf(this.player);
    let root = this.parent.querySelector("template").content.firstElementChild.cloneNode(true);
    if (isEdit) {
      const parts = root.children;
      root = this.player.root;
      this.player.destroy();
      for (const old of [...root.children]) if (old !== this.whatIf.bar) old.remove();
      root.prepend(...parts);
    } else {
      this.destroy();
      root.style.setProperty("--above", `${options.above}px`);
      this.parent.append(root);
    }
    // Python hears of the cursor after a pause, so the browser's own memory of it is fresher.
    const kept = bus.cursors.get(slot);
    const { manifest, chunks } = JSON.parse(opening);
    const same = kept && seeks <= kept.seeks && (kept.film === film || (link && kept.link === link));
    const player = new Player(root, manifest, { ...options, ...(same && kept), chunks });
    if (look) look(player);
    const remember = () => bus.cursors.set(slot, { film, link, seeks, level: player.level, tick: player.tick });
    remember();
    player.addEventListener("cursor", () => {
      remember();
      bus.dispatchEvent(new Event("cursor"));
    });
    player.addEventListener("vertex", ({ detail }) => bus.dispatchEvent(new CustomEvent("vertex", { detail })));
    for (const way of ["ownGraph", "course"]) {
      player.part[way].addEventListener("click", () => this.call({ way, time: Date.now() }));
    }
    // The control that chose this film would keep the arrow keys to itself.
    if (this.film && document.activeElement.matches("[role=radio], [role=combobox], input[type=number]")) {
      player.part.forward.focus({ preventScroll: true });
    }
    Object.assign(this, { film, seeks, player });
    Object.assign(bus, { film, player }).dispatchEvent(new Event("player"));
  }

  destroy() {
    if (bus.player === this.player) bus.player = bus.film = null;
    this.whatIf?.destroy();
    this.whatIf = null;
    this.player?.destroy();
    this.player?.root.remove();
  }
}

export default function ({ data, parentElement, setStateValue }) {
  const [mount, cleanUp] = lasting(parentElement, () => new Mount(parentElement));
  mount.update(data, (value) => setStateValue("call", value));
  return cleanUp;
}
