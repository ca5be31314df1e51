"""One step of a trace: the events in it, and the state that they leave."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, TypeVar

from cclex.engine import events as ev
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.run.replay import Replay, State

E = TypeVar("E", bound=ev.Event)

PIVOT_WORK = (ev.Pulled, ev.Split, ev.KeptWhole)


@dataclass(frozen=True)
class RunStep:
    doc: Document
    level: str
    events: Sequence[ev.Event]
    state: State

    @property
    def first(self) -> ev.Event | None:
        return self.events[0] if self.events else None

    @property
    def limit(self) -> int:
        return self.doc.limit

    @property
    def idle(self) -> list[int]:
        """The pivots of this step, if the level "brief" merged them because they split nothing."""
        folded = self.level == "brief" and isinstance(self.first, ev.Popped) and self.events[1:]
        return [pop.pivot for pop in self.all(ev.Popped)] if folded else []

    def all(self, kind: type[E]) -> list[E]:
        return [event for event in self.events if isinstance(event, kind)]


class Extent(NamedTuple):
    """The largest sizes that occur in a run, so that its pictures can keep one layout."""

    classes: int
    largest: int  # vertices in the largest class
    labels: int
    bucket: int  # vertices in the fullest bucket
    stack: int  # pivots on the fullest stack


def extent_of(n: int, events: Sequence[ev.Event]) -> Extent:
    if n > WHOLE_UP_TO:
        return Extent(n, n, n, n, n)
    state, deepest_bucket, deepest_stack = State(n), 0, 0
    for event in events:
        state.apply(event)
        deepest_bucket = max([deepest_bucket, *map(len, state.bins.values())])
        if isinstance(event, ev.Pushed):
            deepest_stack = max(deepest_stack, len(state.layer(event.layer).stack))
    largest = max((len(layer.members) for layer in state.layers), default=0)
    return Extent(len(state.layers), largest, n, deepest_bucket, deepest_stack)


def _same_step(event: ev.Event, following: ev.Event) -> bool:
    match event, following:
        case ev.BinMoved(), ev.BinMoved():
            return event.by == following.by
        case ev.Pushed(), ev.Pushed():
            return event.pivot == following.pivot
    return isinstance(event, PIVOT_WORK) and isinstance(following, PIVOT_WORK)


def _same_class(event: ev.Event, following: ev.Event) -> bool:
    if isinstance(following, ev.Labelled):
        return isinstance(event, ev.Labelled)
    return isinstance(following, (ev.BinMoved, ev.Popped, *PIVOT_WORK, ev.Refined, ev.Pushed))


def levels_of(events: Sequence[ev.Event]) -> dict[str, Sequence[int]]:
    """The ticks at which each level of detail stops."""
    ends = [len(events)] if events else []
    levels: dict[str, Sequence[int]] = {
        level: [0, *(t for t, pair in enumerate(pairwise(events), 1) if not same(*pair)), *ends]
        for level, same in (("class", _same_class), ("step", _same_step))
    }
    brief = {"brief": folded} if (folded := _folded(events, levels["step"])) else {}
    return {
        "class": levels["class"],
        **brief,
        "step": levels["step"],
        "pointer": range(len(events) + 1),
    }


def _folded(events: Sequence[ev.Event], steps: Sequence[int]) -> list[int]:
    """The ticks of the level "brief", where consecutive pivots that split nothing are one step.

    It is empty if no two such pivots are consecutive.
    """
    idle = {
        pop: end
        for pop, end in pairwise(steps[1:])
        if isinstance(events[pop - 1], ev.Popped)
        and isinstance(events[pop], PIVOT_WORK)
        and not any(isinstance(event, ev.Split) for event in events[pop:end])
    }
    within = {end for end in idle.values() if end + 1 in idle}
    return [t for t in steps if t not in idle and t not in within] if within else []


def run_steps(
    doc: Document, replay: Replay, level: str, ticks: Sequence[int], start: int, stop: int
) -> Iterator[RunStep]:
    """Yields the steps `start` to `stop`. They share one state, so use each before the next."""
    done = ticks[start - 1] if start else 0
    state = replay.state_at(done)
    for tick in ticks[start:stop]:
        events = replay.events[done:tick]
        for event in events:
            state.apply(event)
        done = tick
        yield RunStep(doc, level, events, state)
