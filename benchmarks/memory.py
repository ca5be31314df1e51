"""What one tab can cost a server, each case on a new one. Linux only."""

from __future__ import annotations

import os
import re
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import networkx as nx
from playwright.sync_api import Page

from benchmarks.browser import app_and_browser, dimacs, ready_to_upload, upload
from benchmarks.gallai import SPARSE, scrambled
from benchmarks.measure import heading, line
from benchmarks.shapes import band
from cclex.ui.page_list import Page as AppPage
from cclex.ui.worker_tasks import APP
from tests.support import driving


def largest() -> nx.Graph[int]:
    return scrambled(SPARSE["XF3"](APP.vertices))


def tangled() -> nx.Graph[int]:
    graph: nx.Graph[int] = nx.random_regular_graph(6, 3_000, seed=1)
    return graph


def children(pid: int, word: bytes) -> list[int]:
    lists = Path(f"/proc/{pid}/task").glob("*/children")
    found = [int(child) for listed in lists for child in listed.read_text().split()]
    return [child for child in found if word in Path(f"/proc/{child}/cmdline").read_bytes()]


def peak(pid: int) -> int:
    """Megabytes."""
    found = re.findall(r"VmHWM:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())
    return int(found[0]) * 1024 // 10**6 if found else 0


def measure(title: str, act: Callable[[Page], object]) -> None:
    with app_and_browser() as (url, browser):
        tab, [server] = ready_to_upload(browser, url), children(os.getpid(), b"--no-browser")
        before, workers, done = peak(server), [0], threading.Event()

        def watch() -> None:
            while not done.wait(0.02):
                with suppress(OSError):
                    workers.extend(map(peak, children(server, b"worker")))

        threading.Thread(target=watch, daemon=True).start()
        act(tab)
        done.set()
        line(title, f"{before} MB", f"{peak(server) - before} MB", f"{max(workers)} MB")


def sending(data: bytes, answer: str) -> Callable[[Page], None]:
    def act(tab: Page) -> None:
        driving.upload(tab, "graph", data)
        tab.get_by_text(answer).wait_for()

    return act


def every_page(tab: Page) -> None:
    for seed in range(6):  # enough to fill the undo history
        upload(tab, band(3_000, seed, width=79))
    for page in (other for other in AppPage if other is not AppPage.GRAPH):
        driving.go_to(tab, page)
        driving.to_end(tab)


def adding_edges(tab: Page) -> None:
    upload(tab, tangled())
    driving.button(tab, "Add edges until it is one").click()
    tab.get_by_text("edges that the app takes").wait_for()


if __name__ == "__main__":
    heading("One tab", "The server before", "It grows by", "A worker, meanwhile")
    measure("six graphs at the player’s limits, and every page", every_page)
    measure("the largest “no”", sending(dimacs(largest()), "form a forbidden subgraph"))
    measure("the largest “yes”", sending(dimacs(band(APP.vertices, width=19)), "Download τ"))
    clique = b"~?mw" + b"~" * (3_000 * 2_999 // 12)
    measure(
        "750 kB of graph6 with 4.5 million edges, refused",
        sending(clique, "applies only to the app"),
    )
    measure("adding too many edges, refused", adding_edges)
