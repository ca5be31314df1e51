import json

import networkx as nx
import pytest
from playwright.sync_api import expect

import cclex
from tests.support.driving import (
    HOSTILE,
    button,
    download,
    go_to,
    linked,
    open_menu,
    part,
    player,
    sandbox_has,
    step_through,
    strip,
    to_end,
    upload,
)

HOLE_WITH_A_TAIL = nx.Graph(map(tuple, ["ab", "bc", "cd", "de", "ea", "ef"]))


@pytest.mark.parametrize(
    ("way", "told", "length"),
    [
        ("Run the general LexDFS", "CCLexDFS is not offered", 6),
        ("Keep a connected core", "4 of the 6 edges. Left out 1 vertex: ", 5),
        ("Add edges until it is one", "Added 1 edge, drawn dashed", 6),
    ],
)
def test_a_refused_graph_shows_its_witness_and_each_way_on_reaches_the_end(
    visit, way, told, length
):
    tab = visit(linked(HOLE_WITH_A_TAIL, "graph"))
    expect(tab.get_by_text("is a chordless cycle of 5 vertices")).to_be_visible()
    go_to(tab, "Walkthrough")
    lit = part(tab, "picture").locator(".vertex[data-role=alert] text")
    assert sorted(lit.all_text_contents()) == list("abcde")
    button(tab, way).click()
    expect(tab.get_by_text(told)).to_be_visible()
    expect(part(tab, "codePanel")).to_be_visible()
    step_through(tab)
    assert len(set(strip(tab))) == length


def test_a_typed_sigma_shows_its_umbrella_and_one_click_mends_it(visit):
    tab = visit("graph")
    button(tab, "Type σ").click()
    tab.get_by_label("σ, with").fill("a k b c d e f g h i j")
    button(tab, "Use this σ").click()
    expect(tab.locator("[data-part=sigma] [data-tone=alert]")).to_have_text(["a", "k", "b"])
    button(tab, "Use a valid order").click()
    expect(tab.get_by_text("A cocomparability graph", exact=True)).to_be_visible()


def test_a_downloaded_graph_gives_the_same_run_when_uploaded(visit):
    saved = download(visit("graph"), "Download")
    assert len(nx.node_link_graph(json.loads(saved), edges="edges")) == 11
    tab = visit(linked(nx.path_graph(2), "graph"))
    open_menu(tab, "Upload")
    upload(tab, "graph.json", saved)
    sandbox_has(tab, 11, 16)
    go_to(tab, "Walkthrough")
    to_end(tab)
    assert strip(tab) == list("hkjigfdebca")


def test_names_stay_text_in_pictures_tooltips_tables_narration_and_errors(visit):
    graph = nx.path_graph(HOSTILE)
    tab = visit(linked(graph))
    to_end(tab)
    tau = HOSTILE[::-1]
    assert strip(tab) == HOSTILE[::-1]
    assert set(part(tab, "picture").locator("text").all_text_contents()) >= set(HOSTILE)
    assert set(part(tab, "picture").locator(".vertex title").all_text_contents()) == set(HOSTILE)
    assert "</script>" in part(tab, "sentence").inner_text()
    titles = part(tab, "table").locator("bdi").evaluate_all("all => all.map(node => node.title)")
    assert set(titles) == set(tau)
    assert not player(tab).locator("b").count()
    go_to(tab, "Graph")
    button(tab, "Type σ").click()
    tab.get_by_label("σ, with").fill("")
    button(tab, "Use this σ").click()
    expect(tab.get_by_text(f"σ misses: {', '.join(HOSTILE)}.")).to_be_visible()


def test_a_tree_leads_to_its_complement_and_undo_goes_back(visit):
    tab = visit(linked(nx.balanced_tree(3, 2), "graph"))
    expect(tab.get_by_text("an edge exactly where this graph has none")).to_be_visible()
    button(tab, "Walk through its complement").click()
    expect(tab.get_by_text("This is the complement of")).to_be_visible()
    expect(part(tab, "sentence")).to_contain_text("13 vertices and 66 edges")
    button(tab, "Undo").click()
    expect(button(tab, "Walk through its complement")).to_be_visible()


def test_a_large_tree_gives_its_complements_order_and_lists_all_that_its_core_leaves_out(visit):
    tree = nx.full_rary_tree(7, 290)  # its complement has just too many edges for the player
    tab = visit(linked(tree, "graph"))
    button(tab, "Order its complement").click()
    tau = [int(name) for name in download(tab, "Download τ").split()]
    assert tau == cclex.lexdfs_of_complement(tree)
    button(tab, "Close").click()
    button(tab, "Keep a connected core").click()
    expect(tab.get_by_text("Left out 254 vertices")).to_be_visible()
    tab.get_by_test_id("stPopoverButton").filter(has_text="List what was left out").click()
    assert len(set(download(tab, "Download the list").split())) == 254
