// The player in a page of its own. Its chunks lie in the page, gzipped, and the step is in the hash.
import { Player } from "../../player/static/player.js";
import { recallInTab } from "../../player/static/tabmemory.js";

async function unpack(text) {
  const bytes = Uint8Array.from(atob(text), (sign) => sign.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const film = JSON.parse(document.getElementById("film").textContent);
const asked = new URLSearchParams(location.hash.slice(1));
const playerRoot = document.querySelector("template").content.firstElementChild.cloneNode(true);
const notesLine = document.querySelector("#notes");
notesLine.textContent = await unpack(film.notes);
const leaveRoomForNotes = () => notesLine.parentElement.style.setProperty("--notes", `${notesLine.offsetHeight}px`);
leaveRoomForNotes();
addEventListener("resize", leaveRoomForNotes);
document.querySelector("main").append(playerRoot);
const standalone = new Player(playerRoot, await unpack(film.manifest), {
  level: Object.hasOwn(film.chunks, asked.get("detail")) ? asked.get("detail") : film.level,
  tick: Number(asked.get("at") ?? film.tick) || 0,
});
if (film.view && !recallInTab(standalone.panels.viewer.memoryName)) standalone.panels.viewer.show(film.view);

let unpacking = false;
async function supply() {
  if (unpacking) return;
  unpacking = true;
  for (let want; (want = standalone.wanted(true)).length; ) {
    standalone.receive(await Promise.all(want.map(([level, k]) => unpack(film.chunks[level][k]))));
  }
  unpacking = false;
}

let noting;
standalone.addEventListener("cursor", () => {
  supply();
  // A notebook's frame has no address of its own: a hash would load the notebook's page into it.
  if (location.protocol === "about:") return;
  clearTimeout(noting);
  noting = setTimeout(() => location.replace(`#detail=${standalone.level}&at=${standalone.tick}`), 250);
});
supply();

function followTheme() {
  standalone.refreshTheme();
  document.documentElement.style.background = standalone.theme.paper;
}
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", followTheme);
followTheme();
