"""Tables 1 and 2 of the paper, in its notation, as far as a run has filled them."""

from collections import Counter
from collections.abc import Sequence

from cclex.graph.document import WHOLE_UP_TO
from cclex.run.replay import Layer, Part, State
from cclex.scenes.film import Table
from cclex.scenes.marked_text import more, row, sub, v

_ROWS = 7  # the most rows of a table that the screen shows

TABLE_1 = Table(
    "Table 1: the classes",
    ("P_{i}", "Smallest label", "v ∈ P_{i}", "Labels to increment"),
    (10, 22, 22, 46),
    (),
    empty="A row is added here each time a class is formed.",
)
TABLE_2 = Table(
    "Table 2: the refinement",
    ("P_{i} ordered by π", "S_{i}", "Pivots", "Refinement", "τ_{i}"),
    (25, 17, 11, 29, 18),
    (),
    empty="There are no classes.",
)


def notation(parts: Sequence[Part], limit: int | None = None) -> str:
    """Sub-classes as Table 2 writes them: (j), or ((d, f)(e))."""
    pieces, room = [], limit
    for k, part in enumerate(parts):
        if room is not None and room <= 0 and k < len(parts) - 1:
            pieces.append(f" and {more(sum(len(p.vertices) for p in parts[k:]))}")
            break
        pieces.append(f"({row(part.vertices, None if room is None else max(room, 1))})")
        room = None if room is None else room - len(part.vertices)
    return pieces[0] if len(parts) == 1 else f"({''.join(pieces)})"


def _increments(layer: Layer, limit: int | None) -> str:
    times = Counter(u for u, _ in layer.raised)
    latest = dict(layer.raised)
    # By new label, as in the paper. On the screen a long cell keeps the latest moves.
    shown = sorted(latest if limit is None else list(latest)[-limit:], key=lambda u: (latest[u], u))
    cells = [f"#({v(u)})=#({v(u)})+{times[u]}={latest[u]}" for u in shown]
    return ", ".join(cells) + (
        f" and {more(len(latest) - len(shown))}" if len(latest) > len(shown) else ""
    )


def table_1(state: State, limit: int | None = None) -> Table:
    """Table 1 so far. With a `limit`, only the latest rows, and about `limit` vertices a cell."""
    first = 0 if limit is None else max(0, len(state.layers) - _ROWS)
    rows = tuple(
        (
            sub("P", i),
            str(layer.label),
            f"{{{row(layer.members, limit)}}}",
            _increments(layer, limit and min(6, limit // 2)),
        )
        for i, layer in enumerate(state.layers[first:], first + 1)
    )
    return TABLE_1._replace(rows=rows, lit=len(rows) - 1)


def refinement_row(i: int, state: State, limit: int | None) -> tuple[str, ...]:
    layer, started = state.layer(i), i <= state.refining
    popping = i == state.refining and state.entry and not state.pulled
    stack = [r.entry.pivot for r in layer.rounds] + [e.pivot for e in reversed(layer.stack)]
    rounds = layer.rounds
    if limit is not None and len(rounds) > 3:
        rounds = rounds[-3:] if i == state.refining and not state.finished else rounds[-1:]
    pivots = [v(r.entry.pivot) for r in rounds]
    steps = [notation(r.parts, limit) for r in rounds]
    if len(rounds) < len(layer.rounds):
        pivots, steps = [more(len(layer.rounds) - len(rounds)), *pivots], ["", *steps]
    if popping:
        steps[-1] = "…"
    if started and not stack:
        pivots, steps = ["–"], [notation([Part(layer.ordered)], limit)]
    short = limit if limit in (None, WHOLE_UP_TO) else limit and limit * 2 // 3
    return (
        f"{sub('P', i)}: {{{row(layer.ordered, short)}}}",
        row(stack, short) or "∅",
        "\n".join(pivots),
        "\n".join(steps),
        row(layer.tau, short),
    )


def table_2(state: State, limit: int | None = None) -> Table:
    """Table 2 so far, stacks top first. With a `limit`, only the rows near the current class."""
    first, stop = 0, len(state.layers)
    if limit is not None and stop > _ROWS:
        first = max(0, min(state.refining - 3, stop - 5))
        stop = first + 5
    rows = tuple(refinement_row(i, state, limit) for i in range(first + 1, stop + 1))
    lit = -1 if state.finished else state.refining - 1 - first
    return TABLE_2._replace(rows=rows, lit=lit)
