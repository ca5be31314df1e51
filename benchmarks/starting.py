"""The time from the command to the first picture, and that of a change of page."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.measure import duration, heading, line
from tests.support.machine import ROOT, await_server, free_port, launch_chromium

ROUNDS = 5
CHANGES = 3  # to each page and back, in a round
READING = 2_000  # milliseconds for which the first picture is looked at

_HERE = Path(__file__).parent
_EMPTY = (
    *("streamlit", "run", str(_HERE / "empty_page.py"), "--server.headless=true"),
    *("--server.address=127.0.0.1", "--server.fileWatcherType=none"),
    *("--browser.gatherUsageStats=false", "--server.port"),
)
_CCLEX = ("cclex", "app", "--no-browser", "--port")
_TEXT = "[data-testid=stText]"
_PLAYER = "[data-testid=cclex-player][aria-busy=false]"
_SANDBOX = '[data-testid=cclex-sandbox][data-vertices="11"]'


@contextmanager
def started(
    browser: Browser, words: Sequence[str], picture: str, folder: str
) -> Iterator[tuple[Page, float]]:
    """A tab with an empty cache on a new server, and the seconds until `picture` was painted."""
    tab = browser.new_page(viewport={"width": 1366, "height": 768})
    tab.add_init_script(path=_HERE / "page_stopwatch.js")
    # An installed package has its bytecode. The first round, which is not counted, writes it.
    env = os.environ | {"PYTHONPYCACHEPREFIX": folder, "PYTHONPATH": str(ROOT)}
    env.pop("PYTHONDONTWRITEBYTECODE", None)
    port, began = free_port(), time.perf_counter()
    command = [sys.executable, "-m", *words, str(port)]
    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, cwd=folder, env=env, stdout=quiet, stderr=quiet) as server:
        try:
            tab.goto(await_server(server, port), wait_until="commit")
            tab.evaluate("picture => whenPainted(picture)", picture)
            yield tab, time.perf_counter() - began
        finally:
            tab.close()
            server.terminate()


def change(tab: Page, link: str, picture: str) -> float:
    """The seconds from a click on a link of the navigation until `picture` is painted."""
    tab.wait_for_selector(link)
    tab.wait_for_timeout(400)
    return float(tab.evaluate("both => timeClick(...both)", [link, picture])) / 1000


def one_round(browser: Browser, folder: str) -> list[float]:
    with started(browser, _EMPTY, _TEXT, folder) as (_, empty):
        pass
    with started(browser, _CCLEX, _PLAYER, folder) as (tab, first_picture):
        tab.wait_for_timeout(READING)
        there, back = [], []
        for _turn in range(CHANGES):
            there.append(change(tab, '.st-key-nav a[href*="graph"]', _SANDBOX))
            back.append(change(tab, ".st-key-nav a", _PLAYER))
    return [empty, first_picture, median(back), median(there[1:]), there[0]]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as driver:
        browser = launch_chromium(driver)
        rounds = [one_round(browser, folder) for _ in range(1 + ROUNDS)][1:]
        browser.close()
    empty, first_picture, back, there, first_there = map(median, zip(*rounds, strict=True))
    heading("What", "Time", "Against", "Its time", "Ratio")
    for what, seconds, against, its_seconds in (
        ("From the command to the first picture", first_picture, "an empty page", empty),
        ("A change to the Graph page", there, "one to the walkthrough", back),
        ("The first such change on a server", first_there, "one to the walkthrough", back),
    ):
        line(
            what, duration(seconds), against, duration(its_seconds), f"{seconds / its_seconds:.2f}"
        )
    print(f"\nLoad average: {os.getloadavg()[0]:.1f}")


if __name__ == "__main__":
    main()
