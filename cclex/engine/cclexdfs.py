"""Algorithms 3, 4 and 5: from the classes to tau."""

from collections.abc import Sequence
from typing import TypeAlias

from cclex.engine.adjacency_lists import Adjacency
from cclex.engine.events import (
    ClassesOrdered,
    Finished,
    Observer,
    OrderTaken,
    Popped,
    Pushed,
    Refined,
    RefineStarted,
)
from cclex.engine.labels_and_classes import order_classes, partition_classes
from cclex.engine.linked_partition import LinkedPartition

# A pivot, with its neighbours in one class in the order pi.
Entry: TypeAlias = tuple[int, list[int]]


def sort_adjacency(
    adjacency: Adjacency, pi: Sequence[int], layer: Sequence[int]
) -> list[list[int]]:
    """For each vertex, its neighbours in later classes, in the order `pi`."""
    later: list[list[int]] = [[] for _ in adjacency]
    for v in pi:
        i = layer[v]
        for u in adjacency[v]:
            if layer[u] < i:
                later[u].append(v)
    return later


def refine(
    chain: LinkedPartition,
    i: int,
    members: Sequence[int],
    stack: list[Entry],
    observe: Observer = None,
) -> list[int]:
    """Algorithm 3: splits class `i` by each pivot on its `stack`, and returns its order tau_i.

    A pivot costs its number of neighbours in the class. With no observer, pivots that cannot split
    anything are skipped.
    """
    if observe:
        observe(RefineStarted(i, tuple(members)))
    chain.load(members)
    size, parts = len(members), 1
    while stack and (parts < size or observe):
        pivot, neighbours = stack.pop()
        if observe:
            observe(Popped(i, pivot))
        if len(neighbours) < size or observe:
            touched = chain.pull(pivot, neighbours, observe)
            parts += chain.split(pivot, touched, observe)
    stack.clear()
    tau_i = chain.order()
    if observe:
        observe(Refined(i, tuple(tau_i)))
    return tau_i


def update_pivots(
    tau_j: Sequence[int],
    later: Adjacency,
    layer: Sequence[int],
    stacks: Sequence[list[Entry]],
    observe: Observer = None,
) -> None:
    """Algorithm 4: pushes each vertex on the stack of each later class that has its neighbours."""
    for v in tau_j:
        i = 0
        for w in later[v]:
            if layer[w] != i:
                i, neighbours = layer[w], [w]
                stacks[i].append((v, neighbours))
            else:
                neighbours.append(w)
        if observe:
            for i in dict.fromkeys(layer[w] for w in later[v]):
                observe(Pushed(i, v, tuple(stacks[i][-1][1])))


def refine_classes(
    adjacency: Adjacency,
    layer: Sequence[int],
    ties: Sequence[int],
    observe: Observer = None,
    mirrored: bool = False,
) -> list[list[int]]:
    """Lines 3 to 8 of Algorithm 5: returns the refined classes tau_1 … tau_p.

    If `mirrored`, each refined class is reversed before its vertices are pushed as pivots.
    """
    classes = order_classes(layer, ties)
    pi = joined(classes)
    later = sort_adjacency(adjacency, pi, layer)
    stacks: list[list[Entry]] = [[] for _ in range(len(classes) + 1)]
    if observe:
        observe(ClassesOrdered(tuple(pi)))
    chain = LinkedPartition(len(adjacency))
    refined = []
    for i, members in enumerate(classes, 1):
        tau_i = refine(chain, i, members, stacks[i], observe)
        if mirrored:
            tau_i.reverse()
        update_pivots(tau_i, later, layer, stacks, observe)
        refined.append(tau_i)
    return refined


def cclexdfs(
    adjacency: Adjacency,
    sigma: Sequence[int],
    ties: Sequence[int] | None = None,
    observe: Observer = None,
) -> list[list[int]]:
    """Algorithm 5, in O(n + m): the parts tau_1 … tau_p of tau.

    Without `ties` the classes start in the reverse of `sigma`, and tau is LexDFS+(sigma). If
    `sigma` has an umbrella, the run still ends, but tau need not be a LexDFS ordering.
    """
    if observe:
        observe(OrderTaken(tuple(sigma)))
    layer = partition_classes(adjacency, sigma, observe)
    refined = refine_classes(adjacency, layer, sigma[::-1] if ties is None else ties, observe)
    if observe:
        observe(Finished(tuple(joined(refined))))
    return refined


def joined(parts: Sequence[Sequence[int]]) -> list[int]:
    return [v for part in parts for v in part]
