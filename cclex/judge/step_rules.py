"""The rules that each step of a trace must keep. A wrong step breaks one of them."""

from collections import Counter
from collections.abc import Collection, Sequence
from enum import Enum

from cclex.vertex_names import listing


class Rule(Enum):
    LABELS = "The label rule"
    CLASSES = "The class rule"
    VERTICES = "The each-vertex-once rule"
    STACK = "The stack rule"
    SPLIT = "The split rule"
    LINKS = "The linked list rule"
    ORDER = "The order rule"


# The rule that a wrong event of each kind is said to break, unless its check names another.
RULE_OF = {
    "order": Rule.LABELS,
    "label": Rule.LABELS,
    "bins": Rule.LABELS,
    "bin_move": Rule.LABELS,
    "class": Rule.CLASSES,
    "pi": Rule.VERTICES,
    "refine": Rule.VERTICES,
    "push": Rule.STACK,
    "pop": Rule.STACK,
    "pull": Rule.SPLIT,
    "split": Rule.SPLIT,
    "no_split": Rule.SPLIT,
    "list": Rule.LINKS,
    "refined": Rule.ORDER,
    "done": Rule.ORDER,
}


def miscounted(given: Sequence[int], due: Collection[int]) -> list[int]:
    """The vertices that `given` loses, repeats or gains, if it should list each of `due` once."""
    times = Counter(given)
    times.subtract(due)
    return [v for v, surplus in times.items() if surplus]


def miscount(given: Sequence[int], due: Collection[int], names: Sequence[str]) -> str:
    """A phrase on how `given` fails to list each vertex of `due` once, or "" if it does list them.

    >>> miscount([0, 0, 2], [0, 1], "abc")
    'has lost b, and repeats a, and has gained c'
    """
    times, wanted = Counter(given), set(due)
    faults = {
        "has lost": [v for v in due if v not in times],
        "repeats": [v for v, k in times.items() if k > 1],
        "has gained": [v for v in times if v not in wanted],
    }
    return ", and ".join(
        f"{verb} {listing([names[v] for v in found])}" for verb, found in faults.items() if found
    )
