"""A server of the app, and Chromium to use it with."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import networkx as nx
from playwright.sync_api import Browser, Page, expect, sync_playwright

from tests.support import driving
from tests.support.machine import launch_chromium, serving


@contextmanager
def app_and_browser() -> Iterator[tuple[str, Browser]]:
    expect.set_options(timeout=300_000)
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder) as url,
        sync_playwright() as driver,
    ):
        browser = launch_chromium(driver)
        yield url, browser
        browser.close()


def new_tab(browser: Browser, url: str) -> Page:
    tab = browser.new_page(viewport={"width": 1366, "height": 768})
    tab.set_default_timeout(300_000)
    tab.add_init_script(path=Path(__file__).with_name("stopwatch.js"))
    tab.goto(url)
    return tab


def ready_to_upload(browser: Browser, url: str) -> Page:
    tab = new_tab(browser, f"{url}graph")
    expect(tab.get_by_test_id("cclex-sandbox")).to_have_attribute("data-vertices", "11")
    show_upload_field(tab)
    return tab


def show_upload_field(tab: Page) -> None:
    """The menu that holds the field closes after each upload."""
    if not tab.locator("input[type=file]").count():
        driving.open_menu(tab, "Upload")


def dimacs(graph: nx.Graph[int]) -> bytes:
    lines = [f"p edge {len(graph)} {graph.number_of_edges()}"]
    return "\n".join(lines + [f"e {u + 1} {v + 1}" for u, v in graph.edges]).encode()


def upload(tab: Page, graph: nx.Graph[int]) -> None:
    """Returns once the graph is drawn."""
    show_upload_field(tab)
    driving.upload(tab, "graph.col", dimacs(graph))
    tab.locator(f'[data-edges="{graph.number_of_edges()}"]').wait_for()
    painted(tab)


def painted(tab: Page) -> None:
    tab.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
