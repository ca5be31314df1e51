"""Algorithm 2: the labels, and the classes that are formed from them with buckets."""

from collections.abc import Sequence

from cclex.engine.adjacency_lists import Adjacency, inverse
from cclex.engine.events import BinMoved, BinsFilled, ClassFormed, Labelled, Observer


def initial_labels(adjacency: Adjacency, sigma: Sequence[int], observe: Observer) -> list[int]:
    """For each vertex, the number of its non-neighbours to the right in `sigma`."""
    label = [0] * len(sigma)
    passed = [False] * len(sigma)
    for count, v in enumerate(reversed(sigma)):
        for u in adjacency[v]:
            if passed[u]:
                count -= 1
        label[v] = count
        passed[v] = True
        if observe:
            observe(Labelled(v, count))
    return label


def partition_classes(
    adjacency: Adjacency, sigma: Sequence[int], observe: Observer = None
) -> list[int]:
    """The number of each vertex's class, from 1, in O(n + m).

    A label counts the visited vertices plus the vertex's unvisited successors in the poset. So n
    buckets are enough, and the smallest label is the number of visited vertices, whatever `sigma`
    is. A vertex that moves up leaves a stale entry in its old bucket, which is skipped later. That
    costs the same as the appendix's linked lists, and needs no pointers.
    """
    label = initial_labels(adjacency, sigma, observe)
    bins: list[list[int]] = [[] for _ in sigma]
    for v in sigma:
        bins[label[v]].append(v)
    if observe:
        position = inverse(sigma)
        observe(BinsFilled())

    layer = [0] * len(sigma)  # 0 while unvisited
    i = smallest = 0
    while smallest < len(sigma):
        members = [v for v in bins[smallest] if label[v] == smallest]
        i += 1
        for v in members:
            layer[v] = i
        if observe:
            # Only to report in an order that another program can reproduce.
            members.sort(key=position.__getitem__)
            observe(ClassFormed(i, smallest, tuple(members)))
        for v in members:
            for u in adjacency[v]:
                if not layer[u]:
                    label[u] = raised = label[u] + 1
                    bins[raised].append(u)
                    if observe:
                        observe(BinMoved(u, v, raised))
        smallest += len(members)
    return layer


def order_classes(layer: Sequence[int], ties: Sequence[int]) -> list[list[int]]:
    """The classes P_1 … P_p, each in the order of `ties`. Concatenated, they are the order pi."""
    classes: list[list[int]] = [[] for _ in range(max(layer, default=0))]
    for v in ties:
        classes[layer[v] - 1].append(v)
    return classes
