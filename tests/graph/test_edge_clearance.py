from dataclasses import replace
from itertools import combinations, product
from math import dist

import networkx as nx
import pytest

from cclex.features.homework.exercises import exercise
from cclex.graph import layout
from cclex.graph.document import Document
from cclex.graph.edge_clearance import moved_clear_of_edges
from cclex.graph.generators import FAMILIES, generate
from cclex.scenes import graph_views, pyvis_networks


def hidden(points, edges):
    """The vertices whose chip, of radius 16, lies on an edge that is not theirs."""
    return {
        v
        for (u, w), v, k in product(edges, range(len(points)), range(41))
        if v not in (u, w)
        and dist(
            points[v], [a + (b - a) * k / 40 for a, b in zip(points[u], points[w], strict=True)]
        )
        < 16
    }


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(("n", "density"), [(6, 0.6), (12, 0.35), (20, 0.2)])
def test_no_edge_of_a_small_graph_runs_behind_a_vertex(family, n, density):
    for seed in range(3):
        doc = generate(family, n, density, seed)
        assert not hidden(doc.drawing, doc.edges)
        assert layout.clear(doc.drawing, 32, 32)


def test_nor_does_an_edge_of_an_exercise():
    assert not any(hidden(doc.drawing, doc.edges) for doc in map(exercise, range(5)))


def test_the_vertices_of_an_exercise_are_well_apart():
    for doc in map(exercise, range(20)):
        assert min(dist(p, q) for p, q in combinations(doc.drawing, 2)) >= 52


def test_a_nudge_stays_within_the_drawing_and_a_clear_one_is_left_alone():
    points, edges = [(0, 0), (100, 0), (200, 0), (100, 120)], [(0, 2), (1, 3)]
    moved = moved_clear_of_edges(points, edges, 32)
    assert hidden(points, edges) == {1} and not hidden(moved, edges)
    assert all(0 <= x <= 200 and 0 <= y <= 120 for x, y in moved)
    assert moved_clear_of_edges(moved, edges, 32) == moved


def test_the_users_own_positions_are_not_nudged():
    positions = ((0, 0), (100, 0), (200, 0), (100, 120))
    doc = replace(Document.from_graph(nx.complete_graph(4)), positions=positions)
    assert hidden(doc.drawing, doc.edges) == {1}


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("n", [6, 20])
def test_the_view_by_layer_is_nudged_within_its_boxes(family, n):
    for seed in range(6):
        doc = generate(family, n, 0.6 if n == 6 else 0.2, seed)
        classes = graph_views.classes_of(doc)
        view = pyvis_networks.layered(doc, classes)
        assert n > 6 or not hidden(view.points, doc.edges)
        for members, box in zip(classes, view.boxes, strict=True):
            for x, y in (view.points[v] for v in members):
                assert box.x + 16 <= x <= box.x + box.w - 16
                assert box.y + 16 <= y <= box.y + box.h - 16
