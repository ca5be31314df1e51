"""Works out a program's tie order from its trace. If two events disagree, the earlier counts."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import networkx as nx

from cclex.engine import events as ev
from cclex.engine.adjacency_lists import inverse
from cclex.engine.labels_and_classes import order_classes
from cclex.run.recording import Trace

_Pivots = dict[int, dict[int, None]]  # for each class, its pivots in the order first logged


def tells_order(trace: Trace) -> bool:
    """Whether the trace shows the order of its pivots, even of those that split nothing."""
    return any(event.kind in ("push", "pop", "pull", "refined", "done") for event in trace.events)


def ties_of(trace: Trace, layer: Sequence[int]) -> list[int]:
    problem, events = trace.problem, trace.events
    rank = inverse(problem.ties)
    for event in events:  # π only suggests an order, as a split need not be stable
        if isinstance(event, ev.ClassesOrdered | ev.RefineStarted):
            listed = event.pi if isinstance(event, ev.ClassesOrdered) else event.vertices
            for k, v in enumerate(listed):
                rank[v] = k
    before: nx.DiGraph[int] = nx.empty_graph(len(layer), nx.DiGraph)
    settled: set[int] = set()
    for u, v in _evidence(trace, layer):
        if u == v:  # the order of u's whole class is known
            settled.add(layer[u])
        elif layer[u] == layer[v] and layer[u] not in settled and not nx.has_path(before, v, u):
            before.add_edge(u, v)
    return list(nx.lexicographical_topological_sort(before, key=rank.__getitem__))


def _evidence(trace: Trace, layer: Sequence[int]) -> Iterator[tuple[int, int]]:
    """The pairs (u, v) for which the trace implies that u comes before v in tau.

    A pair (v, v) says that the trace has given the order of v's whole class.
    """
    yield from _logged_pairs(trace, layer)
    used, pushed = _logged_pivots(trace, layer)
    classes = dict(enumerate(order_classes(layer, range(len(layer))), 1))
    for i, pivots in used.items():
        reach = _pivot_neighbours(trace, layer, classes.get(i, []))
        if unlogged := _unlogged(pivots, reach, layer):
            redundant_after = _redundant_after(classes[i], list(pivots), reach)
            yield from (
                (u, redundant_after.get(u, last))
                for u, last in unlogged
                if redundant_after.get(u) != u
            )
    for i, pivots in pushed.items():
        # A pivot that the trace never gets to would be pushed after those that it does push.
        reach = _pivot_neighbours(trace, layer, classes.get(i, []))
        yield from ((last, u) for u, last in _unlogged(pivots, reach, layer))


def _logged_pairs(trace: Trace, layer: Sequence[int]) -> Iterator[tuple[int, int]]:
    """The pairs (u, v), u before v in tau, shown by a logged ordering or the order of pivots."""
    latest: dict[tuple[str, int], int] = {}
    is_told = tells_order(trace)
    for event in (event for event in trace.events if is_told or event.kind != "no_split"):
        if isinstance(event, ev.Refined | ev.Finished):
            order = event.vertices if isinstance(event, ev.Refined) else event.tau
            yield from ((u, v) for u, v in pairwise(order) if u != v)
            yield from ((v, v) for v in order)
        elif isinstance(event, ev.Pushed | ev.Popped | ev.Pulled | ev.Split | ev.KeptWhole):
            i = class_of(event, layer)
            last, latest[event.kind, i] = latest.get((event.kind, i), event.pivot), event.pivot
            if last != event.pivot:
                yield (last, event.pivot) if isinstance(event, ev.Pushed) else (event.pivot, last)


def _logged_pivots(trace: Trace, layer: Sequence[int]) -> tuple[_Pivots, _Pivots]:
    """The pivots that the trace uses, and those that it pushes."""
    used: _Pivots = defaultdict(dict)
    pushed: _Pivots = defaultdict(dict)
    for event in trace.events:
        if isinstance(event, ev.Popped | ev.Pulled | ev.Split):
            used[class_of(event, layer)][event.pivot] = None
        elif isinstance(event, ev.Pushed):
            pushed[event.layer][event.pivot] = None
    return used, pushed


def _pivot_neighbours(
    trace: Trace, layer: Sequence[int], members: Sequence[int]
) -> dict[int, set[int]]:
    """For each pivot of the class `members`, its neighbours in that class."""
    reach: defaultdict[int, set[int]] = defaultdict(set)
    for v in members:
        for u in trace.problem.adjacency[v]:
            if layer[u] < layer[v]:
                reach[u].add(v)
    return reach


def _unlogged(
    logged: dict[int, None], reach: dict[int, set[int]], layer: Sequence[int]
) -> list[tuple[int, int]]:
    """Each pivot that is not logged, with the last logged pivot from its own class, if any."""
    last_of = {layer[pivot]: pivot for pivot in logged}
    return [
        (u, last_of[layer[u]]) for u in sorted(reach) if u not in logged and layer[u] in last_of
    ]


def _redundant_after(
    members: Sequence[int], used: list[int], reach: dict[int, set[int]]
) -> dict[int, int]:
    """For each pivot u of a class, the first pivot in `used` after which u would split nothing.

    If u is not logged, it must lie below that pivot on the stack. u maps to itself if it can never
    split anything, and is left out if it would still split a sub-class after all of `used`.
    """
    turns: dict[int, list[int]] = {v: [] for v in members}
    for turn, pivot in enumerate(used):
        for v in reach.get(pivot, ()):
            turns[v].append(turn)
    never = len(used)
    cuts: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)
    for v, w in pairwise(sorted(members, key=lambda v: [*turns[v], never])):
        turn = min(set(turns[v]) ^ set(turns[w]), default=never)
        cuts[v].append((w, turn))
        cuts[w].append((v, turn))
    last = {
        u: max((turn for v in near for w, turn in cuts[v] if w not in near), default=-1)
        for u, near in reach.items()
    }
    return {u: u if turn < 0 else used[turn] for u, turn in last.items() if turn < never}


def class_of(
    event: ev.Pushed | ev.Popped | ev.Pulled | ev.Split | ev.KeptWhole, layer: Sequence[int]
) -> int:
    """The class that a pivot works on, or 0 if the event names no vertex of one."""
    if isinstance(event, ev.Pushed | ev.Popped):
        return event.layer
    vertices = [event.vertex] if isinstance(event, ev.Pulled) else event.vertices
    return layer[vertices[0]] if vertices else 0
