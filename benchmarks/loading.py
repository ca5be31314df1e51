"""From an upload to the first picture, and on to the player. Then a class of 30 real tabs."""

import time
from statistics import median

import networkx as nx
from playwright.sync_api import Browser

import cclex
from benchmarks.browser import app_and_browser, new_tab, painted, ready_to_upload, upload
from benchmarks.measure import duration, heading, line
from benchmarks.shapes import band, shuffled
from tests.support import driving

CLASS = 30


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
    """How many of the tabs, all open at once, end at their own graph's tau with no error."""
    graphs = [nx.relabel_nodes(band(60, k), f"{k}.{{}}".format) for k in range(CLASS)]
    tabs = [new_tab(browser, url + driving.linked(graph)) for graph in graphs]
    for tab in tabs:
        driving.button(tab, "Last step").click()
    return sum(
        driving.strip(tab) == cclex.lexdfs(graph) and not tab.get_by_test_id("stException").count()
        for tab, graph in zip(tabs, graphs, strict=True)
    )


if __name__ == "__main__":
    heading("What", "Result")
    with app_and_browser() as (url, browser):
        uploads, players = zip(*(first_pictures(browser, url, k) for k in range(5)), strict=True)
        size = f"2,000 vertices and {band(2_000, width=62).number_of_edges():,} edges"
        line(f"From an upload of {size} to its picture", duration(median(uploads)))
        line("From there to the player’s first step", duration(median(players)))
        line("Tabs that reach their own τ on one server", f"{full_class(browser, url)} of {CLASS}")
