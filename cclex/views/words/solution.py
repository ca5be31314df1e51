"""The report of the answers, for a caller that has the graph and its layers."""

from collections.abc import Sequence

from cclex.engine.graph import Adjacency
from cclex.views import problems
from cclex.views.problems.application import Instance
from cclex.views.words.terms import Terms


def report(
    graph: tuple[Adjacency, list[list[int]]], names: Sequence[str], terms: Terms | None
) -> list[str]:
    return problems.report(problems.solve_all(Instance(*graph, names, terms))).splitlines()
