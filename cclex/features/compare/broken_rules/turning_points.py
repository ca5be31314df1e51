"""The steps at which a broken run stops: where it departs, and where its result is spoilt."""

from collections.abc import Sequence
from typing import NamedTuple

from cclex.engine import events as ev
from cclex.features.compare.broken_rules.broken_traces import first_pass
from cclex.graph.document import Document
from cclex.judge.common_mistakes import Mistake
from cclex.scenes.marked_text import phrase, sub, v
from cclex.scenes.verdicts.order_faults import Triple


class TurningPoint(NamedTuple):
    tick: int
    sentence: str


def departure(
    mistake: Mistake, events: Sequence[ev.Event], right: Sequence[ev.Event]
) -> TurningPoint | None:
    """The first step that differs from the `right` run, or the step before one that is left out."""
    if mistake is Mistake.OUT_OF_PLACE:
        if not (found := first_pass(events)):
            return None
        tick, passing, passed = found
        popped = events[tick - 2]
        assert isinstance(popped, ev.Popped)
        return TurningPoint(
            tick,
            f"Pivot {v(popped.pivot)} pulls its neighbour {v(passing)} past {v(passed)}, which was "
            f"in an earlier sub-class. The paper’s run splits in place, and keeps {v(passed)} "
            "ahead.",
        )
    pairs = enumerate(zip(events, right, strict=False))
    if (same := next((k for k, (made, due) in pairs if made != due), None)) is None:
        return None
    match events[same], right[same]:
        case ev.Labelled(u, label), ev.Labelled(_, due):
            return TurningPoint(
                same + 1,
                f"Vertex {v(u)} gets the label {label}, the number of its non-neighbours before it "
                f"in σ. The paper’s run counts those after it, and gives it the label {due}.",
            )
        case ev.Popped(i, oldest), ev.Popped(_, latest):
            return TurningPoint(
                same + 1,
                f"The queue {sub('S', i)} gives its oldest pivot, {v(oldest)}, to split the class "
                f"{sub('P', i)} first. The paper’s run’s stack gives {v(latest)}, the pivot that "
                "was visited last.",
            )
        case ev.Pushed(_, pushed), ev.Pushed(_, due) if mistake is Mistake.PUSHED_BY_PI:
            return TurningPoint(
                same + 1,
                f"Vertex {v(pushed)} is pushed before {v(due)}, as their class had them before it "
                f"was refined. The paper’s run pushes {v(due)} first, because {v(due)} comes "
                f"before {v(pushed)} in τ.",
            )
        case _, ev.Pushed(i, pivot, neighbours):
            return TurningPoint(
                same,
                f"The paper’s run would now push {v(pivot)} on the stack {sub('S', i)}, because it "
                f"is adjacent to {phrase(neighbours, 3)} in the class {sub('P', i)}. This run does "
                f"not, since {sub('P', i)} is not the next class.",
            )
        case ev.ClassFormed(i), ev.BinMoved(u, by, label):
            return TurningPoint(
                same,
                f"The class {sub('P', i - 1)} is visited, and {v(by)} is in it. The paper’s run "
                f"would now raise the label of its unvisited neighbour {v(u)} to {label}. This run "
                f"leaves that label at {label - 1}.",
            )
    raise AssertionError(f"{mistake.name} cannot depart at {events[same]}.")


def spoiling(
    doc: Document, mistake: Mistake, events: Sequence[ev.Event], triple: Triple
) -> TurningPoint:
    """The step that puts b ahead of c, for the triple a, b, c that `find_violation` gives."""
    a, b, c = map(v, triple)
    formed, i = next(
        (tick, event.layer)
        for tick, event in enumerate(events, 1)
        if isinstance(event, ev.ClassFormed) and triple[1] in event.vertices
    )
    if mistake is Mistake.NEVER_RAISED:
        return TurningPoint(
            formed,
            f"Vertex {b} joins the class {sub('P', i)}, while {c} has a larger label and must "
            f"wait. But the visited vertex {a} is adjacent to {c} and not to {b}, so LexDFS will "
            f"prefer {c}.",
        )
    ticks = enumerate(events, 1)
    if mistake is Mistake.NEXT_CLASS:
        return TurningPoint(
            next(tick for tick, e in ticks if isinstance(e, ev.Refined) and e.layer == i),
            f"No pivot has told {b} and {c} apart, so {b} stays ahead. The visited vertex {a} is "
            f"adjacent to {c} and not to {b}, and would have put {c} first, but it was never "
            f"pushed on {sub('S', i)}.",
        )
    only_b = doc.neighbours[triple[1]] - doc.neighbours[triple[2]]
    tick, old = next(
        (tick, v(event.pivot))
        for tick, event in ticks
        if isinstance(event, ev.Popped) and event.layer == i and event.pivot in only_b
    )
    ending = {
        Mistake.QUEUE: f"But {a} is still in the queue, and will come too late to swap them.",
        Mistake.OUT_OF_PLACE: f"Pivot {a} had put {c} ahead, and that is now undone.",
        Mistake.PUSHED_BY_PI: f"But {a} was pushed before {old}, and will come too late.",
    }[mistake]
    return TurningPoint(
        tick + 1,
        f"Pivot {old} puts its neighbour {b} ahead of {c}. Pivot {a} was visited after {old}, so "
        f"it should count more, and it is adjacent to {c} but not to {b}. {ending}",
    )
