"""A label that was lower than another is higher once a class has been visited."""

from itertools import permutations

from cclex.engine.events import BinMoved, ClassesOrdered, ClassFormed, Labelled
from cclex.features.sandbox.examples.run_property import (
    NAMES,
    Property,
    Sighting,
    SmallRun,
    written,
)


def look(run: SmallRun) -> Sighting | None:
    label: dict[int, int] = {}  # of the unvisited vertices
    before: dict[int, int] = {}
    raised_at: dict[int, int] = {}
    visited: tuple[int, ...] = ()
    for tick, event in enumerate(run.events, 1):
        if isinstance(event, Labelled | BinMoved):
            label[event.vertex], raised_at[event.vertex] = event.label, tick
        elif isinstance(event, ClassFormed | ClassesOrdered):
            for u, v in permutations(before, 2):
                if before[u] < before[v] and label[u] > label[v]:
                    other = "stays at" if label[v] == before[v] else f"goes from {before[v]} to"
                    return Sighting(
                        max(raised_at[u], raised_at[v]),
                        f"Look at {NAMES[u]} and {NAMES[v]}. As the class {written(visited)} is "
                        f"visited, the label of {NAMES[u]} rises from {before[u]} to {label[u]}, "
                        f"past the label of {NAMES[v]}, which {other} {label[v]}.",
                    )
            if isinstance(event, ClassesOrdered):
                break
            visited = event.vertices
            label = {v: value for v, value in label.items() if v not in visited}
            before = dict(label)
    return None


PROPERTY = Property("label-overtakes", "A label is raised past another", look)
