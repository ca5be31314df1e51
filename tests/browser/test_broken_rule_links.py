"""The course's links to the broken rules."""

import networkx as nx
from playwright.sync_api import expect

from tests.support.driving import linked, on_page, part


def test_a_link_keeps_the_graph_and_back_returns_to_the_place(visit):
    graph = nx.path_graph("pqrst")
    graph.name = "My own path"
    tab = visit(linked(graph, "lesson"))
    link = tab.get_by_role("link", name="never raises a label")
    link.click()
    on_page(tab, "Compare")
    expect(part(tab, "codeTitle")).to_contain_text("line 14 changed")
    expect(tab.locator(".st-key-graph-name")).to_have_text("My own path")
    tab.go_back()
    on_page(tab, "Lesson")
    expect(link).to_be_in_viewport()
