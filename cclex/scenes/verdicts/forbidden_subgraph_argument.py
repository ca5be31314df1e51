"""Why a graph is not a cocomparability graph, for the app and the command line alike."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, assert_never

from cclex.engine.forbidden_subgraphs import AsteroidalTriple, ForcingChain, Hole, Reason
from cclex.engine.forced_orientations import Pair
from cclex.scenes.marked_text import phrase, row, v

NEEDED = (
    "The algorithm needs an ordering of the vertices with no umbrella: an edge that passes over a "
    "vertex adjacent to neither of its ends."
)
WHY_MINIMAL = (
    "If vertices are deleted from an umbrella-free ordering, what remains is still umbrella-free. "
    "So if a few vertices have no such ordering among themselves, the whole graph has none. Gallai "
    "listed all the forbidden subgraphs from which no vertex can be left out."
)
WHY_FORCING = (
    "Suppose that y and z are adjacent, and that x is adjacent to neither of them. Then x cannot "
    "lie between them, or the edge from y to z would be an umbrella over x. So in an umbrella-free "
    "ordering, x comes before both of them or after both of them."
)


class Claim(NamedTuple):
    """One step of the argument, with the vertices that its picture highlights."""

    sentence: str
    current: Sequence[int] = ()
    path: Sequence[int] = ()
    arrow: Pair | None = None  # from the vertex that comes first to the one that comes after it


def opening(vertices: Sequence[int]) -> str:
    return (
        f"The {len(vertices):,} vertices {phrase(vertices, 9)} form a forbidden subgraph: every "
        "ordering of them has an umbrella. This is no longer so if any one of them is left out."
    )


def term(reason: Reason) -> str:
    match reason:
        case Hole():
            return "A cycle is chordless if its vertices have no edges among them but its own."
        case AsteroidalTriple():
            return (
                "Three vertices form an asteroidal triple if every two are linked by a path that "
                "contains no neighbour of the third."
            )
        case ForcingChain():
            return (
                "An umbrella is an edge that passes over a vertex that is adjacent to neither of "
                "its ends."
            )
        case _:
            assert_never(reason)


def argument(reason: Reason) -> list[Claim]:
    """The first claim names the reason. The others prove it."""
    match reason:
        case Hole():
            return _hole_claims(reason)
        case AsteroidalTriple():
            return _triple_claims(reason)
        case ForcingChain():
            return _chain_claims(reason)
        case _:
            assert_never(reason)


def _hole_claims(hole: Hole) -> list[Claim]:
    a, c = hole.cycle[0], hole.cycle[2]
    around = [*hole.cycle, a]
    named = (
        f"The forbidden subgraph is a chordless cycle of {len(hole.cycle):,} vertices: "
        f"{row(hole.cycle, 12, ' – ')}."
    )
    supposed = (
        f"Suppose that {v(a)} comes before {v(c)} in an umbrella-free ordering. If we replace one "
        "of the two by a neighbour of it that is not adjacent to the other, the new pair must come "
        "in the same order."
    )
    refuted = (
        f"By going round the cycle with such replacements, we can make {v(a)} and {v(c)} change "
        f"places. So {v(c)} must also come before {v(a)}, which is impossible."
    )
    return [
        Claim(named, path=around),
        Claim(supposed, (a, c), around, (a, c)),
        Claim(refuted, (a, c), around, (c, a)),
    ]


def _triple_claims(reason: AsteroidalTriple) -> list[Claim]:
    triple, paths = reason.triple, reason.paths
    named = (
        f"The vertices {phrase(triple)} form an asteroidal triple. In any ordering one of them "
        "lies between the other two, and some edge of a path between those two is then an "
        "umbrella over it."
    )
    claims = [Claim(named, triple)]
    for third, path in zip(triple, paths, strict=True):
        sentence = (
            f"Vertex {v(third)} cannot lie between {v(path[0])} and {v(path[-1])}. The path "
            f"{row(path, 12, ' – ')} contains no neighbour of {v(third)}, so one of its edges "
            f"would be an umbrella over {v(third)}."
        )
        claims.append(Claim(sentence, (third,), path))
    return claims


def _chain_claims(chain: ForcingChain) -> list[Claim]:
    first = chain.pairs[0]
    supposed = (
        f"Suppose that {v(first[0])} comes before {v(first[1])} in an umbrella-free ordering. This "
        f"forces the order of one non-adjacent pair after another, until {v(first[1])} must come "
        f"before {v(first[0])}."
    )
    claims = [Claim(supposed, first, (), first)]
    for before, pair in pairwise(chain.pairs):
        (old,), (new,) = set(before) - set(pair), set(pair) - set(before)
        (kept,) = set(before) & set(pair)
        sentence = (
            f"We have {v(before[0])} before {v(before[1])}. The edge from {v(old)} to {v(new)} "
            f"would be an umbrella if it passed over {v(kept)}, so {v(pair[0])} comes before "
            f"{v(pair[1])}."
        )
        if pair == chain.pairs[-1]:
            sentence += " This contradicts what we supposed."
        claims.append(Claim(sentence, pair, (old, new), pair))
    return claims
