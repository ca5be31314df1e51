// What surrounds the frames: presenter mode, the panels that are shown, and the list of keys.
import { keyList } from "./keys.js";
import { keepInTab, recallInTab } from "./tabmemory.js";

export class Stage {
  constructor(player, hidden, beside, signal) {
    const { part, root } = (this.player = player);
    root.classList.toggle("beside", beside);
    for (const box of part.panelMenu.querySelectorAll("input")) {
      const apply = () => (part[box.value].hidden = !box.checked);
      const missing = box.value === "graphPanel" && !player.manifest.views.length;
      // The pseudocode gives way to a tall view, unless the screen is wide enough for both.
      const crowded = box.value === "codePanel" && player.manifest.tall && !beside && !hidden.includes("tablePanel") && innerWidth < 1600;
      const memoryName = `${box.value} of ${player.manifest.title}${beside ? ", beside" : ""}`;
      box.checked = !missing && (recallInTab(memoryName) ?? (!crowded && !hidden.includes(box.value)));
      box.addEventListener("input", () => this.presenting || keepInTab(memoryName, box.checked));
      if (box.value === "codePanel") {
        // Pseudocode that is hidden only for lack of room stands in for a table that is still empty.
        this.crowdedOut = crowded && !hidden.includes(box.value) && (recallInTab(memoryName) ?? null) === null;
        part.codePanel.classList.toggle("stand-in", this.crowdedOut);
        box.addEventListener("input", () => part.codePanel.classList.toggle("stand-in", (this.crowdedOut = false)));
      }
      box.parentElement.hidden = missing;
      box.addEventListener("change", apply);
      apply();
    }
    // The narration grows to fit its text and then keeps that height, so the pictures stay put.
    const sizes = new ResizeObserver(() => {
      // A phone cannot spare the height of the opening step for the whole run.
      if (innerWidth < 700 && this.player.step === 0) return;
      if (!root.classList.contains("asking")) part.said.style.minHeight = `${part.said.getBoundingClientRect().height}px`;
    });
    sizes.observe(part.said, { box: "border-box" });
    signal.addEventListener("abort", () => sizes.disconnect());
    addEventListener("resize", () => this.releaseNarration(), { signal });
    part.present.addEventListener("click", () => this.present());
    part.keys.addEventListener("click", () => this.showKeys());
    root.addEventListener("fullscreenchange", () => {
      if (!root.matches(":fullscreen")) this.present(false);
      else if (!this.presenting) document.exitFullscreen();
    }, { signal });
  }

  // If the browser refuses full screen, the player still covers the window.
  present(on = !this.presenting) {
    const { part, root } = this.player;
    if (on === Boolean(this.presenting)) return;
    this.presenting = on;
    root.classList.toggle("presenting", on);
    this.releaseNarration();
    this.swapPseudocode(on);
    part.present.setAttribute("aria-pressed", on);
    this.player.menus.pin(part.present, on);
    if (on) root.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  releaseNarration() {
    const { said, drive } = this.player.part;
    for (const row of [said, drive]) row.style.minHeight = "";
  }

  // A hall needs the pseudocode's room for the table. The menu brings it back.
  swapPseudocode(presenting) {
    const box = this.player.part.panelMenu.querySelector('[value="codePanel"]');
    if (presenting) this.hadPseudocode = box.checked;
    this.player.part.codePanel.classList.toggle("stand-in", this.crowdedOut || (presenting && box.checked));
    box.checked = !presenting && (this.hadPseudocode || box.checked);
    box.dispatchEvent(new Event("change"));
  }

  showKeys() {
    const { help, keyTable } = this.player.part;
    keyTable.replaceChildren(...keyList(this.player));
    if (help.open) help.close();
    else help.showModal();
  }
}
