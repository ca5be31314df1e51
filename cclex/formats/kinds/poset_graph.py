"""The incomparability graph of the order that a file's arcs generate."""

import heapq
import re
from collections.abc import Iterable
from itertools import islice

from cclex.errors import VertexError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.origin_data import Poset
from cclex.vertex_names import count, listing

_BITS_PER_EDGE = 200  # that the masks may take, for each edge that is allowed
_OFFERED_UP_TO = 100_000  # arcs


def incomparability(source: InputFile, builder: GraphBuilder) -> GraphBuilder:
    """Replaces the arcs, each from a lower element to a higher, by the graph's edges."""
    if any(u == v for u, v in builder.arcs()):
        source.note("loops", "Links from an element to itself were left out.")
    above = _above(len(builder.index), builder.take_arcs())
    relations = sum(map(len, above))
    if builder.directed is False and relations:
        source.doubt(
            "undirected-poset",
            "The edges in the file have no direction, but a poset needs one. The first vertex of "
            "each edge was taken to come before the second.",
            "Read as a graph",
            kind="graph",
        )
    sigma, arcs_left = _linear_extension(above)
    if len(sigma) < len(above):
        names = builder.names()
        cycle = [names[v] for v in _cycle(above, arcs_left)]
        raise VertexError(
            f"This is not a poset, as it has a cycle: {listing(cycle)}, and back to {cycle[0]}. "
            "Nothing can come before itself, so remove one of these links, or read the file as a "
            "graph.",
            cycle,
        )
    for i, mask in enumerate(_incomparable_later(above, sigma)):
        for bit in re.finditer("1", f"{mask:b}"[::-1]):
            builder.arc(sigma[i], sigma[i + 1 + bit.start()])
    _doubt_joined_names(source, builder)
    if lower := [u for u, higher in enumerate(above) if higher][:1]:
        first, second = (quoted(builder.names()[v]) for v in (lower[0], above[lower[0]][0]))
        source.note("poset-example", f"In this reading, {first} comes before {second}.")
    builder.directed, builder.orders = False, {"sigma": sigma}
    builder.origin = Poset(tuple(sigma))
    source.note(
        "poset",
        f"It was read as a poset given by {count(relations, 'relation')}. Two elements are "
        "adjacent when neither has to come before the other.",
    )
    return builder


def _doubt_joined_names(source: InputFile, builder: GraphBuilder) -> None:
    """`(A or B)` in a format with no columns is one name, though it is meant as two."""
    has_columns = builder.name_columns is not None or bool(builder.ends and builder.delimiter)
    for name in map(str, islice(builder.index, 5000)):
        parts = re.split(r" (?:and|or) ", name.strip("()"))
        if parts[1:] and not has_columns and any(part in builder.index for part in parts):
            source.caution(
                "several-in-a-name",
                f"{quoted(name)} was read as the name of one element. If it names several, list "
                "each of them by itself.",
            )


def offer(source: InputFile, builder: GraphBuilder) -> None:
    """Arcs with no cycle may be meant as a poset, though they are a graph as well."""
    if (builder.directed or builder.has_arrows) and 0 < len(builder.tails) <= _OFFERED_UP_TO:
        above = _above(len(builder.index), builder.arcs())
        if any(above) and len(_linear_extension(above)[0]) == len(above):
            source.offer(
                "may-be-poset",
                "The links in the file have a direction and form no cycle, so they may say what "
                "comes before what, as prerequisites do. They were read as the edges of a graph.",
                "Read as a poset",
                kind="poset",
            )


def _above(n: int, arcs: Iterable[tuple[int, int]]) -> list[list[int]]:
    above: list[list[int]] = [[] for _ in range(n)]
    for u, v in arcs:
        if u != v:
            above[u].append(v)
    return above


def _linear_extension(above: list[list[int]]) -> tuple[list[int], list[int]]:
    """The one nearest to the file's order, as far as it goes, and the arcs left into each."""
    arcs_left = [0] * len(above)
    for higher in above:
        for v in higher:
            arcs_left[v] += 1
    ready = [v for v, left in enumerate(arcs_left) if not left]
    order = []
    while ready:
        order.append(u := heapq.heappop(ready))
        for v in above[u]:
            arcs_left[v] -= 1
            if not arcs_left[v]:
                heapq.heappush(ready, v)
    return order, arcs_left


def _cycle(above: list[list[int]], arcs_left: list[int]) -> list[int]:
    """Each element with an arc left has another such below it, so a walk downward must return."""
    below = {v: u for u, higher in enumerate(above) if arcs_left[u] for v in higher}
    walk: dict[int, int] = {}
    v = min(below)
    while v not in walk:
        walk[v] = len(walk)
        v = below[v]
    cycle = list(walk)[walk[v] :][::-1]
    first = cycle.index(min(cycle))
    return cycle[first:] + cycle[:first]


def _incomparable_later(above: list[list[int]], sigma: list[int]) -> list[int]:
    """Bit k of mask i says that the elements at i and i + 1 + k of sigma are incomparable.

    A later element is incomparable with u if, for each v just above u, it comes before v or is
    incomparable with v. So no transitive closure is built, and a long chain costs nothing.
    """
    position = {v: i for i, v in enumerate(sigma)}
    n = len(sigma)
    masks = [0] * n
    edges = bits = 0
    most_bits = _BITS_PER_EDGE * limits.current().edges
    for i in reversed(range(n)):
        places = sorted(position[v] for v in above[sigma[i]])
        mask = -1 if places else (1 << n - 1 - i) - 1
        for j in places:
            gap = j - i - 1
            if mask >= 0 and mask.bit_length() <= gap:
                break
            mask &= masks[j] << gap + 1 | (1 << gap) - 1
        masks[i] = mask
        limits.check_edges(edges := edges + mask.bit_count())
        if (bits := bits + mask.bit_length()) > most_bits:
            raise limits.TooLargeError(
                "The poset is too large for its incomparability graph to be made. Open a part of "
                "it, or read the file as a graph."
            )
    return masks
