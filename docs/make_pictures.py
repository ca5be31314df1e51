"""Makes the README's animation and the manual's pictures. Run `python -m docs.make_pictures`."""

import io
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import networkx as nx
from PIL import Image
from playwright.sync_api import Page, expect

from benchmarks.browser import app_and_browser
from cclex.engine.events import Split
from cclex.graph.samples import samples
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support import driving

DOCS = Path(__file__).parent
IMAGES = DOCS / "images"
_SETTLE_MS = 1_500  # for the marks to glide to their places, and the rest of the page to follow
_GLIDE_MS, _GLIDE_FRAMES = 260, 6
_ANIMATION_WIDTH = 1024

# Screenshots are too slow to catch a glide, so the page's animations are stopped and wound by hand.
_WIND = """(root, ms) => root.getAnimations({subtree: true}).forEach((each) => {
    each.pause();
    each.currentTime = ms;
})"""


class Animation:
    def __init__(self, tab: Page) -> None:
        self.tab = tab
        self.frames: list[Image.Image] = []
        self.durations: list[int] = []

    def add(self, ms: int) -> None:
        frame = Image.open(io.BytesIO(self.tab.screenshot())).convert("RGB")
        height = frame.height * _ANIMATION_WIDTH // frame.width
        self.frames.append(frame.resize((_ANIMATION_WIDTH, height), Image.Resampling.LANCZOS))
        self.durations.append(ms)

    def hold(self, ms: int) -> None:
        self.tab.wait_for_timeout(_SETTLE_MS)
        self.add(ms)

    def step_forward(self, hold_ms: int) -> None:
        root = driving.player(self.tab)
        self.tab.keyboard.press("ArrowRight")
        for k in range(1, _GLIDE_FRAMES + 1):
            root.evaluate(_WIND, _GLIDE_MS * k // _GLIDE_FRAMES)
            self.add(hold_ms if k == _GLIDE_FRAMES else 80)

    def save(self, path: Path) -> None:
        first, *rest = (frame.quantize(128, dither=Image.Dither.NONE) for frame in self.frames)
        first.save(path, save_all=True, append_images=rest, duration=self.durations, loop=0)


def _before_the_split_by_g(steps: int) -> str:
    """The address of the paper's run, some steps before pivot g splits (d, e, f)."""
    film = Walkthrough(samples()["figure-2"])
    g = film.doc.names.index("g")
    tick = next(t for t, e in enumerate(film.events, 1) if isinstance(e, Split) and e.pivot == g)
    return f"?detail=step&at={film.outline.levels['step'][film.index_at('step', tick) - steps]}"


def animation(tab: Page, url: str) -> None:
    film = Animation(tab)
    tab.goto(url + _before_the_split_by_g(2))
    driving.player(tab)
    film.hold(1_800)
    film.step_forward(1_500)
    film.step_forward(2_800)
    tab.goto(f"{url}graph")
    driving.sandbox_has(tab, 11, 16)
    film.hold(1_500)
    for name, ms in (("g", 1_500), ("h", 3_800)):
        driving.button(tab, name).click()
        film.hold(ms)
    film.save(IMAGES / "cclex.gif")


def _take(tab: Page, name: str) -> None:
    tab.mouse.move(0, 0)
    tab.wait_for_timeout(_SETTLE_MS)
    tab.screenshot(path=IMAGES / f"{name}.png")


def _block(page: str, language: str) -> str:
    """The first example of this language on a page of the manual."""
    text = (DOCS / page).read_text("utf-8")
    return str(re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)[0])


def _upload(tab: Page, url: str, name: str, data: bytes) -> None:
    tab.goto(f"{url}graph")
    driving.open_menu(tab, "Upload")
    driving.upload(tab, name, data)


def lecture(tab: Page, url: str) -> None:
    tab.goto(url + _before_the_split_by_g(0))
    driving.player(tab)
    tab.keyboard.press("f")
    _take(tab, "lecture")


def timetable(tab: Page, url: str) -> None:
    tab.goto(f"{url}applications?g={samples()['timetable'].link}&show=independent")
    driving.player(tab)
    tab.keyboard.press("End")
    _take(tab, "timetable")


def roles(tab: Page, url: str) -> None:
    _upload(tab, url, "meetings.csv", _block("timetables.md", "csv").encode())
    tab.get_by_test_id("stPopoverButton").filter(has_text="How it was read").click()
    expect(tab.get_by_role("combobox", name="Role of column 1")).to_be_visible()
    _take(tab, "roles")


def network(tab: Page, url: str) -> None:
    edges = "\n".join(nx.generate_edgelist(nx.karate_club_graph(), data=False))
    _upload(tab, url, "karate.txt", edges.encode())
    driving.button(tab, "See why not").click()
    driving.player(tab)
    _take(tab, "network")


def debugger(tab: Page, url: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "mine.py").write_text(_block("testing.md", "python"), "utf-8")
        command = [sys.executable, "-m", "cclex", "test", "--", sys.executable, "mine.py"]
        subprocess.run(command, cwd=folder, capture_output=True, check=False)
        _upload(tab, url, "counterexample.json", Path(folder, "counterexample.json").read_bytes())
    driving.player(tab)
    _take(tab, "debugger")


if __name__ == "__main__":
    with app_and_browser() as (address, browser):
        for make in (animation, lecture, timetable, roles, network, debugger):
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            make(page, address)
            page.close()
