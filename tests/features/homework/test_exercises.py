import hashlib
from itertools import combinations, islice, permutations, product

import networkx as nx
import pytest

from cclex.cli import main
from cclex.features.homework.exercises import NEEDED, exercise, exercises
from cclex.graph import layout
from cclex.judge import common_mistakes
from cclex.scenes.graph_views import graph_views
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough

CLASS = list(islice(exercises(1), 30))


def test_no_order_of_ties_excuses_a_mistake():
    for doc in CLASS:
        assert doc.plus and doc.umbrella is None
        choices = product(*map(permutations, doc.layers))
        tie_orders = [[u for part in choice for u in part] for choice in choices]
        right = {tuple(common_mistakes.run(doc.adjacency, doc.sigma, ties)) for ties in tie_orders}
        assert tuple(u for layer in doc.layers for u in layer) in right
        for mistake in NEEDED:
            assert (
                tuple(common_mistakes.run(doc.adjacency, doc.sigma, doc.sigma[::-1], mistake))
                not in right
            )


def test_a_class_gets_different_graphs_of_like_effort():
    graphs = [doc.to_graph() for doc in CLASS]
    assert not any(nx.is_isomorphic(*pair) for pair in combinations(graphs, 2))
    for doc, graph in zip(CLASS, graphs, strict=True):
        splits = sum(event.kind == "split" for event in Walkthrough(doc).events)
        assert nx.is_connected(graph) and doc.n == 10 and 19 <= len(doc.edges) <= 22
        assert len(doc.layers) in (4, 5) and splits in (4, 5)
        assert layout.clear(doc.drawing, 32, 32) and graph_views(doc).views[0].title == "drawn"
    assert len({doc.sigma for doc in CLASS}) == len(CLASS)


def test_each_seed_keeps_the_graph_that_the_first_release_gave_it():
    """Links and printed keys name only a seed, and marking checks a hand-in's graph against it."""
    doc = exercise(999_999_999)
    assert "".join(doc.names[u] for u in doc.sigma) == "fechdjgabi"
    edges = " ".join(doc.names[u] + doc.names[w] for u, w in doc.edges)
    assert edges == "ag ai bg bi cd ce cf cg ch cj dg dh di ef fg fh fi gj ij"
    graphs = [(doc.vertices, doc.edges, doc.sigma) for doc in map(exercise, range(25))]
    digest = "83c84c4a74967f0c247079210786c4d39cab7de7ff425fc1619d06fb86607f17"
    assert hashlib.sha256(repr(graphs).encode()).hexdigest() == digest
    titles = [doc.title for doc in islice(exercises(7), 4)]
    assert titles == [f"Exercise {seed}" for seed in (7, 480856, 628116, 426304)]


def test_a_title_names_the_seed_that_gives_the_graph_again():
    assert [exercise(int(doc.title.split()[1])) for doc in CLASS[:3]] == CLASS[:3]


def test_saved_exercises_are_numbered_and_run_the_same(tmp_path, capsys):
    assert main(["exercise", "--seed", "1", "--count", "2", "-o", str(tmp_path / "a.json")]) == 0
    paths = capsys.readouterr().out.splitlines()
    assert paths == [str(tmp_path / name) for name in ("a-1.json", "a-2.json")]
    assert "Mouatadid" in (tmp_path / "a-1.json").read_text("utf-8")
    assert main(["order", paths[1]]) == 0
    tau = [CLASS[1].names[u] for layer in CLASS[1].layers for u in layer]
    assert capsys.readouterr().out.split() == tau


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["-o", "a.pdf"], "must end in one of .json, .html, .tex"),
        (["-o", "nowhere/a.json"], "cannot be written"),
        (["-o", "a.tex", "--count", "0"], "from 1 to 500"),
        (["-o", "a.tex", "--seed", "x"], "a whole number"),
    ],
)
def test_bad_input_names_its_cause_and_writes_nothing(tmp_path, monkeypatch, capsys, words, cause):
    monkeypatch.chdir(tmp_path)
    try:
        status = main(["exercise", *words])
    except SystemExit as stop:
        status = stop.code
    assert status == 2 and cause in capsys.readouterr().err and not list(tmp_path.iterdir())
