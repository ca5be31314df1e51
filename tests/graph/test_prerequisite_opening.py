"""Which tables the app opens as a poset, on their Hasse diagram."""

import pytest

from cclex.graph.raw_input import RawInput
from cclex.scenes.graph_views import graph_views
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.films import WIDE


def opened(header, rows="wash,dry\ndry,fold\nbuy,fold"):
    given = RawInput(f"{header}\n{rows}\n".encode(), "chores.csv")
    given.read()
    return given


@pytest.mark.parametrize(
    "header",
    ["Before,After", "Predecessor,Successor", "Task,Unlocks", "Task,Blocks"],
)
def test_titles_that_give_an_order_open_on_the_hasse_diagram(header):
    given = opened(header)
    doc = given.doc
    assert graph_views(doc).views[0].title == "poset"
    assert doc.names[doc.origin.order[-1]] == "fold"
    plain = given.again(given.offers[0].options)
    plain.read()
    assert (plain.kind, len(plain.doc.edges)) == ("graph", 3)


@pytest.mark.parametrize("header", ["From,To", "Source,Target", "Parent,Child", "Node,Neighbours"])
def test_other_titles_give_the_plain_graph(header):
    assert opened(header).kind == "graph"


def test_the_first_picture_of_a_wide_poset_has_no_tangle_of_edges():
    doc = opened("Before,After", "\n".join(f"a{k},b{k}" for k in range(6))).doc
    marks = Walkthrough(doc).frame("step", 0).picture(WIDE).marks
    assert not [mark for mark in marks if "arcs" in mark.key or "edge" in mark.key]
    assert any("The 60 edges are hidden" in mark.text for mark in marks)


def test_a_cycle_gives_the_plain_graph_and_says_why():
    given = opened("Before,After", "wash,dry\ndry,fold\nfold,wash")
    assert (given.kind, given.doubts[0].code) == ("graph", "no-poset")
