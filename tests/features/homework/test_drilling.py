"""The drills against the definitions: one right answer, no shortcut, and replies that are true."""

import re
from itertools import combinations, permutations

import networkx as nx
import pytest

from cclex.features.homework.drill_films import FourPointDrill, NextVertexDrill, UmbrellaDrill
from cclex.scenes.marked_text import vertices_in
from cclex.scenes.scene import PICTURE_ROOMS
from tests.support.films import all_frames, check_scene
from tests.support.oracles import four_point_violations, naive_lexdfs, umbrellas

SEEDS = range(8)


def shown(drill):
    """For each question, the graph, the vertices as the picture has them, and the question."""
    for seed in SEEDS:
        film = drill(seed)
        frames = list(all_frames(film))
        for posed, solved in zip(frames[::2], frames[1::2], strict=True):
            marks = posed.picture(PICTURE_ROOMS["wide"]).marks
            chips = sorted((m for m in marks if m.shape == "vertex"), key=lambda m: (m.y, m.x))
            yield nx.Graph(film.doc.edges), [m.vertex for m in chips], solved.question


def test_the_next_vertices_are_those_that_some_lexdfs_visits_and_no_other_search_does():
    for G, order, question in shown(NextVertexDrill):
        visited, waiting = vertices_in(question.prompt), list(question.choices)
        assert order == visited + waiting
        runs = [naive_lexdfs(G, [*visited, *rest]) for rest in permutations(waiting)]
        assert all(run[: len(visited)] == visited for run in runs)
        right = {run[len(visited)] for run in runs}
        assert right == set(question.vertices)
        reached = [found for u in visited if (found := set(G[u]) - set(visited))]
        assert right not in (reached[0], reached[-1], set(waiting))  # BFS, DFS, and all
        notes = dict(question.notes)
        for u in set(waiting) - right:
            *_, deciding = vertices_in(notes[u,])
            assert deciding not in G[u] and all(deciding in G[w] for w in right)
            assert not right.intersection(vertices_in(notes[u,]))
        assert all("left out" in notes[u,] for u in right)


@pytest.mark.parametrize(
    ("drill", "oracle"), [(UmbrellaDrill, umbrellas), (FourPointDrill, four_point_violations)]
)
def test_a_triple_is_the_only_one_and_each_other_is_told_a_true_fault(drill, oracle):
    for G, order, question in shown(drill):
        (answer,) = oracle(G, order)
        assert tuple(sorted(answer)) == question.vertices
        assert order.index(answer[2]) - order.index(answer[0]) > 2
        assert drill is UmbrellaDrill or umbrellas(G, order) != [answer]
        hints = dict(question.hints)
        for x, y, z in set(combinations(order, 3)) - {answer}:
            hint = hints[tuple(sorted((x, y, z)))]
            named = vertices_in(hint)
            if "has its w" in hint:
                w = named[0]
                assert order.index(x) < order.index(w) < order.index(y)
                assert y in G[w] and z not in G[w]
            elif "not adjacent" in hint:
                assert named == [x, z] and z not in G[x]
            else:
                assert y in named and all(u in G[named[0]] for u in named[1:])


@pytest.mark.parametrize("drill", [NextVertexDrill, UmbrellaDrill, FourPointDrill])
def test_a_picture_fits_and_shows_the_edges_but_not_the_answer(drill):
    film = drill(7)
    frames = list(all_frames(film))
    assert len({frame.question.vertices for frame in frames[1::2]}) == 5
    for frame in frames:
        for room in PICTURE_ROOMS.values():
            check_scene(frame.picture(room))
    for frame in frames[::2]:
        marks, done = frame.picture(PICTURE_ROOMS["phone"]).marks, frame.highlights.vertices
        assert {m.role for m in marks} <= {"plain", "muted", "done"}
        drawn = {
            tuple(sorted(map(int, re.findall(r"\d", m.key)))) for m in marks if "edge" in m.key
        }
        assert drawn == {
            (u, w) for u, w in film.doc.edges if not done or (u in done) != (w in done)
        }
