"""The debugger's sentences: an event, an invariant, and why u is before v."""

from typing import assert_never

from cclex.engine import events as ev
from cclex.judge.step_rules import Rule
from cclex.run.invariants import BrokenInvariant, Invariant
from cclex.run.replay import State
from cclex.run.trace_jsonl import UNSTATED
from cclex.run.trace_queries import Precedence
from cclex.scenes.marked_text import row, v
from cclex.scenes.verdicts import order_verdicts
from cclex.vertex_names import count, vertex_count

_LIMIT = 6

STOPS_HERE = "Your trace stops after this step, and has no “done” event."

# What the screen calls each kind of event, by its name in a trace.
EVENT_TITLES = {
    "order": "Take σ",
    "label": "First label",
    "bins": "Fill buckets",
    "class": "Form a class",
    "bin_move": "Raise a label",
    "pi": "Order classes",
    "refine": "Start refining",
    "pop": "Pop a pivot",
    "pull": "Move forward",
    "split": "Split",
    "no_split": "Keep whole",
    "refined": "End refining",
    "push": "Push a pivot",
    "done": "Finish",
    "list": "Log the list",
}

STATEMENTS = {
    Invariant.LEMMA_1: "Of two non-neighbours, the one further left in σ has the larger label.",
    Invariant.LEMMA_2: (
        "Each class holds exactly the unvisited vertices that have no unvisited non-neighbour to "
        "their right in σ."
    ),
    Invariant.LEMMA_3: "Any two vertices of one class are adjacent.",
    Invariant.SMALLEST_LABEL: "The smallest label equals the number of vertices visited.",
    Invariant.IN_PLACE: "A vertex moves in the linked list only when a pivot moves it.",
    Invariant.LEMMA_4: "Two vertices that are not adjacent come in opposite orders in σ and τ.",
    Invariant.UMBRELLA_FREE: "No edge in τ passes over a vertex that is adjacent to neither end.",
    Invariant.FOUR_POINT: "τ is a LexDFS ordering.",
}
RULES = {
    Rule.LABELS: (
        "A label starts as the number of non-neighbours to the right in σ, and rises by 1 for "
        "each neighbour that is visited."
    ),
    Rule.CLASSES: "Each class holds the unvisited vertices with the smallest label.",
    Rule.VERTICES: "The refinement never loses, repeats or gains a vertex.",
    Rule.STACK: (
        "A class’s pivots are its neighbours in earlier classes. They are pushed in the order τ, "
        "and the latest is used first."
    ),
    Rule.SPLIT: "In each sub-class, a pivot moves exactly its neighbours to the front, "
    "and splits them off.",
    Rule.LINKS: (
        "Each next link has a matching prev link, "
        "there is no cycle, every vertex can be reached, and f, c and l "
        "lie in their sub-class."
    ),
    Rule.ORDER: (
        "The classes keep their order. Of two vertices in one class, the first is the one that "
        "is adjacent to the latest pivot that tells them apart."
    ),
}


def describe(event: ev.Event, limit: int | None = _LIMIT) -> str:
    match event:
        case ev.OrderTaken(sigma):
            return f"The run starts from σ = {row(sigma, limit, ' ')}."
        case ev.Labelled(u, label):
            return f"The label of {v(u)} starts at {label}."
        case ev.BinsFilled():
            return "Each vertex goes into the bucket of its label."
        case ev.ClassFormed(i, label, vertices):
            source = "" if label == UNSTATED else f", from bucket {label}"
            return f"Class {i} is {{{row(vertices, limit)}}}{source}."
        case ev.BinMoved(u, by, label):
            return f"Visiting {v(by)} moves {v(u)} up to bucket {label}."
        case ev.ClassesOrdered(pi):
            return f"The classes are put in the order π = {row(pi, limit, ' ')}."
        case ev.RefineStarted(i, vertices):
            return f"Class {i} starts as the one sub-class ({row(vertices, limit)})."
        case ev.Popped(i, pivot):
            return f"Pivot {v(pivot)} is popped from the stack of class {i}."
        case ev.Pulled(pivot, u):
            return (
                f"Pivot {v(pivot)} moves its neighbour {v(u)} to the front part of its sub-class."
            )
        case ev.Split(pivot, vertices):
            return f"Pivot {v(pivot)} splits off the sub-class ({row(vertices, limit)})."
        case ev.KeptWhole(pivot, vertices):
            return f"Pivot {v(pivot)} does not split the sub-class ({row(vertices, limit)})."
        case ev.Refined(i, vertices):
            return f"Class {i} ends in the order ({row(vertices, limit)})."
        case ev.Pushed(i, pivot, neighbours):
            reached = f", where it is adjacent to {row(neighbours, limit)}" if neighbours else ""
            return f"Pivot {v(pivot)} is pushed on the stack of class {i}{reached}."
        case ev.Finished(tau):
            return f"The run ends with τ = {row(tau, limit, ' ')}."
        case ev.ListLogged(i, nodes, parts):
            whose = f" of class {i}" if i else ""
            size = f"{vertex_count(len(nodes))} and {count(len(parts), 'sub-class', 'sub-classes')}"
            return f"The linked list{whose} is logged, with {size}."
        case _:
            assert_never(event)


def failure(found: BrokenInvariant) -> str:
    first, last = v(found.vertices[0]), v(found.vertices[-1])
    match invariant := found.invariant:
        case Invariant.LEMMA_1:
            low, high = found.numbers
            return (
                f"{first} is left of its non-neighbour {last} in σ, but its label, {low}, is not "
                f"larger than that of {last}, which is {high}."
            )
        case Invariant.LEMMA_2 if len(found.vertices) == 1:
            return (
                f"{first} has no unvisited non-neighbour to its right in σ, but it is not in the "
                "class."
            )
        case Invariant.LEMMA_2:
            return (
                f"{first} is in the class, but {last}, a non-neighbour to its right in σ, was "
                "still unvisited."
            )
        case Invariant.LEMMA_3:
            return f"{first} and {last} are in one class, but they are not adjacent."
        case Invariant.SMALLEST_LABEL:
            smallest, visited = found.numbers
            return (
                f"The class of {row(found.vertices, _LIMIT)} is taken with the label {smallest}, "
                f"but the number of vertices visited is {visited}."
            )
        case Invariant.IN_PLACE:
            return f"{first} has passed {last} although no pivot has moved it."
        case Invariant.LEMMA_4:
            return f"{first} is before its non-neighbour {last} in both σ and τ."
        case Invariant.UMBRELLA_FREE:
            return order_verdicts.umbrella(*found.vertices)
        case Invariant.FOUR_POINT:
            return order_verdicts.violation(*found.vertices)
        case _:
            assert_never(invariant)


def precedence(found: Precedence, event: ev.Event, state: State, plus: bool) -> str:
    """Says why one vertex precedes another. `event` decided it, and `state` is the state after."""
    first, second = v(found.first), v(found.second)
    match event:
        case ev.ClassFormed(i):
            cause = (
                f"they are in different classes. When class {i} took {first} with the label "
                f"{state.label[found.first]}, {second} had {state.label[found.second]}"
            )
        case ev.Split(pivot):
            cause = (
                f"pivot {v(pivot)} separated them in class {state.refining}. It is adjacent to "
                f"{first} and not to {second}, and no later vertex of τ before "
                "them tells them apart"
            )
        case _:
            rule = f"{first} is further right in σ" if plus else f"it lists {first} first"
            cause = f"no pivot separates them, so the tie order decides, and {rule}"
    return f"{first} is before {second} because {cause}."
