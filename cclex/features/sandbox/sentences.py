"""What the sandbox says about a graph, and about the edit that led to it."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from cclex.engine.cclexdfs import joined
from cclex.engine.nearest_ordering import moved_vertices
from cclex.engine.umbrella import find_umbrella
from cclex.graph.document import Document
from cclex.scenes.marked_text import plain
from cclex.scenes.verdicts import forbidden_subgraph_argument, graph_changes, order_verdicts

_EXPLAINED_AT_ONCE = 1_500  # vertices and edges; a worker finds a larger graph's forbidden subgraph


class Verdict(NamedTuple):
    kind: Literal["empty", "yes", "umbrella", "no"]
    title: str
    text: str


class Change(NamedTuple):
    """What an edit changed. The vertices are numbered as in the graph after it."""

    sentence: str = ""
    added_edges: Sequence[tuple[int, int]] = ()
    moved_in_sigma: Sequence[int] = ()
    moved_in_tau: Sequence[int] = ()  # with any new vertex
    tau_before: Sequence[int] = ()  # without any removed vertex; empty if no vertex moved


def runs(doc: Document) -> bool:
    return doc.n > 0 and doc.order is not None and not doc.umbrella


def has_reason(doc: Document) -> bool:
    """Whether the graph has a forbidden subgraph that is known, or is quick to find."""
    is_quick = doc.has_computed("reason") or doc.n + len(doc.edges) <= _EXPLAINED_AT_ONCE
    return doc.order is None and is_quick


def verdict(doc: Document) -> Verdict:
    if not doc.n:
        text = "Add vertices and edges. The algorithm runs again after each change."
        return Verdict("empty", "A blank canvas", text)
    if doc.order is None:
        text = (
            "Every ordering of its vertices has an umbrella: an edge that passes over a vertex "
            "that is adjacent to neither of its ends."
        )
        return Verdict("no", "Not a cocomparability graph", text)
    if doc.umbrella:
        text = plain(order_verdicts.umbrella(*doc.umbrella), doc.names)
        return Verdict("umbrella", "A cocomparability graph, but this σ has an umbrella", text)
    text = (
        "Its ordering σ has no umbrella: no edge passes over a vertex that is adjacent to neither "
        "of its ends."
    )
    return Verdict("yes", "A cocomparability graph", text)


def notes(doc: Document) -> list[str]:
    """The reason for a no, and where the graph came from."""
    reason = ""
    if has_reason(doc):
        opening = forbidden_subgraph_argument.opening(doc.witness)
        claim = forbidden_subgraph_argument.argument(doc.reason)[0].sentence
        reason = plain(f"{opening} {claim}", doc.names)
    return [text for text in (reason, graph_changes.summary(doc) or doc.note, doc.lost) if text]


def change(before: Document, doc: Document) -> Change:
    number = {name: v for v, name in enumerate(doc.names)}
    gone = [name for name in before.names if name not in number]
    new = sorted(set(number) - set(before.names), key=number.__getitem__)
    said = []
    if len(gone) == len(new) == 1 and before.names.index(gone[0]) == number[new[0]]:
        said.append(f"Renamed {gone[0]} to {new[0]}.")
        number[gone.pop()] = number[new.pop()]
    said += [
        f"{verb} {_named('vertex', 'vertices', names)}."
        for verb, names in (("Added", new), ("Removed", gone))
        if names
    ]
    now = [number.get(name, -1) for name in before.names]
    old_edges = {(min(now[u], now[v]), max(now[u], now[v])) for u, v in before.edges}
    added = sorted(set(doc.edges) - old_edges)
    removed = sorted(edge for edge in old_edges - set(doc.edges) if edge[0] >= 0)
    for verb, edges in (("Added", added), ("Removed", removed)):
        if names := [f"{doc.names[u]}–{doc.names[v]}" for u, v in edges]:
            said.append(f"{verb} {_named('edge', 'edges', names)}.")
    if not runs(doc):
        return Change(" ".join(said), added)

    def carried(order: Sequence[int]) -> list[int]:
        return [now[v] for v in order if now[v] >= 0]

    in_sigma = moved_vertices(carried(before.sigma or before.order or ()), doc.problem.sigma)
    if in_sigma:
        is_forced = (added or removed) and runs(before) and _has_umbrella(doc, before, now)
        opening = "The old σ would have an umbrella, so" if is_forced else "In σ,"
        said.append(f"{opening} {_few([doc.names[v] for v in in_sigma])} moved.")
    if not runs(before):
        return Change(" ".join(said), added, in_sigma)
    old_tau = carried(joined(before.layers))
    in_tau = moved_vertices(old_tau, joined(doc.layers))
    if in_tau:
        said.append(f"In τ, {_few([doc.names[v] for v in in_tau])} moved.")
    elif not (new or gone) and (said or before.problem.ties != doc.problem.ties):
        said.append("τ is unchanged.")
    marked = [*in_tau, *(number[name] for name in new)]
    return Change(" ".join(said), added, in_sigma, marked, old_tau if in_tau else ())


def _has_umbrella(doc: Document, before: Document, now: Sequence[int]) -> bool:
    """Whether the σ of `before` has an umbrella in `doc`, which must have the same vertices."""
    if before.n != doc.n or -1 in now:
        return False
    return find_umbrella(doc.adjacency, [now[v] for v in before.problem.sigma]) is not None


def _joined(names: Sequence[str]) -> str:
    return f"{', '.join(names[:-1])} and {names[-1]}" if names[1:] else names[0]


def _few(names: Sequence[str]) -> str:
    return _joined(names) if len(names) <= 4 else f"{len(names):,} vertices"


def _named(one: str, several: str, names: Sequence[str]) -> str:
    if len(names) > 3:
        return f"{len(names):,} {several}"
    return f"the {one if len(names) == 1 else several} {_joined(names)}"
