"""The order of ties that a trace gives away. Of two events that disagree, the earlier counts."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import networkx as nx

from cclex.engine import events as ev
from cclex.engine.adjacency_lists import inverse
from cclex.engine.labels_and_classes import order_classes
from cclex.run.recording import Trace


def tells_order(trace: Trace) -> bool:
    """If not, the place of a pivot that splits nothing may rest on ties that nothing gives away."""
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
        if u == v:  # all of its class has been given
            settled.add(layer[u])
        elif layer[u] == layer[v] and layer[u] not in settled and not nx.has_path(before, v, u):
            before.add_edge(u, v)
    return list(nx.lexicographical_topological_sort(before, key=rank.__getitem__))


def _evidence(trace: Trace, layer: Sequence[int]) -> Iterator[tuple[int, int]]:
    """Pairs (u, v) with u before v in tau."""
    latest: dict[tuple[str, int], int] = {}
    used: defaultdict[int, dict[int, None]] = defaultdict(dict)
    pushed: defaultdict[int, dict[int, None]] = defaultdict(dict)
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
            if isinstance(event, ev.Popped | ev.Pulled | ev.Split):
                used[i][event.pivot] = None
            elif isinstance(event, ev.Pushed):
                pushed[i][event.pivot] = None
    adjacency = trace.problem.adjacency
    classes = order_classes(layer, range(len(layer)))
    for is_push, i, pivots in ((k, *item) for k in (0, 1) for item in (used, pushed)[k].items()):
        reach: defaultdict[int, set[int]] = defaultdict(set)
        for v in classes[i - 1] if 1 <= i <= len(classes) else ():
            for u in (u for u in adjacency[v] if layer[u] < i):
                reach[u].add(v)
        last_of = {layer[pivot]: pivot for pivot in pivots}
        others = sorted(u for u in reach if u not in pivots and layer[u] in last_of)
        if is_push:  # one that the trace never gets to lies above those that it pushes
            yield from ((last_of[layer[u]], u) for u in others)
        elif others:
            spent = _spent_by(classes[i - 1], list(pivots), reach)
            yield from ((u, spent.get(u, last_of[layer[u]])) for u in others if spent.get(u) != u)


def _spent_by(
    members: Sequence[int], used: list[int], reach: dict[int, set[int]]
) -> dict[int, int]:
    """For each pivot, the first of `used` after which it splits nothing: unlogged, it lies below
    that one. It is its own if it never splits, and is missing if it would split to the end.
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
