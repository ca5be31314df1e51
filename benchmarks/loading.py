"""From an upload to the first picture, and on to the player. Then a class of 30 real tabs."""

import math
import tempfile
import time
from collections.abc import Callable
from itertools import count
from pathlib import Path
from statistics import median

import networkx as nx
from playwright.sync_api import Browser, Page

import cclex
from benchmarks.browser import (
    app_and_browser,
    dimacs,
    new_tab,
    painted,
    ready_to_upload,
    show_upload_field,
    upload,
)
from benchmarks.measure import duration, heading, line
from benchmarks.memory import largest, tangled
from benchmarks.shapes import band, shuffled
from tests.support import driving

CLASS = 30
UPLOADS = 12
SEEDS = count()


def first_pictures(browser: Browser, url: str, seed: int) -> tuple[float, float]:
    mixed = shuffled(band(2_000, seed, width=62))
    graph = nx.relabel_nodes(mixed, {v: i for i, v in enumerate(mixed)})
    tab = ready_to_upload(browser, url)
    start = time.perf_counter()
    upload(tab, graph)
    drawn = time.perf_counter()
    driving.button(tab, "Walk through it").click()
    tab.locator("[data-step]").wait_for()
    painted(tab)
    playing = time.perf_counter()
    tab.close()
    return drawn - start, playing - drawn


def full_class(browser: Browser, url: str) -> int:
    """How many of the tabs end at their own graph's tau with no error. They are left open."""
    graphs = [nx.relabel_nodes(band(60, k), f"{k}.{{}}".format) for k in range(CLASS)]
    tabs = [new_tab(browser, url + driving.linked(graph)) for graph in graphs]
    for tab in tabs:
        driving.button(tab, "Last step").click()
    return sum(
        driving.strip(tab) == cclex.lexdfs(graph) and not tab.get_by_test_id("stException").count()
        for tab, graph in zip(tabs, graphs, strict=True)
    )


def uploads_while(tab: Page, busy: Callable[[], bool], most: float = UPLOADS) -> list[float]:
    """The time of each upload that a student begins while another tab is `busy`."""
    times: list[float] = []
    while len(times) < most and busy():
        graph = band(1_000, next(SEEDS), width=62)
        if tab.locator(f'[data-edges="{graph.number_of_edges()}"]').count():
            continue
        show_upload_field(tab)
        start = time.perf_counter()
        upload(tab, graph)
        times.append(time.perf_counter() - start)
    return times


def spread(times: list[float]) -> str:
    return f"{duration(median(times))}, at worst {duration(max(times))}"


def beside_the_worst(browser: Browser, url: str) -> None:
    """The largest file that the app takes has a witness of all its vertices. No action is slower
    than keeping a maximal subgraph of a random graph.
    """
    student, other = ready_to_upload(browser, url), ready_to_upload(browser, url)
    usual = uploads_while(student, lambda: True)
    line("Among them, an upload of 1,000 vertices", spread(usual))

    def report(what: str, busy: Callable[[], bool], most: float = UPLOADS) -> None:
        times = uploads_while(student, busy, most)
        ratio = median(times) / median(usual)
        line(f"The same while another tab {what}", f"{spread(times)}: {ratio:.1f} times the usual")

    # From disk: Playwright would keep both cores busy in handing so many bytes to the page.
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "largest.col")).write_bytes(dimacs(largest()))
        show_upload_field(other)
        other.locator("input[type=file]").set_input_files(path)
        witness = other.get_by_text("form a forbidden subgraph")
        report("takes the largest “no”", lambda: not witness.count(), most=math.inf)
    upload(other, tangled())
    driving.button(other, "Keep a connected core").click()
    other.get_by_text("vertices tried").wait_for()
    report("keeps a maximal subgraph", driving.button(other, "Cancel").is_visible)


if __name__ == "__main__":
    heading("What", "Result")
    with app_and_browser() as (url, browser):
        uploads, players = zip(*(first_pictures(browser, url, k) for k in range(5)), strict=True)
        size = f"2,000 vertices and {band(2_000, width=62).number_of_edges():,} edges"
        line(f"From an upload of {size} to its picture", duration(median(uploads)))
        line("From there to the player’s first step", duration(median(players)))
        line("Tabs that reach their own τ on one server", f"{full_class(browser, url)} of {CLASS}")
        beside_the_worst(browser, url)
