"""A mended ordering is umbrella-free, and on small graphs no other moves fewer vertices."""

import random
from itertools import combinations, permutations

import networkx as nx
import pytest

from cclex.engine import nearest_ordering
from cclex.engine.first_ordering import ccorder
from cclex.engine.nearest_ordering import moved_vertices, nearest_order
from cclex.graph.generators import generate


def has_umbrella(G, order):
    return any(c in G[a] and b not in G[a] and b not in G[c] for a, b, c in combinations(order, 3))


def edited(n, seeds):
    """Cocomparability graphs with an ordering that had no umbrella before one edge was changed."""
    for seed in range(seeds):
        doc, chance = generate("trapezoid", n, 0.2 + seed % 5 / 10, seed), random.Random(seed)
        G = nx.empty_graph(n)
        G.add_edges_from(set(doc.edges) ^ {tuple(sorted(chance.sample(range(n), 2)))})
        adjacency = [sorted(G[v]) for v in G]
        if (valid := ccorder(adjacency)) and has_umbrella(G, doc.order):
            yield G, adjacency, doc.order, valid


def test_no_umbrella_free_ordering_moves_fewer_vertices():
    cases = list(edited(6, 150))
    assert len(cases) > 20
    for G, adjacency, old, valid in cases:
        free = (order for order in permutations(G) if not has_umbrella(G, order))
        found = nearest_order(adjacency, old, valid)
        assert sorted(found) == list(G) and not has_umbrella(G, found)
        assert len(moved_vertices(old, found)) == min(len(moved_vertices(old, o)) for o in free)


@pytest.mark.parametrize("effort", [0, nearest_ordering._EFFORT])
def test_it_is_umbrella_free_even_if_the_search_gives_up(effort, monkeypatch):
    monkeypatch.setattr(nearest_ordering, "_EFFORT", effort)
    monkeypatch.setattr(nearest_ordering, "_LEAST_TRIES", 0)
    cases = list(edited(14, 150))
    assert len(cases) > 10
    for G, adjacency, old, valid in cases:
        found = nearest_order(adjacency, old, valid)
        assert sorted(found) == list(G) and not has_umbrella(G, found)
