"""The Lab's film: Algorithm 3 (Refine) on a class and pivots that the user has typed."""

from collections.abc import Hashable, Iterator
from functools import partial
from itertools import pairwise

from cclex.engine import events as ev
from cclex.engine.cclexdfs import refine
from cclex.engine.linked_partition import LinkedPartition
from cclex.errors import CclexError, FormatError
from cclex.features.lab.class_picture import sub_classes
from cclex.graph.document import PLAYER_EDGES, PLAYER_VERTICES, Document
from cclex.run.replay import Layer, Replay, StackEntry, State
from cclex.scenes.film import Chapter, Film, Frame, Outline, Table, Words
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import phrase, row, v
from cclex.scenes.pseudocode import REFINE
from cclex.scenes.walkthrough import definitions_and_reasons
from cclex.scenes.walkthrough.linked_list import pointers
from cclex.scenes.walkthrough.narration import narrate
from cclex.scenes.walkthrough.paper_tables import notation
from cclex.scenes.walkthrough.run_step import RunStep, run_steps
from cclex.scenes.walkthrough.walkthrough_film import light_refinement, line_of
from cclex.vertex_names import count, listing, read_names

_REFINING = (
    "To refine a class is to split it into sub-classes by its pivots, which are vertices outside "
    "it. Step forward to see what each pivot does."
)

# No name here is a letter that a pointer has. The appendix has a vertex f.
FIRST_CLASS = "1 2 3 4 5 6"
FIRST_PIVOTS = "x: 2 4 5\ny: 3 4 5\nz: 5 6"
APPENDIX_CLASS = "b a f e d"
APPENDIX_PIVOTS = "x: b a e d\ny: a f e\nz: b a"


def read_exercise(class_text: str, pivots_text: str) -> tuple[Document, int]:
    """Reads the typed class and pivots into a graph. Returns the graph and the class's size.

    The graph's vertices are the class's members, and then the pivots in the order of popping.
    """
    members = read_names(class_text)
    if not members:
        raise CclexError("The class is empty. Type its vertices with spaces between them.")
    for name in members:
        if _has_stray_bracket(name) and f'"{name}"' not in class_text:
            raise CclexError(
                f"The bracket in {name} has no partner. If it is part of a vertex’s name, put "
                "that name in double quotes."
            )
    index: dict[Hashable, int] = {name: i for i, name in enumerate(members)}
    if repeated := [name for i, name in enumerate(members) if index[name] != i]:
        raise CclexError(f"The class repeats {listing(repeated)}. List each vertex only once.")
    edges = set()
    for line, text in enumerate(pivots_text.splitlines(), 1):
        if not text.strip():
            continue
        pivot, colon, rest = text.partition(": " if ": " in text else ":")
        pivot, neighbours = pivot.strip(), read_names(rest, members)
        if not colon or not pivot:
            raise FormatError("write a pivot, a colon and its neighbours, as in x: b a.", line)
        if pivot in index:
            clash = "in the class" if pivot in members else "on the stack already"
            raise FormatError(
                f"the pivot {pivot} is {clash}. Give each pivot a name of its own.", line
            )
        if unknown := [name for name in neighbours if name not in members]:
            raise FormatError(f"the class has no vertex {listing(unknown)}.", line)
        if not neighbours:
            raise FormatError(
                f"the pivot {pivot} has no neighbour. After the colon, list at least one vertex "
                "of the class.",
                line,
            )
        index[pivot] = len(index)
        edges |= {(index[name], index[pivot]) for name in neighbours}
    doc = Document("Refine", tuple(index), tuple(sorted(edges)))
    if not doc.playable:
        raise CclexError(
            f"This input is too large. The lab takes at most {PLAYER_VERTICES:,} vertices, "
            f"counting the pivots, and at most {PLAYER_EDGES:,} neighbours in all."
        )
    return doc, len(members)


def _has_stray_bracket(name: str) -> bool:
    return any(name.count(left) != name.count(right) for left, right in ("()", "[]", "{}"))


class Lab(Film):
    """Refine on one class.

    The level "step" has no pointers, and shows the class before and after each pivot. The level
    "panel" gives a pivot three pictures, as in Figures 4 to 6.
    """

    def __init__(self, doc: Document, size: int) -> None:
        self.doc, members = doc, tuple(range(size))
        stack = [(pivot, sorted(doc.adjacency[pivot])) for pivot in reversed(range(size, doc.n))]
        entries = tuple(StackEntry(pivot, tuple(neighbours)) for pivot, neighbours in stack)
        state = State(doc.n, layers=[Layer(0, members, ordered=members, stack=entries)], pi=members)
        events: list[ev.Event] = []
        refine(LinkedPartition(size), 1, members, stack, events.append)
        self.replay = Replay(state, events)
        pops = [(t, event) for t, event in enumerate(events, 1) if isinstance(event, ev.Popped)]
        titles = [Chapter(f"Pivot {doc.short_names[e.pivot]}", t) for t, e in pops]
        panels = [t for t, pair in enumerate(pairwise(events), 1) if not _same_panel(*pair)]
        steps = {1, len(events) - 1, len(events), *(t - k for t, _ in pops for k in (0, 1))}
        self.outline = Outline(
            title="Refine",
            levels={
                "step": sorted(steps),
                "panel": [*panels, len(events)],
                "pointer": range(1, len(events) + 1),
            },
            chapters=[
                Chapter("Class", 1),
                *(titles if len(titles) <= 4 else [Chapter("Pivots", 2)]),
                Chapter("Result", len(events)),
            ],
            legend={"current": "current", "neighbour": "neighbour", "pulled": "moved"},
        )

    def frames(self, level: str, start: int, stop: int) -> Iterator[Frame]:
        ticks = self.outline.levels[level]
        steps = run_steps(self.doc, self.replay, "pointer", ticks, start, stop)
        return (_frame(step, has_pointers=level != "step") for step in steps)


def _same_panel(event: ev.Event, following: ev.Event) -> bool:
    kinds = ((ev.Pulled,), (ev.Split, ev.KeptWhole))
    return any(isinstance(event, kind) and isinstance(following, kind) for kind in kinds)


def _frame(run_step: RunStep, has_pointers: bool) -> Frame:
    highlights, state = Highlights(), run_step.state
    light_refinement(run_step, highlights)
    if state.entry and not has_pointers and isinstance(run_step.first, ev.Pulled):
        highlights.fan(state.entry.pivot, state.entry.neighbours, "pulled")
    return Frame(
        words=_words(run_step) if has_pointers else _words_without_pointers(run_step),
        highlights=highlights,
        picture=partial(pointers if has_pointers else sub_classes, run_step, highlights),
        table=_table(run_step),
        listing=REFINE,
        line=line_of(run_step)[1],
        strip=f"τ:  {row(state.tau, separator=' ')}"
        if state.tau
        else f"Class:  {notation(state.parts, 30)}",
    )


def _narrated(run_step: RunStep) -> Words:
    """The walkthrough takes its pivots from earlier classes, and the Lab has none."""
    words = narrate(run_step)
    return words._replace(term=_REFINING) if isinstance(run_step.first, ev.RefineStarted) else words


def _words_without_pointers(run_step: RunStep) -> Words:
    if not isinstance(first := run_step.first, ev.Pulled):
        return _narrated(run_step)
    if not (splits := run_step.all(ev.Split)):
        return _kept_whole(run_step, first.pivot)
    moved = [u for split in splits for u in split.vertices]
    sentence = (
        f"Pivot {v(first.pivot)} splits {count(len(splits), 'sub-class', 'sub-classes')}, putting "
        f"{phrase(moved, run_step.limit)} ahead of the vertices that are not its neighbours. This "
        f"gives {notation(run_step.state.parts, run_step.limit)}."
    )
    return Words(sentence, definitions_and_reasons.SPLIT, definitions_and_reasons.WHY_SPLIT)


def _kept_whole(run_step: RunStep, pivot: int) -> Words:
    sentence = (
        f"Pivot {v(pivot)} does not split any sub-class, because its neighbours make up whole "
        f"sub-classes. The class stays as {notation(run_step.state.parts, run_step.limit)}."
    )
    return Words(sentence, definitions_and_reasons.SPLIT, definitions_and_reasons.WHY_WHOLE)


def _words(run_step: RunStep) -> Words:
    state, entry = run_step.state, run_step.state.entry
    if len(run_step.events) == 1 or entry is None:
        return _narrated(run_step)
    if isinstance(run_step.first, ev.Pulled):
        sentence = (
            f"Pivot {v(entry.pivot)} moves its neighbours {phrase(state.pulled, run_step.limit)} "
            "to the front, each within its own sub-class. In each of those sub-classes, the "
            "pointer c marks the last vertex that was moved."
        )
        return Words(sentence, definitions_and_reasons.POINTERS, definitions_and_reasons.WHY_MOVE)
    splits = len(run_step.all(ev.Split))
    result = notation(state.parts, run_step.limit)
    if not splits:
        return _kept_whole(run_step, entry.pivot)
    sentence = (
        f"Pivot {v(entry.pivot)} splits {count(splits, 'sub-class', 'sub-classes')} just after the "
        f"pointer c, between its neighbours and the other vertices. This gives {result}."
    )
    return Words(sentence, definitions_and_reasons.SPLIT, definitions_and_reasons.WHY_SPLIT)


def _table(run_step: RunStep) -> Table:
    layer, limit = run_step.state.layer(1), run_step.limit
    done = len(layer.rounds)

    def pivot_row(k: int) -> tuple[str, ...]:
        entry = layer.rounds[k].entry if k < done else layer.stack[done - k - 1]
        result = notation(layer.rounds[k].parts, limit) if k < done else ""
        return v(entry.pivot), row(entry.neighbours, limit), result

    title = "The pivots, top of the stack first"
    header = ("Pivot", "Its neighbours", "Sub-classes after it")
    table = Table(title, header, (16, 38, 46), (), done - 1, "There are no pivots.")
    table = table.with_rows(done + len(layer.stack), pivot_row)
    return table if run_step.state.entry else table._replace(lit=-1)
