"""The three verdicts on a proposed ordering, for the app and the command line alike."""

from cclex.judge.order_checks import Difference, Verdict
from cclex.views.marked_text import v


def umbrella(a: int, b: int, c: int) -> str:
    return f"The edge from {v(a)} to {v(c)} flies over {v(b)}, which is adjacent to neither."


def violation(a: int, b: int, c: int) -> str:
    return (
        f"{v(b)} is taken before {v(c)}, but {v(a)} is adjacent to {v(c)} and not to {v(b)}, and "
        f"no vertex between {v(a)} and {v(b)} favours {v(b)}: the 4 point condition fails."
    )


def difference(found: Difference) -> str:
    given, expected = v(found.given), v(found.expected)
    cause = (
        f"their labels are equal, and {expected} is further right in σ"
        if found.by is None
        else f"its label is larger, as {v(found.by)} is adjacent to it and not to {given}"
    )
    return f"Position {found.place + 1} should be {expected}, not {given}: {cause}."


def findings(verdict: Verdict) -> dict[str, str | None]:
    """For each question, the reason for a no, or None for a yes."""
    return {
        "Umbrella-free": verdict.umbrella and umbrella(*verdict.umbrella),
        "A LexDFS order": verdict.violation and violation(*verdict.violation),
        "LexDFS⁺(σ)": verdict.difference and difference(verdict.difference),
    }
