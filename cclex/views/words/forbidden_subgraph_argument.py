"""Why a graph is not a cocomparability graph, for the app and the command line alike."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, assert_never

from cclex.engine.forbidden_subgraphs import AsteroidalTriple, ForcingChain, Hole, Reason
from cclex.engine.forced_orientations import Pair
from cclex.views.marked_text import phrase, row, v

NEEDED = (
    "The algorithm needs an ordering of the vertices with no umbrella: an edge that passes over a "
    "vertex adjacent to neither of its ends."
)
WHY_MINIMAL = (
    "Deleting vertices from an umbrella-free ordering leaves it umbrella-free. So "
    "if a few vertices "
    "have no such ordering among themselves, the whole graph has none. Gallai listed all the "
    "minimal graphs of this kind."
)
WHY_FORCING = (
    "Let x have no edge to y or z, and let y and z be adjacent. Then x cannot stand between them, "
    "or that edge would be an umbrella over x. So x is before both or after both."
)


class Claim(NamedTuple):
    """One step of the argument, with what it points at."""

    sentence: str
    current: Sequence[int] = ()
    path: Sequence[int] = ()
    arrow: Pair | None = None  # "this one comes first"


def opening(witness: Sequence[int]) -> str:
    return (
        f"The {len(witness):,} vertices {phrase(witness, 9)} have an umbrella in every ordering, "
        "and none of them can be spared from this example."
    )


def term(reason: Reason) -> str:
    match reason:
        case Hole():
            return "A chord is an edge between two vertices of a cycle that are not next on it."
        case AsteroidalTriple():
            return (
                "In an asteroidal triple, each two are joined by a path that has no "
                "neighbour of the third."
            )
        case ForcingChain():
            return (
                "A non-edge is a pair with no edge. Its direction is which of the two comes first."
            )
        case _:
            assert_never(reason)


def argument(reason: Reason) -> list[Claim]:
    """The first claim names the reason. The others prove it."""
    match reason:
        case Hole(cycle):
            a, c = cycle[0], cycle[2]
            around = [*cycle, a]
            return [
                Claim((f"They form a chordless cycle of {len(cycle)}: "
                f"{row(cycle, 12, ' – ')}."), path=around),
                Claim(
                    f"Say {v(a)} comes before {v(c)}. Moving either along an edge, while they stay "
                    "non-adjacent, cannot change which is first.",
                    (a, c), around, (a, c),
                ),
                Claim(
                    f"But on a cycle of five or more such moves can swap the two, so {v(c)} comes "
                    f"before {v(a)} as well.",
                    (a, c), around, (c, a),
                ),
            ]  # fmt: skip
        case AsteroidalTriple(triple, paths):
            return [
                Claim((f"{phrase(triple)} are an asteroidal triple: whichever of them is in the "
                "middle, a path between the other two makes an umbrella over it."), triple),
                *(
                    Claim(
                        f"{v(third)} cannot be in the middle: the path {row(path, 12, ' – ')} has "
                        f"no neighbour of {v(third)}, so one of its edges would be an umbrella.",
                        (third,), path,
                    )
                    for third, path in zip(triple, paths, strict=True)
                ),
            ]  # fmt: skip
        case ForcingChain(pairs):
            first = pairs[0]
            opener = (
                f"A chain of non-edges forces its own reverse. Say {v(first[0])} comes "
                f"before {v(first[1])}."
            )
            claims = [Claim(opener, first, (), first)]
            for before, pair in pairwise(pairs):
                (old,), (new,) = set(before) - set(pair), set(pair) - set(before)
                end = ", the reverse of where we began." if pair == pairs[-1] else "."
                sentence = (
                    f"{v(old)} and {v(new)} are adjacent, so {v(pair[0])} comes "
                    f"before {v(pair[1])}{end}"
                )
                claims.append(Claim(sentence, pair, (old, new), pair))
            return claims
        case _:
            assert_never(reason)
