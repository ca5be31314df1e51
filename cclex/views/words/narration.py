"""One plain sentence for each step of CCLexDFS, with that step's own vertices and numbers."""

from typing import assert_never

from cclex.engine import events as ev
from cclex.run.replay import Part
from cclex.vertex_names import count, vertex_count
from cclex.views.film import Words
from cclex.views.marked_text import phrase, row, sub, v
from cclex.views.paper_tables import notation
from cclex.views.run_step import RunStep
from cclex.views.words import definitions_and_reasons
from cclex.views.words.citation import CITATION


def narrate(run_step: RunStep) -> Words:
    words = _narrate(run_step)
    return (
        words._replace(why=definitions_and_reasons.WHY_UNPROMISED)
        if run_step.doc.umbrella
        else words
    )


def _narrate(run_step: RunStep) -> Words:
    doc, state, limit = run_step.doc, run_step.state, run_step.limit
    match event := run_step.first:
        case None:
            sentence = f"The graph has {doc.size}, and the goal is a LexDFS ordering τ of it."
            return Words(
                sentence,
                definitions_and_reasons.LEXDFS,
                f"{definitions_and_reasons.WHY_START} The paper: {CITATION}.",
            )
        case ev.OrderTaken(sigma):
            verdict = (
                "has an umbrella, so nothing is promised" if doc.umbrella else "has no umbrella"
            )
            sentence = (
                f"Start from the ordering σ = {row(sigma, 2 * limit, ' ') or '∅'}, which {verdict}."
            )
            return Words(
                sentence, definitions_and_reasons.UMBRELLA, definitions_and_reasons.WHY_ORDER
            )
        case ev.Labelled():
            return Words(
                _labelled(run_step, event),
                definitions_and_reasons.LABEL,
                definitions_and_reasons.WHY_LABEL,
            )
        case ev.BinsFilled():
            sentence = (
                "Each vertex goes into the bucket of its label, which fills "
                f"{count(len(state.bins), 'bucket')}."
            )
            return Words(sentence, definitions_and_reasons.BIN, definitions_and_reasons.WHY_BINS)
        case ev.ClassFormed():
            return Words(
                _class_formed(run_step, event),
                definitions_and_reasons.CLASS,
                definitions_and_reasons.WHY_CLASS,
            )
        case ev.BinMoved():
            return Words(
                _bin_moved(run_step, event),
                definitions_and_reasons.VISITED,
                definitions_and_reasons.WHY_BIN_MOVE,
            )
        case ev.ClassesOrdered(pi):
            rule = "σ backwards" if doc.plus else "the given tie order"
            sentence = (
                f"Each class is put in order by {rule}, giving π = "
                f"{row(pi, 2 * limit, ' ') or '∅'}."
            )
            return Words(sentence, definitions_and_reasons.PI, definitions_and_reasons.WHY_PI)
        case ev.RefineStarted():
            term = (
                definitions_and_reasons.REFINE
                if run_step.level != "class"
                else f"{definitions_and_reasons.REFINE} {definitions_and_reasons.PIVOT}"
            )
            return Words(_refine_started(run_step, event), term, definitions_and_reasons.WHY_REFINE)
        case ev.Popped(i, _) if run_step.idle:
            return Words(
                _idle(run_step, i), definitions_and_reasons.PIVOT, definitions_and_reasons.WHY_WHOLE
            )
        case ev.Popped(i, pivot):
            left = len(state.layer(i).stack)
            rest = f"{count(left, 'pivot')} still waiting" if left else "nothing under it"
            sentence = f"Pivot {v(pivot)} is popped from the top of {sub('S', i)}, with {rest}."
            term = (
                definitions_and_reasons.POINTERS
                if run_step.level == "pointer"
                else definitions_and_reasons.PIVOT
            )
            return Words(sentence, term, definitions_and_reasons.WHY_POP)
        case ev.Pulled() | ev.Split() | ev.KeptWhole():
            return _pivot_work(run_step, event)
        case ev.Refined(i, vertices):
            sentence = (
                f"No pivot is left for {sub('P', i)}, so its order is final: "
                f"{sub('τ', i)} = {row(vertices, limit, ' ')}."
            )
            return Words(sentence, definitions_and_reasons.TAU, definitions_and_reasons.WHY_REFINED)
        case ev.Pushed():
            return Words(
                _pushed(run_step, event),
                definitions_and_reasons.PIVOT,
                definitions_and_reasons.WHY_PUSH,
            )
        case ev.Finished(tau):
            sentence = (
                f"Every class is refined, and the result is τ = {row(tau, 2 * limit, ' ') or '∅'}."
            )
            return Words(
                sentence,
                "" if doc.umbrella else definitions_and_reasons.RESULT,
                definitions_and_reasons.WHY_RESULT,
            )
        case ev.ListLogged():
            raise AssertionError("Only a loaded trace logs its list, and it is not narrated.")
        case _:
            assert_never(event)


def _labelled(run_step: RunStep, event: ev.Labelled) -> str:
    state, u = run_step.state, event.vertex
    if len(run_step.events) > 1:
        low, high = min(state.label.values()), max(state.label.values())
        return f"One pass from the right labels all {state.n:,} vertices, from {low} up to {high}."
    right = len(state.label) - 1
    if not right:
        return f"{v(u)} is last in σ, with nothing to its right, so #({v(u)}) = {event.label}."
    near = sum(w in state.label for w in run_step.doc.adjacency[u])
    return (
        f"{v(u)} has {vertex_count(right)} to its right and is adjacent to "
        f"{near or 'none'} of them, "
        f"so #({v(u)}) = {right} − {near} = {event.label}."
    )


def _class_formed(run_step: RunStep, event: ev.ClassFormed) -> str:
    visited = len(run_step.state.layer_of) - len(event.vertices)
    same = ", the number visited so far" if visited == event.label and visited else ""
    raised = len({move.vertex for move in run_step.all(ev.BinMoved)})
    return (
        f"The smallest label is {event.label}{same}, so bucket {sub('B', event.label)} becomes the "
        f"class {sub('P', event.layer)} = {{{row(event.vertices, run_step.limit)}}}"
        + (f" and lifts {count(raised, 'neighbour')}." if raised else ".")
    )


def _bin_moved(run_step: RunStep, event: ev.BinMoved) -> str:
    moved = [move.vertex for move in sorted(run_step.all(ev.BinMoved), key=lambda m: m.label)]
    if len(moved) > 1:
        listed = phrase(moved, min(run_step.limit, 14))
        return (
            f"{v(event.by)} is now visited, so its unvisited neighbours {listed} "
            "each go up one bucket."
        )
    return (
        f"{v(event.by)} is now visited, so its unvisited neighbour {v(event.vertex)} goes up from "
        f"{sub('B', event.label - 1)} to {sub('B', event.label)}."
    )


def _refine_started(run_step: RunStep, event: ev.RefineStarted) -> str:
    i, layer = event.layer, run_step.state.layer(event.layer)
    start = f"{sub('P', i)} = {notation([Part(event.vertices)], run_step.limit)}"
    if layer.tau:
        pushes = count(len(run_step.all(ev.Pushed)), "push", "pushes")
        return (
            f"With {count(len(layer.rounds), 'pivot')}, {start} is refined to {sub('τ', i)} = "
            f"{row(layer.tau, run_step.limit, ' ')}, which makes {pushes} on later stacks."
        )
    waiting = count(len(layer.stack), "pivot") if layer.stack else "no pivot"
    return f"The class {start} is next to be refined, with {waiting} on its stack {sub('S', i)}."


def _idle(run_step: RunStep, i: int) -> str:
    pivots = run_step.idle
    whole = "the class" if len(run_step.state.parts) == 1 else "each sub-class, or to none of it"
    if len(pivots) == 1:
        popped = f"Pivot {v(pivots[0])} is popped from {sub('S', i)} and splits nothing: it is"
    else:
        popped = (
            f"{len(pivots):,} pivots are popped from {sub('S', i)} and split nothing. Each of "
            f"{phrase(pivots, 6)} is"
        )
    return f"{popped} adjacent to all of {whole}."


def _pivot_work(run_step: RunStep, event: ev.Pulled | ev.Split | ev.KeptWhole) -> Words:
    state, limit, pivot = run_step.state, run_step.limit, v(event.pivot)
    if run_step.level == "pointer":
        return _pointer_work(run_step, event)
    splits = run_step.all(ev.Split)
    if not splits:
        whole = state.parts[0].vertices
        cause = (
            f"it is adjacent to {'all of ' if len(whole) > 1 else ''}{row(whole, limit)}"
            if len(state.parts) == 1
            else f"its neighbours here, {phrase(state.pulled, limit)}, fill whole sub-classes"
        )
        return Words(
            f"Pivot {pivot} splits nothing: {cause}.",
            definitions_and_reasons.IN_SITU,
            definitions_and_reasons.WHY_WHOLE,
        )
    moved = [u for split in splits for u in split.vertices]
    verb = (
        f"neighbours {phrase(moved, limit)} move" if moved[1:] else f"neighbour {row(moved)} moves"
    )
    what = "the class" if len(state.parts) == 2 else count(len(splits), "sub-class", "sub-classes")
    sentence = (
        f"Pivot {pivot} splits {what}: its {verb} to the front, "
        f"giving {notation(state.parts, limit)}."
    )
    return Words(sentence, definitions_and_reasons.IN_SITU, definitions_and_reasons.WHY_SPLIT)


def _pointer_work(run_step: RunStep, event: ev.Pulled | ev.Split | ev.KeptWhole) -> Words:
    parts, limit, pivot = run_step.state.parts, run_step.limit, v(event.pivot)
    u = event.vertex if isinstance(event, ev.Pulled) else event.vertices[0]
    k = next(k for k, part in enumerate(parts) if u in part.vertices)
    vertices, name = parts[k].vertices, sub("Q", k + 1)
    if isinstance(event, ev.Pulled):
        i = vertices.index(u)
        place = f"just behind {v(vertices[i - 1])}" if i else f"at the front of {name}"
        sentence = f"{pivot}’s neighbour {v(u)} takes its place {place}, and c points to it."
        return Words(sentence, definitions_and_reasons.POINTERS, definitions_and_reasons.WHY_PULL)
    pointer = "a single pulled vertex keeps c" if len(vertices) == 1 else "c is null again"
    if isinstance(event, ev.KeptWhole):
        sentence = f"c has reached l in {name}, so {pivot} pulled all of it: no cut, and {pointer}."
        return Words(sentence, definitions_and_reasons.POINTERS, definitions_and_reasons.WHY_WHOLE)
    halves = " and ".join(notation([part], limit) for part in parts[k : k + 2])
    sentence = f"{name} is cut behind c, at {v(vertices[-1])}, into {halves}; {pointer}."
    return Words(sentence, definitions_and_reasons.IN_SITU, definitions_and_reasons.WHY_SPLIT)


def _pushed(run_step: RunStep, event: ev.Pushed) -> str:
    pushes = run_step.all(ev.Pushed)
    if len(pushes) == 1:
        return (
            f"{v(event.pivot)} is adjacent to {phrase(event.neighbours, run_step.limit)} in "
            f"{sub('P', event.layer)}, so it is pushed on {sub('S', event.layer)} as a pivot."
        )
    stacks = [sub("S", push.layer) for push in pushes]
    listed = ", ".join(stacks[:-1] if len(stacks) < 7 else [*stacks[:4], "…"])
    return (
        f"{v(event.pivot)} has neighbours in {len(pushes)} later classes, so it is pushed on "
        f"{listed} and {stacks[-1]} as a pivot."
    )
