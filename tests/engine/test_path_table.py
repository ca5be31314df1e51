import json
import random

import networkx as nx
import pytest

import cclex
from benchmarks.shapes import band, shuffled
from cclex.cli import main
from cclex.engine.longest_path_table import MOST_VERTICES, PathTable
from tests.support.graphs import EDGE_CASES, atlas, figure_2, incomparability_graph
from tests.support.machine import SAMPLES


def most_on_a_path(G):
    paths, size = {(frozenset([v]), v) for v in G}, 0
    while paths:
        size += 1
        paths = {(seen | {w}, w) for seen, v in paths for w in G[v] if w not in seen}
    return size


def random_graph(n, chance, rng):
    arcs = [(u, w) for w in range(n) for u in range(w) if rng.random() < chance]
    return incomparability_graph(n, arcs)


def check_path(G, path):
    assert len(set(path)) == len(path) and set(path) <= set(G)
    assert all(G.has_edge(*pair) for pair in nx.utils.pairwise(path))


def test_the_path_is_a_path_and_as_long_as_brute_force_finds():
    rng = random.Random(0)
    larger = [shuffled(random_graph(10, rng.uniform(0.2, 0.5), rng), k) for k in range(60)]
    for G in [*EDGE_CASES.values(), figure_2(), *atlas(True), *larger]:
        check_path(G, path := cclex.longest_path(G))
        assert len(path) == most_on_a_path(G)


def test_on_larger_graphs_and_any_ties_it_agrees_with_the_path_cover():
    rng = random.Random(1)
    for _ in range(30):
        G = random_graph(40, rng.uniform(0.05, 0.4), rng)
        tau = cclex.lexdfs(G, range(40), ties=rng.sample(range(40), 40))
        check_path(G, path := PathTable([list(G[v]) for v in G], tau).longest().path)
        paths = cclex.minimum_path_cover(G).paths
        assert len(path) == len(cclex.longest_path(G)) >= max(map(len, paths))
        assert (len(path) == 40) == (len(paths) == 1)


def test_bad_graphs_are_refused_with_the_cause():
    assert len(cclex.longest_path(nx.path_graph(MOST_VERTICES))) == MOST_VERTICES
    with pytest.raises(cclex.CclexError, match="up to 500 vertices, and this graph has 501"):
        cclex.longest_path(nx.path_graph(MOST_VERTICES + 1))
    with pytest.raises(cclex.NotCocomparabilityError):
        cclex.longest_path(nx.cycle_graph(5))
    with pytest.raises(cclex.CclexError, match="directed"):
        cclex.longest_path(nx.DiGraph(["ab"]))


def test_the_command_finds_it_only_when_asked(capsys, tmp_path):
    sample = str(SAMPLES / "01-figure-2.json")
    assert main(["solve", sample, "--longest-path", "--json"]) == 0
    check_path(figure_2(), path := json.loads(capsys.readouterr().out)["longest_path"])
    assert len(path) == 10
    assert main(["solve", sample, "--longest-path"]) == 0
    assert "Longest path: 10 vertices" in capsys.readouterr().out
    nx.write_gml(band(MOST_VERTICES + 1), large := tmp_path / "large.gml")
    assert main(["solve", str(large)]) == 0
    assert "Longest" not in capsys.readouterr().out
    assert main(["solve", str(large), "--longest-path"]) == 2
    assert "up to 500 vertices" in capsys.readouterr().err
