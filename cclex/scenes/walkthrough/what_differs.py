"""The sentences of "What if?": what was changed, and what that changes in the run."""

from collections.abc import Sequence

from cclex.engine.nearest_ordering import moved_vertices
from cclex.graph import origin_checks
from cclex.graph.document import Document
from cclex.scenes.marked_text import phrase, v
from cclex.scenes.walkthrough.matching_steps import Matching, Run

_LISTED = 3


def runs(doc: Document) -> bool:
    return doc.order is not None and not doc.umbrella


def summary(
    before: Document, after: Document, both: tuple[Run, Run] | None, by_hand: bool = True
) -> str:
    """`both` are the two runs, if there are two. `by_hand` is whether the user reordered σ."""
    changes = _edge_changes(before, after) + _sigma_change(before, after, by_hand)
    if not changes:
        return "The edges and σ are as they were before, so nothing differs."
    done = _joined(changes)
    done = f"{done[0].upper()}{done[1:]}."
    if after.order is None:
        return f"{done} The result is not a cocomparability graph, so the algorithm cannot run."
    if after.umbrella:
        return f"{done} With that, σ has an umbrella, so the algorithm cannot run."
    if both is None:
        return f"{done} With that, the algorithm can run, which it could not before."
    return f"{done} {_effects(*both, before.problem.sigma == after.problem.sigma)}"


def _edge_changes(before: Document, after: Document) -> list[str]:
    old, new = set(before.edges), set(after.edges)
    changes = []
    for edges, verb in ((sorted(new - old), "added"), (sorted(old - new), "removed")):
        listed = [f"{v(a)}–{v(b)}" for a, b in edges[:_LISTED]]
        if len(edges) > _LISTED:
            changes.append(f"the change has {verb} {len(edges)} edges")
        elif len(edges) > 1:
            changes.append(f"the edges {_joined(listed)} are {verb}")
        elif edges:
            changes.append(f"the edge {listed[0]} is {verb}")
    return changes


def _sigma_change(before: Document, after: Document, by_hand: bool) -> list[str]:
    old, new = before.problem.sigma, after.problem.sigma
    displaced = [u for u, w in zip(old, new, strict=True) if u != w]
    if not displaced:
        return []
    reason = "" if by_hand else " to avoid an umbrella"
    if len(displaced) == 2:
        return [f"in σ, {phrase(displaced)} swap places{reason}"]
    moved = moved_vertices(old, new)
    return [f"in σ, {phrase(moved, _LISTED)} {'move' if moved[1:] else 'moves'}{reason}"]


def _effects(before: Run, after: Run, same_sigma: bool) -> str:
    changed, same = [], ["σ"] if same_sigma else []
    relabelled = sorted(u for u, label in after.labels.items() if label != before.labels[u])
    if len(relabelled) == 1:
        [u] = relabelled
        changed.append(f"the first label of {v(u)} (from {before.labels[u]} to {after.labels[u]})")
    elif relabelled:
        changed.append(f"the first labels (of {phrase(relabelled, _LISTED)})")
    else:
        same.append("the first labels")
    (same if before.classes == after.classes else changed).append("the classes")
    (same if before.splits == after.splits else changed).append("the splits")
    places = [k for k, (u, w) in enumerate(zip(before.tau, after.tau, strict=True), 1) if u != w]
    if places:
        changed.append(f"τ (first at place {places[0]})")
    else:
        same.append("τ")
    if not changed:
        return f"This does not change {_joined(same, 'or')}."
    return f"This changes {_joined(changed)}" + (
        f", but not {_joined(same, 'or')}." if same else "."
    )


def _joined(items: Sequence[str], word: str = "and") -> str:
    return f"{', '.join(items[:-1])} {word} {items[-1]}" if items[1:] else items[0]


def origin_note(before: Document, shown: Document) -> str:
    """What a change of an edge does to the picture of the intervals, poset or permutation."""
    if before.origin is None:
        return ""
    picture = f"the picture of the {origin_checks.noun(before.origin)}"
    if shown.origin:
        return f"Changing an edge puts {picture} away, as it would no longer match the graph."
    return f"Changing an edge has put {picture} away. Undo brings it back."


def step_notes(matching: Matching, shows_before: bool) -> dict[str, object]:
    """For each level, the first step that differs and a letter for each step, with its sentence."""
    other = "after the change" if shows_before else "before the change"
    first = "This is the first step that differs"
    levels = {}
    for level in matching.run.levels:
        letters: list[str] = list(matching.likenesses(level))
        if (index := matching.first_difference(level)) is not None:
            letters[index] = letters[index].upper()
        levels[level] = {"first": index, "letters": "".join(letters)}
    sentences = {
        "s": f"This step does the same as in the run {other}.",
        "d": f"This step differs from the run {other}.",
        "n": f"The run {other} has no such step.",
        "S": f"{first}: the run {other} takes it later.",
        "D": f"{first}.",
        "N": f"{first}: the run {other} has no such step.",
    }
    return {"levels": levels, "sentences": sentences}
