"""The player in a notebook: what a cell gives, and how that plays in JupyterLab."""

import json
import os
import secrets
import subprocess
import sys
import time
import urllib.request

import networkx as nx
import pytest
from playwright.sync_api import expect

import cclex
from tests.support.driving import HOSTILE, at_step, button, part, player, strip, to_end
from tests.support.graphs import figure_2
from tests.support.machine import FIGURE_2, ROOT, SAMPLES, free_port

TIMETABLE = SAMPLES / "13-timetable.json"
CELLS = [
    f"import cclex\ncclex.trace(cclex.read_graph({str(FIGURE_2)!r}))",
    f"cclex.show(cclex.read_graph({str(TIMETABLE)!r}))",
]
SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "apputils-extension/themes": {"theme": "JupyterLab Dark"},
    "notebook-extension/tracker": {"windowingMode": "none"},
}


def write_notebook(path):
    blank = {"cell_type": "code", "metadata": {}, "outputs": [], "execution_count": None}
    cells = [blank | {"id": f"c{k}", "source": source} for k, source in enumerate(CELLS)]
    metadata = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    path.write_text(
        json.dumps({"nbformat": 4, "nbformat_minor": 5, "metadata": metadata, "cells": cells})
    )


@pytest.fixture
def jupyter(tmp_path):
    """The URL of a notebook of `CELLS`, on a server that keeps all its files in `tmp_path`."""
    write_notebook(tmp_path / "players.ipynb")
    for name, values in SETTINGS.items():
        path = tmp_path / "settings" / "@jupyterlab" / f"{name}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))
    folders = {
        "JUPYTER_CONFIG_DIR": "config",
        "JUPYTER_DATA_DIR": "data",
        "JUPYTER_RUNTIME_DIR": "runtime",
        "JUPYTERLAB_SETTINGS_DIR": "settings",
        "JUPYTERLAB_WORKSPACES_DIR": "workspaces",
        "IPYTHONDIR": "ipython",
    }
    environment = {name: str(tmp_path / folder) for name, folder in folders.items()}
    port, token, log = free_port(), secrets.token_hex(), tmp_path / "jupyter.log"
    flags = [
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        f"--port={port}",
        "--ServerApp.port_retries=0",
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    with log.open("w") as output:
        server = subprocess.Popen(
            [sys.executable, "-m", "jupyterlab", *flags],
            cwd=tmp_path,
            env=os.environ | environment | {"JUPYTER_TOKEN": token, "PYTHONPATH": str(ROOT)},
            stdout=output,
            stderr=subprocess.STDOUT,
        )
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    deadline = time.monotonic() + 90
    try:
        while True:
            assert server.poll() is None and time.monotonic() < deadline, log.read_text()
            try:
                direct.open(f"http://127.0.0.1:{port}/api").close()
                break
            except OSError:
                time.sleep(0.05)
        yield f"http://127.0.0.1:{port}/doc/tree/players.ipynb?token={token}"
    finally:
        server.terminate()
        server.wait()


@pytest.fixture
def page(chromium):
    """A script error in a player, or a request to any other host, fails the test."""
    page, faults = chromium.new_page(viewport={"width": 1200, "height": 1000}), []

    def note_error(error):
        if "/static/lab/" not in (error.stack or ""):
            faults.append(error.stack or error.message)

    def note_request(request):
        if not request.url.startswith(("http://127.0.0.1:", "data:", "blob:")):
            faults.append(request.url)

    page.on("pageerror", note_error)
    page.on("request", note_request)
    yield page
    page.close()
    assert not faults


def framed(page, shown):
    page.set_viewport_size({"width": 900, "height": 800})  # a narrow notebook
    page.set_content(f"<body style='margin: 0'>{shown._repr_html_()}")
    return page.frame_locator("iframe")


def test_two_players_in_jupyterlab_keep_their_own_step(jupyter, page):
    page.emulate_media(color_scheme="null")  # so that the theme can only come from JupyterLab
    page.goto(jupyter)
    expect(page.get_by_text("Python 3 (ipykernel) | Idle")).to_be_visible()
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator(".lm-Menu [data-command='runmenu:run-all']").click()
    frames = page.locator(".jp-OutputArea iframe")
    expect(frames).to_have_count(2)
    figure, timetable = frames.first.content_frame, frames.last.content_frame

    frames.last.scroll_into_view_if_needed()
    expect(button(timetable, "intervals")).to_have_attribute("aria-pressed", "true")
    expect(part(timetable, "view").locator("text").first).to_be_visible()
    button(timetable, "Forward").click()
    page.keyboard.press("ArrowRight")
    at_step(timetable, 2)

    frames.first.scroll_into_view_if_needed()
    at_step(figure, 0)
    expect(part(figure, "picture").locator(".vertex")).to_have_count(11)
    to_end(figure)
    assert strip(figure) == cclex.lexdfs(cclex.read_graph(FIGURE_2))
    at_step(timetable, 2)

    button(figure, "Present").click()
    page.wait_for_function("document.fullscreenElement?.tagName === 'IFRAME'")
    page.keyboard.press("f")
    page.wait_for_function("!document.fullscreenElement")
    expect(player(figure)).to_have_attribute("data-theme", "dark")
    assert [frame.url for frame in page.main_frame.child_frames] == ["about:srcdoc"] * 2


@pytest.mark.parametrize("path", [FIGURE_2, TIMETABLE], ids=["figure", "timetable"])
def test_the_player_and_its_scenes_fit_the_frame(page, path):
    frame = framed(page, cclex.show(cclex.read_graph(path)))
    for choice in player(frame).locator(".chapters button, [data-part=views] button").all():
        choice.dispatch_event("click")
        expect(player(frame).locator(".outgrown")).to_have_count(0)
    spill = "e => [e.scrollWidth - innerWidth, e.scrollHeight - innerHeight]"
    assert frame.locator("html").evaluate(spill) == [0, 0]


def test_names_stay_text(page):
    names = [*HOSTILE, '"></iframe><b>', "&amp;"]
    G = nx.path_graph(names)
    G.name = '"></iframe><b>&amp;'
    frame = framed(page, cclex.show(G))
    expect(frame.locator("h1")).to_contain_text(G.name)
    to_end(frame)
    assert set(names) <= set(player(frame).locator("bdi, text").all_text_contents())
    assert not frame.locator("b").count() and not page.locator("b").count()


def test_saved_orders_are_used_unless_others_are_given(page):
    G = figure_2()
    sigma, ties = list(G)[::-1], sorted(G)
    G.graph.update(sigma=sigma, ties=ties)
    for shown, tau in [
        (cclex.show(G), cclex.lexdfs(G, sigma, ties=ties)),
        (cclex.show(G, iter(G)), cclex.lexdfs(G)),
        (cclex.show(G, G, ties=ties), cclex.lexdfs(G, ties=ties)),
    ]:
        to_end(frame := framed(page, shown))
        assert strip(frame) == tau
    assert G.graph["sigma"] == sigma and G.graph["ties"] == ties


def test_what_was_saved_for_other_vertices_is_passed_over():
    G = cclex.read_graph(TIMETABLE)
    assert "time, 5 vertices" in repr(cclex.show(G.subgraph(list(G)[:5])))
    G.add_node("new")
    assert "time, 19 vertices" in repr(cclex.show(G))


def test_where_there_is_no_run_the_player_shows_why(page):
    frame = framed(page, cclex.show(nx.cycle_graph(5)))
    expect(frame.locator("h1")).to_contain_text("Why this is not a cocomparability graph")
    expect(part(frame, "picture").locator(".vertex")).to_have_count(5)
    assert "An umbrella in σ" in repr(cclex.show(figure_2(), "akbcdefghij"))


def test_too_large_a_graph_is_refused_and_its_trace_is_one_line():
    G = nx.path_graph(3001)
    with pytest.raises(cclex.CclexError, match="The player takes up to 3,000 vertices"):
        cclex.show(G)
    run = cclex.trace(G)
    assert run._repr_html_() is None
    assert repr(run) == f"<Trace: {len(run.events):,} events on 3,001 vertices and 3,000 edges>"
    assert repr(run.problem) == "<Problem: 3,001 vertices and 3,000 edges>"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [([{"a": ["b"]}], "not dict"), ([nx.DiGraph()], "directed"), ([figure_2(), "abc"], "misses")],
)
def test_bad_input_is_refused(arguments, message):
    with pytest.raises(cclex.CclexError, match=message):
        cclex.show(*arguments)


def test_a_notebook_that_drops_the_frame_still_shows_tau_as_text():
    graph = nx.relabel_nodes(nx.path_graph(3), {0: "<b>x</b>", 1: "$y$", 2: "z"})
    outside = cclex.show(graph)._repr_html_().partition("<iframe")[0]
    assert "τ = <code>z $y$ &lt;b&gt;x&lt;/b&gt;</code>" in outside and "trusted" in outside
    assert "not a cocomparability graph" in cclex.show(nx.cycle_graph(5))._repr_html_()[:80]
