"""The three verdicts on a proposed ordering, for the app and the command line alike."""

from cclex.judge.order_checks import Difference, Verdict
from cclex.scenes.marked_text import v


def umbrella(a: int, b: int, c: int) -> str:
    return f"The edge from {v(a)} to {v(c)} passes over {v(b)}, which is adjacent to neither."


def violation(a: int, b: int, c: int) -> str:
    return (
        f"Vertex {v(a)} is adjacent to {v(c)} but not to {v(b)}, which lies between them. No "
        f"vertex between {v(a)} and {v(b)} is adjacent to {v(b)} but not to {v(c)}, so the 4 point "
        "condition fails."
    )


def difference(found: Difference) -> str:
    given, expected = v(found.given), v(found.expected)
    cause = (
        f"their visit lists are equal, and {expected} is further right in σ"
        if found.by is None
        else f"{expected} has the larger visit list, because the visited vertex {v(found.by)} is "
        f"adjacent to {expected} and not to {given}"
    )
    return f"Position {found.place + 1} should be {expected}, not {given}: {cause}."


def findings(verdict: Verdict) -> dict[str, str | None]:
    """For each question, the reason for a no, or None for a yes."""
    return {
        "Umbrella-free": verdict.umbrella and umbrella(*verdict.umbrella),
        "A LexDFS ordering": verdict.violation and violation(*verdict.violation),
        "LexDFS⁺(σ)": verdict.difference and difference(verdict.difference),
    }
