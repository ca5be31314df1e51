"""Each edit that the browser can ask for, against the definitions."""

import random
from collections import Counter
from itertools import combinations

import networkx as nx
import pytest

from cclex.engine.cclexdfs import joined
from cclex.engine.nearest_ordering import moved_vertices
from cclex.errors import CclexError
from cclex.graph import hasse, origin_checks
from cclex.graph.document import Document
from cclex.graph.edit_requests import apply
from cclex.graph.raw_input import RawInput
from cclex.graph.samples import samples
from tests.support import oracles

PAPER = samples()["figure-2"]


def graph_of(doc):
    G = nx.empty_graph(doc.n)
    G.add_edges_from(doc.edges)
    return G


def test_of_the_55_edge_changes_to_the_papers_graph_3_move_one_vertex_of_sigma():
    outcomes = Counter()
    for names in combinations(PAPER.names, 2):
        edit = {"edit": "edge", "names": list(names)}
        doc = apply(PAPER, edit)
        outcomes["no" if doc.order is None else len(moved_vertices(PAPER.sigma, doc.sigma))] += 1
        assert doc.order or apply(doc, edit).sigma == PAPER.sigma
    assert outcomes == {0: 26, 1: 3, "no": 26}


def random_edit(doc, chance):
    kind = chance.choice(["edge"] * 6 + ["sigma"] * 3 + ["add", "remove", "move", "rename", "ties"])
    if doc.n < 3 or (kind == "add" and doc.n < 10):
        return {"edit": "add", "x": chance.randrange(500), "y": chance.randrange(300)}
    if doc.umbrella and doc.order and chance.random() < 0.6:
        return {"edit": "order", "text": " ".join(doc.names[v] for v in doc.order)}
    kind = "edge" if kind == "add" else kind
    more = {"x": 1, "y": 2, "place": chance.randrange(doc.n), "name": f"n{chance.random()}"}
    return {"edit": kind, "names": chance.sample(doc.names, 2 if kind == "edge" else 1), **more}


def test_after_each_of_800_random_edits_the_verdict_and_tau_are_the_oracles():
    chance, verdicts, doc = random.Random(26), Counter(), PAPER
    for k in range(800):
        before = PAPER if k % 40 == 0 else Document("", (), ()) if k % 40 == 15 else doc
        doc = apply(before, edit := random_edit(before, chance))
        G, problem = graph_of(doc), doc.problem
        assert (doc.order is not None) == oracles.is_cocomparability(G)
        if doc.order is not None:
            assert bool(doc.umbrella) == bool(oracles.umbrellas(G, problem.sigma))
            assert not doc.umbrella or edit["edit"] == "sigma" or before.umbrella
        if doc.order is not None and not doc.umbrella:
            tau = joined(doc.layers)
            assert not oracles.umbrellas(G, tau) and not oracles.four_point_violations(G, tau)
            assert not doc.plus or tau == oracles.naive_lexdfs_plus(G, problem.sigma)
        verdicts[doc.order is not None, bool(doc.umbrella)] += 1
    assert min(verdicts[True, False], verdicts[True, True], verdicts[False, True]) > 20


def test_a_move_in_a_class_changes_only_that_classs_start():
    doc = apply(PAPER, {"edit": "ties", "names": ["k"], "place": 9})
    members = next(set(layer) for layer in doc.layers if doc.names.index("k") in layer)
    assert [doc.names[v] for v in doc.ties if v in members][-1] == "k"
    assert [v for v in doc.ties if v not in members] == [v for v in PAPER.ties if v not in members]


@pytest.mark.parametrize("name", ["timetable", "permutation", "house"])
def test_the_graph_follows_the_users_own_data(name):
    chance, doc, changes = random.Random(1), samples()[name], 0
    kind = type(doc.origin)
    for k in range(40):
        one, two = chance.sample(doc.names, 2)
        edit = {"edit": "cover" if name == "house" else "swap", "names": [one, two], "base": k % 2}
        if spans := getattr(doc.origin, "spans", None):
            ends = sorted(chance.sample(sorted({end for span in spans for end, _ in span}), 2))
            edit = {"edit": "span", "names": [one], "start": str(ends[0]), "end": str(ends[1])}
        if k % 10 == 9:
            edit = {**edit, "edit": "add", "names": []}
        try:
            before, doc = doc, apply(doc, edit)
        except CclexError as error:
            assert "already comes before" in str(error)
            continue
        changes += doc.edges != before.edges
        assert type(doc.origin) is kind and not doc.lost and not doc.umbrella
        assert origin_checks.agrees(doc.origin, doc.adjacency)
        assert Document.from_graph(doc.to_graph()).origin == doc.origin
    assert changes > 10


def read(text):
    given = RawInput(text.encode(), "t.csv")
    given.read()
    return given.doc


def test_a_cover_brings_and_takes_what_follows_from_it():
    def lines(doc):
        return {
            doc.names[u] + doc.names[v] for u, v in hasse.covers(doc.adjacency, doc.origin.order)
        }

    doc = read("Course,Prerequisites\na,\nb,a\nc,\nd,c\n")
    chain = apply(doc, {"edit": "cover", "names": ["d", "a"]})
    assert (lines(chain), chain.edges) == ({"cd", "da", "ab"}, ())
    assert apply(chain, {"edit": "cover", "names": ["a", "d"]}).edges == doc.edges


def test_a_class_that_is_dragged_to_touch_another_does_not_clash_with_it():
    doc = read("Class,Start,End\nArt,9:00,10:00\nMaths,11:00,12:00\n")
    for start, edges in ((10 * 3600, ()), (10 * 3600 - 60, ((0, 1),))):
        edit = {"edit": "span", "names": ["Maths"], "start": start, "end": 12 * 3600}
        assert apply(doc, edit).edges == edges


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        ({"edit": "rename", "names": ["a"], "name": "b"}, "named b already"),
        ({"edit": "rename", "names": ["a"], "name": " "}, "1 to 200 characters"),
        ({"edit": "edge", "names": ["a", "zz"]}, "no vertex named zz"),
        ({"edit": "edge", "names": ["a", "a"]}, "does not apply"),
        ({"edit": "add", "x": float("nan"), "y": 0}, "not on the picture"),
        ({"edit": "swap", "names": ["a", "b"]}, "does not apply"),
        ({"edit": "order", "text": "a b"}, "misses"),
    ],
)
def test_an_edit_that_cannot_be_made_says_why(edit, cause):
    with pytest.raises(CclexError, match=cause):
        apply(PAPER, edit)
