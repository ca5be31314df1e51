"""What the user gave stays with the graph for as long as it is true of it."""

import json
from dataclasses import replace
from pathlib import Path

import networkx as nx
import pytest

from cclex.cli import main
from cclex.errors import FormatError
from cclex.features.applications.problems.clique_cover import CliqueCover
from cclex.features.applications.problems.independent_set import IndependentSet
from cclex.formats import ReadOptions, read_bytes, write_graph
from cclex.formats.common.origin_data import Permutation
from cclex.formats.own.link import read_link
from cclex.graph import editing, origin_checks
from cclex.graph.document import Document
from cclex.graph.samples import samples
from cclex.install_locations import SITE
from tests.support.films import WIDE
from tests.support.named import NAMED

KINDS = [NAMED[name] for name in ("timetable", "prerequisites", "rankings")]
OPEN_ENDS = read_bytes(
    b"[0, 1) [1, 2.5] (2.5, inf) [-1e30, 0.1]", "", ReadOptions(kind="intervals")
)


@pytest.mark.parametrize("doc", [*KINDS, Document.from_graph(OPEN_ENDS.graph)])
def test_it_survives_the_saved_graph_and_the_link(doc):
    saved = read_bytes(write_graph(doc.to_graph()).encode()).graph
    assert doc.origin is not None
    assert Document.from_graph(saved).origin == doc.origin
    assert Document.from_graph(read_link(doc.link)).origin == doc.origin


def test_a_link_of_version_2_opens():
    link = Path(__file__).parents[1].joinpath("samples", "link-v2.txt").read_text().strip()
    doc = Document.from_graph(read_link(link))
    assert (doc.names[1], origin_checks.span_text(doc.origin, 1)) == (
        "Farmers’ market",
        "8:30–12:10",
    )


@pytest.mark.parametrize("doc", KINDS)
def test_removing_a_vertex_keeps_it_and_any_other_edit_drops_it_and_says_so(doc):
    smaller = editing.remove_vertices(doc, [3, 7])
    assert origin_checks.agrees(smaller.origin, smaller.adjacency) and not smaller.lost
    assert editing.move_vertex(doc, 0, (5, 5)).origin == doc.origin
    for changed in (editing.toggle_edge(doc, 0, 1), editing.add_vertex(doc, "new", (0, 0))):
        assert changed.origin is None and origin_checks.noun(doc.origin) in changed.lost


@pytest.mark.parametrize("doc", [KINDS[0], KINDS[2]])
def test_a_saved_graph_whose_edges_were_changed_loses_it(doc):
    for u, w in (doc.edges[5], next(nx.non_edges(nx.Graph(doc.edges)))):
        graph = replace(editing.toggle_edge(doc, u, w), origin=doc.origin).to_graph()
        opened = Document.from_graph(read_bytes(write_graph(graph).encode()).graph)
        assert opened.origin is None and "contradict" in opened.lost


def test_only_the_true_permutation_agrees():
    for base in ((0, 1, 2), (1, 0, 2), (0, 2, 1), (2, 1, 0)):
        assert origin_checks.agrees(Permutation((0, 1, 2), base), [[1], [0], []]) == (
            base == (1, 0, 2)
        )


@pytest.mark.parametrize("damage", [{"kind": "tree"}, {"starts": [1] * 30}, {"scale": "miles"}])
def test_a_damaged_origin_is_refused(damage):
    saved = json.loads(write_graph(KINDS[0].to_graph()))
    saved["graph"]["origin"] |= damage
    with pytest.raises(FormatError, match="origin"):
        read_bytes(json.dumps(saved).encode())


@pytest.mark.parametrize(
    ("text", "offered"),
    [
        ("Before,After\nwash,dry\ndry,fold", True),
        ("digraph { a -> b -> c }", True),
        ("a -> b\nb -> c", True),
        ("digraph { a -> b -> c -> a }", False),
        ("a b\nb c", False),
        ("Source,Target,Type\na,b,Undirected\nb,c,Undirected", False),
    ],
)
def test_arcs_without_a_cycle_are_offered_as_a_poset(text, offered):
    reading = read_bytes(text.encode())
    assert [offer.options.kind for offer in reading.offers] == ["poset"] * offered
    assert not reading.doubts


def test_the_answers_are_in_the_users_terms(capsys):
    last = IndependentSet(samples()["timetable"]).frame("step", 8)
    assert last.words.term == "One person can attend 7 of the 18 events, and no more."
    texts = {mark.text for mark in last.picture(WIDE).marks}
    assert {"Sunrise yoga", "8:00–9:15"} <= texts
    assert main(["solve", str(SITE / "sample_graphs" / "14-house.json")]) == 0
    printed = capsys.readouterr().out
    assert "The longest chain of prerequisites holds 7 of the 17." in printed
    assert "  Term 1: Survey the plot, Get the permit\n  Term 2: Dig foundations\n" in printed


def test_a_sigma_that_turns_the_poset_over_gives_the_same_terms():
    doc = samples()["house"]
    film = CliqueCover(replace(doc, sigma=doc.sigma[::-1]))
    assert "terms for all 17 is 7. The terms follow" in film.frame("step", 8).words.term
    assert film.everyday.groups == CliqueCover(doc).everyday.groups
