"""When each thing happens in a run: to each vertex, and to each class.

A frame holds only part of a large run. The player reads the rest, as it stands at any tick,
from this one record, whose size is O(n + m).
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from cclex.engine import events as ev


@dataclass
class VertexHistory:
    label: int = 0  # its first label
    layer: int = 0  # its class, counted from 1
    labelled: int = 0  # the tick at which it gets its first label
    raised: list[int] = field(default_factory=list)  # the ticks at which its label rises by 1
    pulled: list[int] = field(default_factory=list)  # the ticks at which a pivot moves it


@dataclass
class ClassHistory:
    label: int
    size: int
    formed: int  # a tick, as are the next two
    started: int = 0
    refined: int = 0
    pivots: list[int] = field(default_factory=list)  # in the order in which they are pushed
    pushed: list[int] = field(default_factory=list)  # the tick at which each pivot is pushed
    popped: list[int] = field(default_factory=list)  # the tick of each pop, last pivot first


@dataclass
class Timeline:
    """The history of a whole run.

    A sub-class is always consecutive in tau, so `cuts` gives the sub-classes at any tick.
    """

    vertices: list[VertexHistory]
    classes: list[ClassHistory]
    cuts: list[int]  # for each place in tau, the tick of the split just after it, or 0
    filled: int = 0  # the tick at which the buckets are filled
    ordered: int = 0  # the tick at which the classes are put in the order pi


def timeline_of(tau: Sequence[int], events: Sequence[ev.Event]) -> Timeline:
    timeline = Timeline([VertexHistory() for _ in tau], [], [0] * len(tau))
    vertices, classes = timeline.vertices, timeline.classes
    place = {u: k for k, u in enumerate(tau)}
    for tick, event in enumerate(events, 1):
        match event:
            case ev.BinMoved():
                vertices[event.vertex].raised.append(tick)
            case ev.Pulled():
                vertices[event.vertex].pulled.append(tick)
            case ev.Pushed():
                classes[event.layer - 1].pivots.append(event.pivot)
                classes[event.layer - 1].pushed.append(tick)
            case ev.Popped():
                classes[event.layer - 1].popped.append(tick)
            case ev.Split():
                timeline.cuts[max(place[u] for u in event.vertices)] = tick
            case ev.Labelled():
                vertices[event.vertex].label = event.label
                vertices[event.vertex].labelled = tick
            case ev.ClassFormed():
                classes.append(ClassHistory(event.label, len(event.vertices), tick))
                for u in event.vertices:
                    vertices[u].layer = event.layer
            case ev.RefineStarted():
                classes[event.layer - 1].started = tick
            case ev.Refined():
                classes[event.layer - 1].refined = tick
            case ev.BinsFilled():
                timeline.filled = tick
            case ev.ClassesOrdered():
                timeline.ordered = tick
    return timeline
