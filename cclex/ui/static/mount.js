// Puts the player in a Streamlit component.
import { Player } from "../../player/static/player.js";
import { bus, lasting } from "./bus.js";

class Mount {
  constructor(parent) {
    this.parent = parent;
  }

  update({ slot, film, link, seeks, opening, options }) {
    this.player?.root.style.setProperty("--above", `${options.above}px`);
    if (film === this.film) return this.player.refreshTheme();
    this.destroy();
    const root = this.parent.querySelector("template").content.firstElementChild.cloneNode(true);
    root.style.setProperty("--above", `${options.above}px`);
    this.parent.append(root);
    // Python hears of the cursor after a pause, so the browser's own memory of it is fresher.
    const kept = bus.cursors.get(slot);
    const { manifest, chunks } = JSON.parse(opening);
    const same = kept && seeks <= kept.seeks && (kept.film === film || (link && kept.link === link));
    const player = new Player(root, manifest, { ...options, ...(same && kept), chunks });
    const remember = () => bus.cursors.set(slot, { film, link, seeks, level: player.level, tick: player.tick });
    remember();
    player.addEventListener("cursor", () => {
      remember();
      bus.dispatchEvent(new Event("cursor"));
    });
    player.addEventListener("vertex", ({ detail }) => bus.dispatchEvent(new CustomEvent("vertex", { detail })));
    // The control that chose this film would keep the arrow keys to itself.
    if (this.film && document.activeElement.matches("[role=radio], [role=combobox], input[type=number]")) {
      player.part.forward.focus({ preventScroll: true });
    }
    Object.assign(this, { film, player });
    Object.assign(bus, { film, player }).dispatchEvent(new Event("player"));
  }

  destroy() {
    if (bus.player === this.player) bus.player = bus.film = null;
    this.player?.destroy();
    this.player?.root.remove();
  }
}

export default function ({ data, parentElement }) {
  const [mount, cleanUp] = lasting(parentElement, () => new Mount(parentElement));
  mount.update(data);
  return cleanUp;
}
