"""What the player says at each step of CCLexDFS, with that step's own vertices and numbers."""

from typing import assert_never

from cclex.engine import events as ev
from cclex.run.replay import Part
from cclex.scenes.citation import CITATION
from cclex.scenes.film import Words
from cclex.scenes.marked_text import more, phrase, row, sub, v
from cclex.scenes.walkthrough import definitions_and_reasons as texts
from cclex.scenes.walkthrough.paper_tables import notation
from cclex.scenes.walkthrough.run_step import RunStep
from cclex.vertex_names import count, vertex_count

_STACKS_LISTED = 5


def narrate(run_step: RunStep) -> Words:
    words = _narrate(run_step)
    return words._replace(why=texts.WHY_UNPROMISED) if run_step.doc.umbrella else words


def introduce(run_step: RunStep) -> Words:
    """The opening step for a newcomer, which says what the paper achieves."""
    sentence = (
        "Köhler and Mouatadid showed how to find a LexDFS ordering τ of any cocomparability graph "
        f"in linear time. Here their algorithm runs on a graph with {run_step.doc.size}."
    )
    term = f"{texts.COCOMPARABILITY} {texts.LEXDFS}"
    return narrate(run_step)._replace(sentence=sentence, term=term)


def _narrate(run_step: RunStep) -> Words:
    doc, limit = run_step.doc, run_step.limit
    match event := run_step.first:
        case None:
            sentence = (
                f"The graph has {doc.size}. The goal is to list its vertices in a LexDFS "
                "ordering, which is called τ."
            )
            return Words(sentence, texts.LEXDFS, f"{texts.WHY_START} The paper: {CITATION}.")
        case ev.OrderTaken():
            return Words(_order_taken(run_step, event), texts.UMBRELLA, texts.WHY_ORDER)
        case ev.Labelled():
            return Words(_labelled(run_step, event), texts.LABEL, texts.WHY_LABEL)
        case ev.BinsFilled():
            return Words(_buckets_filled(run_step), texts.BUCKET, texts.WHY_BUCKETS)
        case ev.ClassFormed():
            return Words(_class_formed(run_step, event), texts.CLASS, texts.WHY_CLASS)
        case ev.BinMoved():
            return Words(_labels_raised(run_step, event), texts.VISITED, texts.WHY_RAISE)
        case ev.ClassesOrdered():
            return Words(_classes_ordered(run_step, event), texts.PI, texts.WHY_PI)
        case ev.RefineStarted():
            return Words(_refine_started(run_step, event), texts.REFINE_BY_PIVOTS, texts.WHY_REFINE)
        case ev.Popped(i, _) if run_step.idle:
            return Words(_idle_pivots(run_step, i), texts.PIVOT, texts.WHY_WHOLE)
        case ev.Popped():
            return Words(_popped(run_step, event), texts.PIVOT, texts.WHY_POP)
        case ev.Pulled() | ev.Split() | ev.KeptWhole():
            return _pivot_work(run_step, event)
        case ev.Refined(i, vertices):
            sentence = (
                f"The stack {sub('S', i)} holds no pivot now, so the order of the class "
                f"{sub('P', i)} is final: {sub('τ', i)} = {row(vertices, limit, ' ')}."
            )
            return Words(sentence, texts.TAU, texts.WHY_REFINED)
        case ev.Pushed():
            return Words(_pushed(run_step, event), texts.PIVOT, texts.WHY_PUSH)
        case ev.Finished(tau):
            sentence = (
                f"Every class has been refined. The result is τ = {_ordering(run_step, tau)}."
            )
            return Words(sentence, "" if doc.umbrella else texts.RESULT, texts.WHY_RESULT)
        case ev.ListLogged():
            raise AssertionError("Only a loaded trace logs its list, and it is not narrated.")
        case _:
            assert_never(event)


def _ordering(run_step: RunStep, vertices: tuple[int, ...]) -> str:
    return row(vertices, 2 * run_step.limit, " ") or "∅"


def _order_taken(run_step: RunStep, event: ev.OrderTaken) -> str:
    start = f"The algorithm starts from the ordering σ = {_ordering(run_step, event.sigma)}."
    if run_step.doc.umbrella:
        return f"{start} It has an umbrella, so the result may be wrong."
    return f"{start} It has no umbrella, as the algorithm requires."


def _labelled(run_step: RunStep, event: ev.Labelled) -> str:
    state, u = run_step.state, v(event.vertex)
    if len(run_step.events) > 1:
        return (
            f"One pass through σ, from right to left, gives each of the {state.n:,} vertices its "
            f"first label. The largest label is {max(state.label.values())}."
        )
    after = len(state.label) - 1
    if not after:
        return (
            f"Vertex {u} is last in σ, so it has no successor, and its first label is "
            f"#({u}) = {event.label}."
        )
    adjacent = sum(w in state.label for w in run_step.doc.adjacency[event.vertex])
    if after == 1:
        which = "is adjacent to that vertex" if adjacent else "is not adjacent to that vertex"
    else:
        which = f"is adjacent to {adjacent or 'none'} of them"
    return (
        f"Vertex {u} has {vertex_count(after)} after it in σ and {which}, so its first label is "
        f"#({u}) = {after} − {adjacent} = {event.label}."
    )


def _buckets_filled(run_step: RunStep) -> str:
    used = count(len(run_step.state.bins), "bucket")
    return f"Each vertex is put in the bucket for its label. This uses {used}."


def _class_formed(run_step: RunStep, event: ev.ClassFormed) -> str:
    formed = (
        f"The smallest label is {event.label}, so the bucket {sub('B', event.label)} becomes the "
        f"class {sub('P', event.layer)} = {{{row(event.vertices, run_step.limit)}}}."
    )
    if raised := len({move.vertex for move in run_step.all(ev.BinMoved)}):
        labels = "label" if raised == 1 else "labels"
        return (
            f"{formed} Visiting it raises the {labels} of {count(raised, 'unvisited neighbour')}."
        )
    visited = len(run_step.state.layer_of) - len(event.vertices)
    if visited and visited == event.label:
        return f"{formed} That label equals the number of vertices in earlier classes."
    return formed


def _labels_raised(run_step: RunStep, event: ev.BinMoved) -> str:
    moved = [move.vertex for move in sorted(run_step.all(ev.BinMoved), key=lambda m: m.label)]
    if len(moved) > 1:
        return (
            f"Visiting {v(event.by)} raises the labels of its unvisited neighbours "
            f"{phrase(moved, min(run_step.limit, 14))} by 1, so each moves up to the next bucket."
        )
    return (
        f"Visiting {v(event.by)} raises the label of its unvisited neighbour {v(event.vertex)} by "
        f"1, so {v(event.vertex)} moves from the bucket {sub('B', event.label - 1)} to "
        f"{sub('B', event.label)}."
    )


def _classes_ordered(run_step: RunStep, event: ev.ClassesOrdered) -> str:
    ties = "the tie order, here the reverse of σ" if run_step.doc.plus else "the given tie order"
    return f"Each class is sorted by {ties}. This gives π = {_ordering(run_step, event.pi)}."


def _refine_started(run_step: RunStep, event: ev.RefineStarted) -> str:
    i, layer = event.layer, run_step.state.layer(event.layer)
    start = f"The class {sub('P', i)} = {notation([Part(event.vertices)], run_step.limit)}"
    if not layer.tau:
        held = f"holds {count(len(layer.stack), 'pivot')}" if layer.stack else "holds no pivot"
        return f"{start} is refined next. Its stack {sub('S', i)} {held}."
    result = f"{sub('τ', i)} = {row(layer.tau, run_step.limit, ' ')}"
    if layer.rounds:
        refined = f"{start} is refined by {count(len(layer.rounds), 'pivot')}, giving {result}."
    else:
        refined = f"{start} has no pivot, so it keeps its order: {result}."
    if pushes := run_step.all(ev.Pushed):
        pivots = len({push.pivot for push in pushes})
        becomes = "is pushed as a pivot" if pivots == 1 else "are pushed as pivots"
        return f"{refined} Then {vertex_count(pivots)} {becomes} for later classes."
    return refined


def _popped(run_step: RunStep, event: ev.Popped) -> str:
    left = len(run_step.state.layer(event.layer).stack)
    rest = f"still holds {count(left, 'pivot')}" if left else "is now empty"
    return (
        f"Pivot {v(event.pivot)} is popped from the top of the stack {sub('S', event.layer)}, "
        f"which {rest}."
    )


def _idle_pivots(run_step: RunStep, i: int) -> str:
    pivots, stack = run_step.idle, f"the stack {sub('S', i)}"
    if len(run_step.state.parts) == 1:
        reason = f"is adjacent to every vertex of the class {sub('P', i)}"
    else:
        reason = "is adjacent either to all of a sub-class or to none of it"
    if len(pivots) == 1:
        return f"Pivot {v(pivots[0])} is popped from {stack}. It splits nothing, as it {reason}."
    return (
        f"The {len(pivots):,} pivots {phrase(pivots, 6)} are popped from {stack}. They split "
        f"nothing, as each {reason}."
    )


def _pivot_work(run_step: RunStep, event: ev.Pulled | ev.Split | ev.KeptWhole) -> Words:
    state, limit = run_step.state, run_step.limit
    if run_step.level == "pointer":
        return _pointer_work(run_step, event)
    splits = run_step.all(ev.Split)
    if not splits:
        return Words(_no_split(run_step, event.pivot), texts.SPLIT, texts.WHY_WHOLE)
    moved = [u for split in splits for u in split.vertices]
    verb = (
        f"neighbours {phrase(moved, limit)} move" if moved[1:] else f"neighbour {row(moved)} moves"
    )
    if len(state.parts) == 2:
        what, where = "the class", "the front"
    elif len(splits) == 1:
        what, where = "one sub-class", "the front of that sub-class"
    else:
        what, where = f"{len(splits):,} sub-classes", "the front of their own sub-classes"
    sentence = (
        f"Pivot {v(event.pivot)} splits {what}: its {verb} to {where}, "
        f"giving {notation(state.parts, limit)}."
    )
    return Words(sentence, texts.SPLIT, texts.WHY_SPLIT)


def _no_split(run_step: RunStep, pivot: int) -> str:
    state, neighbours = run_step.state, set(run_step.state.pulled)
    reached = [part for part in state.parts if part.vertices[0] in neighbours]
    if len(reached) > 1:
        return (
            f"Pivot {v(pivot)} does not split any sub-class, because its neighbours in this class, "
            f"{phrase(state.pulled, run_step.limit)}, make up {len(reached):,} whole sub-classes."
        )
    if len(state.parts) == 1:
        return _kept_whole(run_step, pivot, "class", reached[0])
    kept = _kept_whole(run_step, pivot, "sub-class", reached[0])
    return f"{kept} The pivot has no neighbour in the rest of the class."


def _kept_whole(run_step: RunStep, pivot: int, noun: str, part: Part) -> str:
    cause = "which has only one vertex"
    if len(part.vertices) > 1:
        cause = "because it is adjacent to every vertex in it"
    group = notation([part], run_step.limit)
    return f"Pivot {v(pivot)} does not split the {noun} {group}, {cause}."


def _pointer_work(run_step: RunStep, event: ev.Pulled | ev.Split | ev.KeptWhole) -> Words:
    parts, limit, pivot = run_step.state.parts, run_step.limit, v(event.pivot)
    u = event.vertex if isinstance(event, ev.Pulled) else event.vertices[0]
    k = next(k for k, part in enumerate(parts) if u in part.vertices)
    vertices, name = parts[k].vertices, f"the sub-class {sub('Q', k + 1)}"
    if isinstance(event, ev.Pulled):
        i = vertices.index(u)
        place = f"just after {v(vertices[i - 1])} in" if i else "at the front of"
        sentence = (
            f"Pivot {pivot} puts its neighbour {v(u)} {place} {name}. The pointer c now points "
            f"to {v(u)}."
        )
        return Words(sentence, texts.POINTERS, texts.WHY_MOVE)
    single = len(vertices) == 1
    if isinstance(event, ev.KeptWhole):
        kept = _kept_whole(run_step, event.pivot, "sub-class", parts[k])
        pointer = "stays on that vertex" if single else "has reached l, and is reset to null"
        return Words(f"{kept} The pointer c {pointer}.", texts.POINTERS, texts.WHY_WHOLE)
    halves = " and ".join(notation([part], limit) for part in parts[k : k + 2])
    pointer = "stays, because one vertex cannot be split again" if single else "is reset to null"
    sentence = (
        f"Pivot {pivot} splits {name} after {v(vertices[-1])}, where the pointer c stands, into "
        f"{halves}. The pointer c {pointer}."
    )
    return Words(sentence, texts.SPLIT, texts.WHY_SPLIT)


def _pushed(run_step: RunStep, event: ev.Pushed) -> str:
    stacks = [sub("S", push.layer) for push in run_step.all(ev.Pushed)]
    if len(stacks) == 1:
        return (
            f"Vertex {v(event.pivot)} is adjacent to {phrase(event.neighbours, run_step.limit)} in "
            f"the class {sub('P', event.layer)}, so it is pushed on the stack {stacks[0]} as a "
            "pivot."
        )
    listed = stacks
    if len(stacks) > _STACKS_LISTED + 1:
        listed = [*stacks[:_STACKS_LISTED], more(len(stacks) - _STACKS_LISTED)]
    return (
        f"Vertex {v(event.pivot)} has neighbours in {len(stacks):,} later classes, so it is pushed "
        f"as a pivot on their stacks: {', '.join(listed[:-1])} and {listed[-1]}."
    )
