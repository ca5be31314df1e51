"""What a program's outputs on many graphs reveal: a common mistake, and its tie order."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias

from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.engine.searches import find_violation
from cclex.judge import common_mistakes
from cclex.judge.common_mistakes import Mistake
from cclex.judge.small_cases import Case

Orders: TypeAlias = Mapping[Case, list[int]]

# With a free choice of ties these mistakes would explain nearly any output. So they are named only
# if they fit with sigma or sigma reversed as the tie order.
_LOOSE = {
    *(Mistake.ONE_VERTEX, Mistake.PUSHED_BY_PI, Mistake.NEXT_CLASS, Mistake.FIRST_REACHED),
    *(Mistake.TOP_ONLY, Mistake.ONE_CUT, Mistake.UNREFINED),
}
_CLEAR_MAJORITY = 0.75  # a bug can give a right ordering under other ties, by accident


def diagnose(orders: Orders, name_mistakes: bool) -> str:
    """Sentences on what explains all of a program's `orders`, or "" if nothing does.

    The cause may be the tie order, a general LexDFS or, if `name_mistakes`, a common mistake.
    """
    graphs = f"all {len(orders)} graphs tried"

    def fitting(
        ties: Callable[[list[int]], Sequence[int]], among: Sequence[Mistake | None]
    ) -> list[Mistake | None]:
        return [
            mistake
            for mistake in among
            if all(
                common_mistakes.run(case.adjacency, range(case.n), ties(tau), mistake) == tau
                for case, tau in orders.items()
            )
        ]

    if fitting(sorted, [None]):
        return (
            f"On {graphs}, your program gives a tie to the vertex that comes first in σ, not last."
        )
    if fitting(list, [None]):
        return f"On {graphs}, only the ties are wrong."
    exact = fitting(lambda tau: sorted(tau, reverse=True), list(Mistake)) if name_mistakes else []
    # Mistake.LEFT also gives LexDFS orderings. With ties to the right in sigma (`exact`), they
    # differ from a general LexDFS's. With ties to the left, they are what the simplest general
    # LexDFS prints, so both explanations are given.
    if not exact and not any(find_violation(case.adjacency, tau) for case, tau in orders.items()):
        general = (
            f"On {graphs}, your output is a LexDFS ordering, but here it is not the one that this "
            "algorithm gives. If your program is a general LexDFS, test it with --task lexdfs."
        )
        if not fitting(list, [Mistake.LEFT]):
            return general
        return (
            f"{general} If it is meant to be this algorithm, note that its output is what the "
            "algorithm gives from σ reversed."
        )
    if not name_mistakes:
        return ""
    found = (
        exact
        or fitting(sorted, list(Mistake))
        or fitting(list, [mistake for mistake in Mistake if mistake not in _LOOSE])
    )
    named = "; or else ".join(mistake.value for mistake in found if mistake)
    return f"A common mistake gives your output on {graphs}: {named}." if named else ""


def likely_ties(orders: Orders, case: Case) -> list[int] | None:
    """The tie order that the program seems to use on `case`, or None if there is no evidence.

    It is sigma reversed or sigma, if the program's right orderings follow that rule. Otherwise it
    is the program's own ordering of `case`, which gives the right run nearest to that ordering.
    """
    tau, adjacency, sigma = orders.get(case), case.adjacency, list(range(case.n))
    is_reversed = _takes_sigma_reversed(orders)
    if is_reversed is None:
        return tau
    ties = sigma[::-1] if is_reversed else sigma
    if tau is None:
        return ties
    nearest, ruled = (joined(cclexdfs(adjacency, sigma, each)) for each in (tau, ties))
    agreed = next((k for k in range(case.n) if tau[k] != nearest[k]), case.n)
    # If the run with `ties` left tau before `agreed`, it would differ at a tie, which is no fault.
    return ties if ruled[:agreed] == tau[:agreed] else tau


def _takes_sigma_reversed(orders: Orders) -> bool | None:
    """True if the program's tie order is sigma reversed, False if sigma, and None if neither."""
    right = backwards = forwards = 0
    for case, tau in orders.items():
        adjacency, sigma = case.adjacency, range(case.n)
        own, back, forth = (joined(cclexdfs(adjacency, sigma, t)) for t in (tau, None, sigma))
        if own == tau and back != forth:
            right += 1
            backwards += back == tau
            forwards += forth == tau
    return backwards > forwards if max(backwards, forwards) > _CLEAR_MAJORITY * right else None
