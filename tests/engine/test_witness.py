import io
import random
from contextlib import redirect_stdout
from itertools import pairwise

import networkx as nx
import pytest
from hypothesis import given

import cclex
from benchmarks.gallai import DENSE, FAMILIES, HIDINGS, SPARSE, scrambled, strip
from cclex import cli
from cclex.cli import check_command
from cclex.engine import forbidden_subgraphs as engine
from cclex.engine.edge_completion import completing_edges
from cclex.engine.forbidden_subgraphs import (
    AsteroidalTriple,
    ForcingChain,
    Hole,
    explain,
    forbidden_in_complement,
    forbidden_subgraph,
)
from cclex.engine.forced_orientations import chain_in_complement, forcing_vertices
from cclex.engine.shorten_paths import SHORT, ShortenedGraph
from cclex.run.indexed_graph import Indexed
from tests.support.graphs import any_graphs, atlas
from tests.support.oracles import is_cocomparability


def lists(G):
    return [list(G[v]) for v in range(len(G))]


def has_order(G, vertices):
    """The oracle's rule on plain sets, which is quick enough for thousands of graphs."""
    vertices = set(vertices)
    near = {v: vertices.intersection(G[v]) for v in vertices}
    unseen = {(u, v) for u in vertices for v in vertices - near[u] - {u}}
    while unseen:
        forced = [unseen.pop()]
        for u, v in forced:
            new = unseen.intersection([(u, w) for w in near[v]] + [(w, v) for w in near[u]])
            unseen -= new
            forced += new
        if not set(forced).isdisjoint((v, u) for u, v in forced):
            return False
    return True


def check_minimal(G, witness):
    assert not has_order(G, witness)
    assert all(has_order(G, set(witness) - {v}) for v in witness)


def check_chain(G, pairs):
    assert pairs[-1] == pairs[0][::-1]
    assert not any(u == v or G.has_edge(u, v) for u, v in pairs)
    for (a, b), (c, d) in pairwise(pairs):
        assert (a == c and G.has_edge(b, d)) or (b == d and G.has_edge(a, c))


def check_refusal(G):
    with pytest.raises(cclex.NotCocomparabilityError) as refused:
        cclex.lexdfs(G)
    witness = refused.value.vertices
    H = G.subgraph(witness).copy()
    check_minimal(H, witness)
    match reason := explain(Indexed(G).adjacency, witness):
        case Hole(cycle):
            assert len(set(cycle)) == len(H) == H.number_of_edges() >= 5
            assert nx.is_path(H, [*cycle, cycle[0]])
        case AsteroidalTriple(triple, paths):
            for third, path in zip(triple, paths, strict=True):
                assert nx.is_path(H, path) and {path[0], path[-1], third} == set(triple)
                assert set(path).isdisjoint([third, *H[third]])
        case ForcingChain(pairs):
            check_chain(H, pairs)
            assert nx.is_at_free(H)
    return type(reason)


def random_graphs(count, sizes):
    rng = random.Random(count)
    for _ in range(count):
        n = rng.choice(sizes)
        degree = rng.uniform(1.5, 5)
        yield nx.gnp_random_graph(n, rng.choice([degree / n, 1 - degree / n, rng.random()]), rng)


def with_tail(G):
    tailed = G.copy()
    nx.add_path(tailed, range(len(G) - 1, 2 * len(G)))
    return tailed


WAYS = {"bare": lambda G: G, "tail": with_tail} | HIDINGS
each_family = pytest.mark.parametrize("family", FAMILIES)


def test_the_quick_oracle_agrees_with_the_plain_one():
    assert all(has_order(G, G) == is_cocomparability(G) for G in random_graphs(200, range(5, 10)))


def test_thousands_of_random_graphs_get_a_minimal_witness_and_a_true_reason():
    for G in [*random_graphs(2000, range(6, 10)), *random_graphs(100, range(21, 36))]:
        if not has_order(G, G):
            check_refusal(G)


def test_both_searches_find_a_contradiction_wherever_there_is_one():
    for G in random_graphs(1500, range(5, 13)):
        if not has_order(G, G):
            assert not has_order(G, forcing_vertices(lists(G)))
            check_chain(G, chain_in_complement(lists(nx.complement(G))))


@each_family
def test_a_member_of_a_family_is_its_own_witness(family):
    reason = Hole if family == "hole" else AsteroidalTriple if family in SPARSE else ForcingChain
    for n in (7, 8, 9, 16, 19, 22, 25):
        G = scrambled(FAMILIES[family](n), n)
        assert forbidden_subgraph(lists(G)) == list(G)
        assert forbidden_in_complement(lists(nx.complement(G))) == list(G)
        assert check_refusal(G) is reason


@each_family
@pytest.mark.parametrize("way", WAYS)
def test_a_hidden_member_gives_a_minimal_witness_however_the_edges_are_listed(family, way):
    for n in (8, 21):
        G = scrambled(WAYS[way](FAMILIES[family](n)), n)
        check_refusal(G)
        for find, given_graph in (
            (forbidden_subgraph, G),
            (forbidden_in_complement, nx.complement(G)),
        ):
            rows = lists(given_graph)
            witness = find(rows)
            assert witness == find([row[::-1] for row in rows])
        check_minimal(G, witness)
        assert explain(lists(G), witness) == explain([row[::-1] for row in lists(G)], witness)


@each_family
@pytest.mark.parametrize("way", WAYS)
def test_a_large_witness_takes_few_tests_of_few_vertices(family, way, monkeypatch):
    tested = []
    fails = engine._fails
    monkeypatch.setattr(
        engine, "_fails", lambda *args: tested.append(len(args[-1])) or fails(*args)
    )
    G = WAYS[way](FAMILIES[family](60 if family in DENSE else 200))
    forbidden_subgraph(lists(scrambled(G)))
    assert len(tested) < 100 and sum(tested) < 1500


def test_a_part_of_a_thread_unfolds_to_the_same_graph():
    G = SPARSE["XF3"](40)
    folded = ShortenedGraph(lists(G))
    small = nx.from_dict_of_lists(dict(enumerate(folded.adjacency)))
    assert len(small) <= 2 * SHORT and folded.in_full_graph(small) == list(G)
    for gap in (v for v in small if 1 < folded.old[v] < 35):
        part = set(small) - {gap}
        assert nx.is_isomorphic(small.subgraph(part), G.subgraph(folded.in_full_graph(part)))


def test_the_benchmark_compares_with_a_cocomparability_graph_of_the_same_size():
    for m in (0, 5, 20, 44, 66):
        G = strip(12, m)
        assert (len(G), G.number_of_edges()) == (12, m) and is_cocomparability(G)


def test_the_verdict_is_flushed_before_the_witness_is_sought(tmp_path, monkeypatch):
    flushed = io.BytesIO()

    def seek(adjacency):
        assert flushed.getvalue().endswith(b"Not a cocomparability graph.")
        return forbidden_subgraph(adjacency)

    monkeypatch.setattr(check_command, "forbidden_subgraph", seek)
    monkeypatch.setattr("cclex.run.indexed_graph.forbidden_subgraph", None)
    nx.write_edgelist(nx.cycle_graph("abcde"), path := tmp_path / "hole.edgelist", data=False)
    with redirect_stdout(io.TextIOWrapper(flushed)):
        assert cli.main(["check", str(path)]) == 1
        assert b"Not a cocomparability graph. Forbidden subgraph: a" in flushed.getvalue()


def test_every_other_graph_of_the_atlas_has_a_minimal_witness_and_a_true_reason():
    assert set(map(check_refusal, atlas(False))) == {Hole, AsteroidalTriple, ForcingChain}


@given(any_graphs(16))
def test_random_graphs_are_recognised_or_refused_rightly(G):
    if is_cocomparability(G):
        assert sorted(cclex.cocomparability_order(G)) == sorted(G)
    else:
        check_refusal(G)


def test_a_long_cycle_is_its_own_witness():
    with pytest.raises(cclex.NotCocomparabilityError, match="and 4,988 more") as refused:
        cclex.cocomparability_order(nx.cycle_graph(5000))
    assert refused.value.vertices == list(range(5000))


@given(any_graphs(16))
def test_the_added_edges_are_new_and_enough(G):
    added = completing_edges(Indexed(G).adjacency)
    assert not any(G.has_edge(*edge) for edge in added)
    assert bool(added) != is_cocomparability(G)
    assert is_cocomparability(nx.compose(G, nx.Graph(added)))
