"""From key press to paint, against a rerun that embeds pyvis's page again. Also far jumps."""

import random
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from benchmarks.browser import app_and_browser, new_tab, ready_to_upload, upload
from benchmarks.measure import heading, line
from benchmarks.shapes import band
from tests.support import driving
from tests.support.machine import ROOT, await_server, free_port

PRESSES = 20
PAUSE = 400  # ms between presses, as when someone talks over the steps


@contextmanager
def baseline_server() -> Iterator[str]:
    port, script = free_port(), Path(__file__).with_name("baseline.py")
    flags = [f"--server.port={port}", "--server.headless=true", "--logger.hideWelcomeMessage=true"]
    words = [sys.executable, "-m", "streamlit", "run", str(script), *flags]
    server = subprocess.Popen(words, cwd=ROOT, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        yield await_server(server, port)
    finally:
        server.terminate()


def lap(tab: Page, act: Callable[[], object]) -> float:
    tab.wait_for_timeout(PAUSE)
    tab.evaluate("stopwatch.arm()")
    act()
    return float(tab.evaluate("stopwatch.lap"))


def presses(tab: Page, count: int = PRESSES) -> list[float]:
    return [lap(tab, partial(tab.keyboard.press, "ArrowRight")) for _ in range(count)]


def baseline(browser: Browser, url: str, n: int) -> float:
    tab = new_tab(browser, f"{url}?n={n}")
    tab.wait_for_function("stopwatch.drawn")
    times = presses(tab)
    tab.close()
    return median(times)


def player(browser: Browser, url: str, n: int, width: int) -> tuple[float, float]:
    """A step, and a jump to a random step whose frames the browser has to fetch."""
    tab = ready_to_upload(browser, url)
    upload(tab, band(n, width=width))
    driving.go_to(tab, "Walkthrough")
    root, scrubber = driving.player(tab), driving.part(tab, "scrubber")
    root.evaluate("root => stopwatch.watch(root)")
    last, rng = int(root.get_attribute("data-last-step")), random.Random(0)
    places = [str(rng.randrange(last - 1)) for _ in range(PRESSES)]

    def jump(place: str) -> None:
        tab.evaluate("cclexBus.player.reel.chunks.clear()")
        scrubber.fill(place)

    steps = []
    for place in places:
        lap(tab, partial(scrubber.fill, place))
        steps += presses(tab, 1)
    jumps = [lap(tab, partial(jump, place)) for place in places]
    tab.close()
    return median(steps), median(jumps)


if __name__ == "__main__":
    heading("Vertices", "Baseline", "A step", "Ratio", "A jump that fetches", "In steps")
    with app_and_browser() as (url, browser), baseline_server() as other:
        for n, width in ((11, 30), (100, 30), (500, 30), (2_000, 62)):
            slow = baseline(browser, other, n) if n <= 500 else None
            step, jump = player(browser, url, n, width)
            theirs, ratio = (f"{slow:.0f} ms", f"{slow / step:.0f}") if slow else ("", "")
            line(f"{n:,}", theirs, f"{step:.0f} ms", ratio, f"{jump:.0f} ms", f"{jump / step:.1f}")
