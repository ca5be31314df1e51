"""Nothing is lost, and nothing hangs."""

import networkx as nx
from playwright.sync_api import expect

import cclex
from benchmarks.shapes import band
from cclex.run import trace_jsonl
from tests.support.driving import (
    at_step,
    button,
    download,
    go_to,
    linked,
    on_page,
    open_menu,
    open_sample,
    part,
    player,
    share,
    show_tab,
    strip,
    to_end,
    upload,
)
from tests.support.machine import free_port, serving


def uploaded(visit, graph):
    tab = visit("graph")
    open_menu(tab, "Upload")
    upload(tab, "big.txt", "".join(f"v{u**5} v{v**5}\n" for u, v in graph.edges).encode())
    expect(tab.get_by_text(f"and {len(graph.edges):,} edges", exact=False).last).to_be_visible()
    return tab


def test_the_graph_and_the_step_outlive_a_reload_and_a_restart_of_the_server(visit, tmp_path):
    graph, port = band(150), free_port()
    with serving(tmp_path, port=port) as url:
        tab = visit(url + linked(graph))
        part(tab, "scrubber").fill("100")
        at_step(tab, 100)
        tab.wait_for_url("**at=100")
        tab.reload()
        at_step(tab, 100)
    tab.keyboard.press("ArrowRight")
    at_step(tab, 101)
    with serving(tmp_path, port=port):
        tab.wait_for_url("**at=101")
        to_end(tab)
        assert strip(tab) == list(map(str, cclex.lexdfs(graph)))
        tab.goto("about:blank")


def test_a_graph_too_large_for_a_link_outlives_a_reload_and_is_shared_as_a_file(visit):
    graph = band(500, width=200)
    tab = uploaded(visit, graph)
    button(tab, "Walk through it").click()
    part(tab, "scrubber").fill("77")
    tab.wait_for_url("**tab=*at=77")
    shown = player(tab).inner_text()
    tab.reload()
    at_step(tab, 77)
    assert player(tab).inner_text() == shown
    share(tab)
    expect(tab.get_by_text("too large for a link")).to_be_visible()
    assert download(tab, "Download the graph").count(b'"source"') == len(graph.edges)
    expect(button(tab, "Handout")).to_be_disabled()


def test_a_trace_outlives_a_reload_and_an_answer_a_change_of_page(visit):
    tab = visit("debugger")
    show_tab(tab, "Check my program")
    tab.get_by_label("Check my answer").fill("h k j")
    go_to(tab, "Graph")
    go_to(tab, "Debugger")
    show_tab(tab, "Check my program")
    expect(tab.get_by_label("Check my answer")).to_have_value("h k j")
    upload(tab, "mine.jsonl", trace_jsonl.dumps(cclex.trace(nx.path_graph("xyz"))).encode())
    expect(tab.get_by_text("No step of your trace is wrong")).to_be_visible()
    tab.reload()
    expect(tab.get_by_text("No step of your trace is wrong")).to_be_visible()
    to_end(tab)
    assert strip(tab) == list("zyx")


def test_one_press_of_back_is_one_page_and_ctrl_z_undoes_an_edit(visit):
    tab = visit()
    to_end(tab)
    tab.wait_for_url("**at=64")
    go_to(tab, "Applications")
    tab.get_by_role("radio", name="Matching").click()
    tab.wait_for_url("**show=matching*")
    go_to(tab, "Graph")
    editor = tab.get_by_test_id("cclex-sandbox")
    open_sample(tab, "Figure 1 of the paper")
    for key, vertices in (("Control+z", "11"), ("Control+Shift+z", "5")):
        expect(editor).not_to_have_attribute("data-vertices", vertices)
        tab.keyboard.press(key)
        expect(editor).to_have_attribute("data-vertices", vertices)
    button(tab, "Walk through it").click()
    player(tab)
    for page in ("Graph", "Applications", "Walkthrough"):
        tab.go_back()
        on_page(tab, page)
        if page == "Applications":
            expect(tab.get_by_role("radio", name="Matching")).to_be_checked()


def test_long_work_shows_its_progress_and_can_be_cancelled(visit):
    tab = uploaded(visit, nx.random_regular_graph(6, 3000, seed=1))
    expect(tab.get_by_text("form a forbidden subgraph").first).to_be_visible()
    button(tab, "Keep a connected core").click()
    expect(tab.get_by_text("of 3,000 vertices tried")).to_be_visible()
    button(tab, "Cancel").click()
    expect(button(tab, "Cancel")).to_have_count(0)
    expect(tab.get_by_text("3,000 vertices and 9,000 edges")).to_be_visible()


def test_a_long_export_is_written_first_and_then_saved(visit):
    tab = share(visit(linked(band(120))))
    button(tab, "The player as one HTML file").click()
    assert download(tab, "Ready: save the .html file").startswith(b"<!doctype html>")
