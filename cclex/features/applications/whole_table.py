"""The most rows of a timetable with no clash, for a table on which τ cannot be used."""

from collections.abc import Callable

import networkx as nx

from cclex.engine.adjacency_lists import Adjacency, components
from cclex.errors import CclexError

MOST_ROWS = 150  # the search can take exponential time; see benchmarks/whole_tables.py


def check_size(rows: int) -> None:
    if rows > MOST_ROWS:
        raise CclexError(
            f"The table has {rows:,} rows. It is not a cocomparability graph, so τ cannot be used, "
            f"and the exact search that replaces τ takes up to {MOST_ROWS} rows. Remove the rows "
            "that you would not choose, and open the table again."
        )


def most_without_a_clash(
    adjacency: Adjacency, progress: Callable[[str], None] = lambda _: None
) -> list[int]:
    """A maximum independent set of any graph: a largest clique in each component's complement."""
    chosen: list[int] = []
    rows = _worth_trying(adjacency)
    parts = components(adjacency, sorted(rows), rows)
    for k, part in enumerate(parts, 1):
        progress(f"group {k:,} of {len(parts):,} of rows that clash")
        clashes: nx.Graph[int] = nx.empty_graph(sorted(part))
        clashes.add_edges_from((v, u) for v in part for u in adjacency[v] if u in rows)
        chosen += nx.max_weight_clique(nx.complement(clashes), weight=None)[0]
    return sorted(chosen)


def _worth_trying(adjacency: Adjacency) -> set[int]:
    """The rows that are left when those that are never needed have gone.

    If v clashes with u and with all that u clashes with, then u can replace v in any choice.
    """
    around = {v: {v, *row} for v, row in enumerate(adjacency)}
    before = len(around) + 1
    while len(around) < before:
        before = len(around)
        for v in reversed(list(around)):
            if any(u != v and around[u] <= around[v] for u in around[v]):
                for u in around.pop(v) - {v}:
                    around[u].remove(v)
    return set(around)
