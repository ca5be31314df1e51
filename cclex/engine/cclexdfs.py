"""Algorithms 3, 4 and 5: from the classes to tau."""

from collections.abc import Sequence
from typing import TypeAlias

from cclex.engine.chain import Chain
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
from cclex.engine.graph import Adjacency
from cclex.engine.partition import order_classes, partition_classes

# A pivot, with its neighbours in one class in the order pi.
Entry: TypeAlias = tuple[int, list[int]]


def sort_adjacency(
    adjacency: Adjacency, classes: Sequence[Sequence[int]], layer: Sequence[int]
) -> list[list[list[int]]]:
    """For each vertex, its neighbours in later classes in the order pi, cut class by class."""
    slices: list[list[list[int]]] = [[] for _ in adjacency]
    open_at = [0] * len(adjacency)
    for i, members in enumerate(classes, 1):
        for v in members:
            for u in adjacency[v]:
                if layer[u] < i:
                    if open_at[u] == i:
                        slices[u][-1].append(v)
                    else:
                        open_at[u] = i
                        slices[u].append([v])
    return slices


def refine(
    chain: Chain, i: int, members: Sequence[int], stack: list[Entry], observe: Observer = None
) -> list[int]:
    """Algorithm 3: tau_i. A pivot costs its number of neighbours in the class."""
    if observe:
        observe(RefineStarted(i, tuple(members)))
    chain.load(members)
    while stack:
        pivot, neighbours = stack.pop()
        if observe:
            observe(Popped(i, pivot))
        touched = chain.pull(pivot, neighbours, observe)
        chain.split(pivot, touched, observe)
    tau_i = chain.order()
    if observe:
        observe(Refined(i, tuple(tau_i)))
    return tau_i


def update_pivots(
    tau_j: Sequence[int],
    slices: Sequence[Sequence[list[int]]],
    layer: Sequence[int],
    stacks: Sequence[list[Entry]],
    observe: Observer = None,
) -> None:
    """Algorithm 4: push each vertex once on the stack of each later class that it reaches."""
    for v in tau_j:
        for neighbours in slices[v]:
            i = layer[neighbours[0]]
            stacks[i].append((v, neighbours))
            if observe:
                observe(Pushed(i, v, tuple(neighbours)))


def refine_classes(
    adjacency: Adjacency,
    layer: Sequence[int],
    ties: Sequence[int],
    observe: Observer = None,
    mirrored: bool = False,
) -> list[list[int]]:
    """Lines 3 to 8 of Algorithm 5: tau_1 … tau_p. If `mirrored`, each is read from the right."""
    classes = order_classes(layer, ties)
    slices = sort_adjacency(adjacency, classes, layer)
    stacks: list[list[Entry]] = [[] for _ in range(len(classes) + 1)]
    if observe:
        observe(ClassesOrdered(tuple(v for members in classes for v in members)))
    chain = Chain(len(adjacency))
    refined = []
    for i, members in enumerate(classes, 1):
        tau_i = refine(chain, i, members, stacks[i], observe)
        if mirrored:
            tau_i.reverse()
        update_pivots(tau_i, slices, layer, stacks, observe)
        refined.append(tau_i)
    return refined


def cclexdfs(
    adjacency: Adjacency,
    sigma: Sequence[int],
    ties: Sequence[int] | None = None,
    observe: Observer = None,
) -> list[list[int]]:
    """Algorithm 5, in O(n + m): the parts tau_1 … tau_p of tau.

    Without `ties` the classes start in the reverse of `sigma`, and tau is LexDFS+(sigma). With an
    umbrella in `sigma` the run still ends, in an ordering that promises nothing.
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
