"""The sandbox: from a click to its painted result, results a second in a drag, and the limit."""

import random
import time
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Locator

from benchmarks.browser import app_and_browser, ready_to_upload, upload
from benchmarks.measure import heading, line
from benchmarks.shapes import band
from benchmarks.stepping import PAUSE, Stepper, presses
from tests.support import driving

WIDTHS = {11: 12, 30: 14, 200: 30, 3_000: 80}
SMALL = 30  # vertices
ROUNDS, LARGE_ROUNDS, DRAG_SECONDS = 16, 4, 3


class Editor:
    """A tab with the band in its sandbox."""

    def __init__(self, browser: Browser, url: str, n: int) -> None:
        self.n, self.graph = n, band(n, width=WIDTHS[n])
        self.tab = ready_to_upload(browser, url)
        upload(self.tab, self.graph)
        self.tab.evaluate(Path(__file__).with_name("edit_stopwatch.js").read_text("utf-8"))
        self.root = self.tab.get_by_test_id("cclex-sandbox")
        self.sigma = self.root.locator("[data-part=sigma]")

    def vertex(self, v: int) -> Locator:
        return self.root.get_by_role("button", name=str(v + 1), exact=True)

    def edit(self, rng: random.Random) -> float:
        """Changes a random edge of a small graph, or removes a vertex of a large one."""
        if self.n <= SMALL:
            first, last = map(self.vertex, rng.sample(range(self.n), 2))
        else:
            first, last = self.sigma.locator("button").first, driving.button(self.tab, "Remove")
        first.click()
        self.tab.wait_for_timeout(PAUSE)
        self.root.evaluate("root => editWatch.arm(root)")
        last.click()
        lap = float(self.tab.evaluate("editWatch.lap"))
        self.tab.wait_for_timeout(PAUSE)
        driving.button(self.tab, "Undo").click()
        driving.sandbox_has(self.tab, self.n, self.graph.number_of_edges())
        return lap

    def drag(self) -> float:
        """Results a second, while a vertex is dragged to and fro along σ."""
        boxes = [chip.bounding_box() for chip in self.sigma.locator("button").all()[:11]]
        places = [(box["x"] + 12, box["y"] + 12) for box in boxes if box]
        self.tab.mouse.move(*places[0])
        self.tab.mouse.down()
        self.tab.evaluate("editWatch.results = 0")
        start = time.perf_counter()
        while time.perf_counter() - start < DRAG_SECONDS:
            for place in places[1:] + places[-2:1:-1]:
                self.tab.mouse.move(*place)
        return float(self.tab.evaluate("editWatch.results")) / (time.perf_counter() - start)


if __name__ == "__main__":
    heading("Vertices", "Edges", "An edit", "In steps", "Results a second", "Longest frame")
    with app_and_browser() as (url, browser):
        player, rng = Stepper(browser, url, 11, 30).tab, random.Random(0)
        step = median(presses(player, 12))
        player.close()
        for n in WIDTHS:
            editor = Editor(browser, url, n)
            editor.tab.wait_for_timeout(3 * PAUSE)
            editor.sigma.evaluate("sigma => editWatch.follow(sigma)")
            edit = median(editor.edit(rng) for _ in range(ROUNDS if n <= SMALL else LARGE_ROUNDS))
            frame = editor.tab.evaluate("editWatch.longestFrame")
            rate = f"{results:.0f}" if (results := editor.drag()) else "on release"
            sizes = f"{n:,}", f"{editor.graph.number_of_edges():,}"
            line(*sizes, f"{edit:.0f} ms", f"{edit / step:.1f}", rate, f"{frame:.0f} ms")
            editor.tab.close()
        print(f"\nA step of the player took {step:.0f} ms.")
