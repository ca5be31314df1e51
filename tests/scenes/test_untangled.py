"""The arc diagram for paper."""

from itertools import combinations

from cclex.features.homework.exercises import exercise
from cclex.scenes.pictures import arc_diagrams


def test_every_edge_is_drawn_with_ends_of_its_own_and_few_arcs_cross():
    for doc in map(exercise, range(5)):
        marks = arc_diagrams.paper_diagram(doc, doc.sigma, None, 800).marks
        chips = [mark for mark in marks if mark.shape == "vertex"]
        lines = [mark for mark in marks if mark.shape == "line"]
        under = {x: c.vertex for c in chips for x in range(c.x - c.w // 2, c.x + c.w // 2)}
        assert sorted(tuple(sorted((under[m.x], under[m.x + m.w]))) for m in lines) == [*doc.edges]
        above = sorted((m.x, m.x + m.w) for m in lines if m.bend > 0)
        below = sorted((m.x, m.x + m.w) for m in lines if m.bend < 0)
        assert all(
            len({x for arc in side for x in arc}) == 2 * len(side) for side in (above, below)
        )
        assert crossings(above) + crossings(below) < crossings(sorted(above + below)) / 2


def crossings(spans):
    return sum(a < c < b < d for (a, b), (c, d) in combinations(spans, 2))
