"""A run in brief: its labels, its classes, and the pivots that split something."""

from typing import NamedTuple

from cclex.engine import events as ev
from cclex.graph.document import Document
from cclex.run.recording import record


class PivotSplits(NamedTuple):
    pivot: int
    tick: int  # how many events are done once it has made its first split
    parts: list[tuple[list[int], list[int]]]  # of each sub-class: its neighbours, and the others


class RunSummary(NamedTuple):
    labels: list[int]  # of each vertex, before any is raised
    classes: list[list[int]]  # each in its tie order
    class_labels: list[int]  # the label that a class's vertices have when it is formed
    splits: list[PivotSplits]  # the first few
    split_count: int


def summarise(doc: Document, most_splits: int) -> RunSummary:
    labels, classes, class_labels = [0] * doc.n, list[list[int]](), list[int]()
    splits, sub_classes = list[PivotSplits](), list[list[int]]()
    split_count, has_split = 0, False
    for tick, event in enumerate(record(doc.problem).events, 1):
        if isinstance(event, ev.Labelled):
            labels[event.vertex] = event.label
        elif isinstance(event, ev.ClassFormed):
            class_labels.append(event.label)
        elif isinstance(event, ev.RefineStarted):
            classes.append(list(event.vertices))
            sub_classes = [classes[-1]]
        elif isinstance(event, ev.Popped):
            has_split = False
        elif isinstance(event, ev.Split):
            split_count += not has_split
            if split_count <= most_splits:
                if not has_split:
                    splits.append(PivotSplits(event.pivot, tick, []))
                splits[-1].parts.append(_cut(sub_classes, list(event.vertices)))
            has_split = True
    return RunSummary(labels, classes, class_labels, splits, split_count)


def _cut(sub_classes: list[list[int]], front: list[int]) -> tuple[list[int], list[int]]:
    k, pulled = next(k for k, part in enumerate(sub_classes) if front[0] in part), set(front)
    back = [v for v in sub_classes[k] if v not in pulled]
    sub_classes[k : k + 1] = [front, back]
    return front, back
