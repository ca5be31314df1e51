"""Judges an ordering that someone proposes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from cclex.engine.adjacency_lists import Adjacency
from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.engine.lexdfs import lexdfs
from cclex.engine.searches import find_violation
from cclex.engine.umbrella import find_umbrella


class Difference(NamedTuple):
    """The first difference from LexDFS+, which has `expected` at index `place` and not `given`."""

    place: int
    given: int
    expected: int
    by: int | None  # the latest visited vertex that tells them apart; None in a tie


@dataclass(frozen=True)
class Verdict:
    umbrella: tuple[int, int, int] | None
    violation: tuple[int, int, int] | None
    difference: Difference | None


def judge(adjacency: Adjacency, order: Sequence[int], sigma: Sequence[int]) -> Verdict:
    """The ordering's umbrella, 4 point violation and first difference from LexDFS+(sigma), if any.

    LexDFS+(sigma) is computed by Algorithm 1, so any graph and any sigma will do.
    """
    right = list(lexdfs(adjacency, sigma[::-1]))
    difference = None
    for place, (given, expected) in enumerate(zip(order, right, strict=True)):
        if given != expected:
            by = deciding_pivot(adjacency, order[:place], given, expected)
            difference = Difference(place, given, expected, by)
            break
    umbrella, violation = find_umbrella(adjacency, order), find_violation(adjacency, order)
    return Verdict(umbrella, violation, difference)


class FirstDifference(NamedTuple):
    """The first place where an ordering differs from the nearest correct ordering."""

    expected: list[int]
    phase: Literal["layers", "refinement"]
    given: int
    wanted: int
    cause: str


def first_difference_from_right(
    adjacency: Adjacency,
    sigma: Sequence[int],
    tau: Sequence[int],
    names: Sequence[str],
    plus: bool = False,
) -> FirstDifference | None:
    """Where `tau` first differs from the nearest right ordering, or None if `tau` is right.

    `tau` is right exactly when the engine returns it, given `tau` itself as the tie order. With
    `plus`, only LexDFS+(sigma) is right.
    """
    parts = cclexdfs(adjacency, sigma, None if plus else tau)
    if (expected := joined(parts)) == list(tau):
        return None
    layer = {v: i for i, part in enumerate(parts, 1) for v in part}
    early = next((k for k, v in enumerate(tau) if layer[v] != layer[expected[k]]), None)
    if early is not None:
        given = tau[early]
        wanted = next(v for v in tau[early:] if layer[v] == layer[expected[early]])
        cause = (
            f"Vertex {names[given]} comes before vertex {names[wanted]}, but the classes must come "
            f"in order: vertex {names[wanted]} belongs to class {layer[wanted]}, and vertex "
            f"{names[given]} to class {layer[given]}."
        )
        return FirstDifference(expected, "layers", given, wanted, cause)
    place = next(k for k, v in enumerate(tau) if v != expected[k])
    given, wanted = tau[place], expected[place]
    cause = misplaced(adjacency, expected[:place], given, wanted, names)
    return FirstDifference(
        expected, "refinement", given, wanted, f"In class {layer[given]}, {cause}"
    )


def deciding_pivot(adjacency: Adjacency, before: Sequence[int], u: int, v: int) -> int | None:
    """The last vertex of `before` that is adjacent to just one of u and v, or None in a tie."""
    apart = set(adjacency[u]).symmetric_difference(adjacency[v])
    return next((w for w in reversed(before) if w in apart), None)


def misplaced(
    adjacency: Adjacency, before: Sequence[int], given: int, wanted: int, names: Sequence[str]
) -> str:
    """Sentences on why `wanted`, and not `given` of the same class, must come after `before`."""
    by = deciding_pivot(adjacency, before, given, wanted)
    first, second = names[wanted], names[given]
    if by is None:
        return (
            f"{second} comes before {first}. They are tied, and LexDFS⁺ takes {first} because it "
            "comes later in σ."
        )
    return (
        f"{second} comes before {first}. The latest pivot that tells them apart is {names[by]}, "
        f"which is adjacent to {first} and not to {second}, so {first} must be first."
    )
