"""The sentences that say how a repaired graph differs from the graph that the user gave.

A saved graph or a link has no field for them, so they follow the graph's description. They are
found there by `OPENING`, which therefore must not change.
"""

from collections.abc import Sequence

from cclex.vertex_names import count, listing, vertex_count

OPENING = "This is not the original graph."
EDITED = "It was then edited by hand."
COMPLEMENTED = (
    "It was replaced by its complement, which has an edge exactly where the graph had none."
)


def left_out(names: Sequence[str], out_of: int) -> str:
    return (
        f"To make it a cocomparability graph, {len(names):,} of its {vertex_count(out_of)} "
        f"{'was' if len(names) == 1 else 'were'} left out: {listing(names)}."
    )


def added(edges: Sequence[str]) -> str:
    return (
        f"To make it a cocomparability graph, {count(len(edges), 'edge')} "
        f"{'was' if len(edges) == 1 else 'were'} added: {listing(edges)}."
    )


def after_repair(changes: str, sentence: str) -> str:
    return f"{changes or OPENING} {sentence}"


def after_edit(changes: str) -> str:
    """An edit is noted only on a repaired graph, where the earlier sentences may no longer hold."""
    return changes if not changes or changes.endswith(EDITED) else f"{changes} {EDITED}"


def split(description: str) -> tuple[str, str]:
    """A saved description as the graph's own note, and the sentences about its repairs."""
    note, opening, rest = description.partition(OPENING)
    return (note.rstrip(), opening + rest) if opening else (description, "")
