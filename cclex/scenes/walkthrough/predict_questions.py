"""The questions of predict mode. They come from the events, so any graph makes an exercise.

No question is asked once the screen shows its answer. So a class is asked for before its bucket is
complete, and nothing is asked about a pop, since the picture shows the top of the stack.
"""

from collections.abc import Iterable, Sequence
from itertools import chain, islice

from cclex.engine import events as ev
from cclex.graph.document import WHOLE_UP_TO
from cclex.scenes.film import REVEALING, Question
from cclex.scenes.marked_text import sub, v
from cclex.scenes.walkthrough import wrong_answer_feedback
from cclex.scenes.walkthrough.run_step import RunStep

_LONGEST = 12  # vertices; a longer answer would be tedious to pick


def ask(run_step: RunStep) -> Question | None:
    """What can be asked before this step. On a small graph, wrong answers are explained."""
    doc, state = run_step.doc, run_step.state
    small = doc.n <= WHOLE_UP_TO
    match None if run_step.level in REVEALING else run_step.first:
        case ev.Labelled(vertex, label) if len(run_step.events) == 1:
            asked = Question(
                f"What is the first label of {v(vertex)}, #({v(vertex)})?", number=label
            )
            return wrong_answer_feedback.of_label(asked, doc, vertex) if small else asked
        case ev.BinsFilled() if state.bins:
            return _next_class(
                run_step, f"Which vertices will form the first class, {sub('P', 1)}?"
            )
        case ev.BinMoved(_, by) if _is_last_visit(run_step, by) and _fills_lowest_bucket(run_step):
            name = sub("P", len(state.layers) + 1)
            prompt = f"Once {v(by)} is visited, which vertices will form the next class, {name}?"
            return _next_class(run_step, prompt)
        case ev.Pushed(_, pivot):
            reached = sorted(push.layer for push in run_step.all(ev.Pushed))
            prompt = f"On the stacks of how many later classes is {v(pivot)} pushed as a pivot?"
            asked = Question(prompt, number=len(reached))
            return (
                wrong_answer_feedback.of_pushes(asked, pivot, state.refining, reached)
                if small
                else asked
            )
        case ev.Pulled(pivot, vertex) if state.entry and state.entry.neighbours[:1] == (vertex,):
            return _pull(run_step, pivot)
    return None


def pick(prompt: str, answer: Sequence[int], others: Iterable[int]) -> Question | None:
    """A question answered by vertices, with enough of `others` to choose from."""
    if len(answer) > _LONGEST:
        return None
    wrong = islice((u for u in others if u not in answer), max(4, _LONGEST - len(answer)))
    return Question(prompt, None, tuple(sorted(answer)), tuple(sorted({*answer, *wrong})))


def _is_last_visit(run_step: RunStep, by: int) -> bool:
    """Whether no vertex after `by` in its class raises a label."""
    state = run_step.state
    members = state.layers[-1].members
    later = members[members.index(by) + 1 :]
    return all(w in state.layer_of for u in later for w in run_step.doc.adjacency[u])


def _fills_lowest_bucket(run_step: RunStep) -> bool:
    """Whether this step adds to a lowest bucket that was not empty.

    If so, no bucket held exactly the next class before this step, and the class can be asked for.
    """
    least = min(run_step.state.bins)
    lifted = sum(move.label == least for move in run_step.all(ev.BinMoved))
    return 0 < lifted < len(run_step.state.bins[least])


def _next_class(run_step: RunStep, prompt: str) -> Question | None:
    doc, state = run_step.doc, run_step.state
    lowest, *others = (state.bins[label] for label in sorted(state.bins))
    asked = pick(prompt, lowest, chain(*others)) if others else None
    if asked and doc.n <= WHOLE_UP_TO:
        return wrong_answer_feedback.of_class(asked, doc, [layer.members for layer in state.layers])
    return asked


def _pull(run_step: RunStep, pivot: int) -> Question | None:
    """A sub-class that lies wholly among the pivot's neighbours stays as it is, so is no answer."""
    doc, i = run_step.doc, run_step.state.refining
    layer = run_step.state.layer(i)
    prompt = (
        f"Which vertices of the class {sub('P', i)} does pivot {v(pivot)} split off to the front "
        "of their sub-classes? Pick them all, or press “None”."
    )
    moved = [u for split in run_step.all(ev.Split) for u in split.vertices]
    asked = pick(prompt, moved, layer.members) if layer.members[1:] else None
    asked = asked and asked._replace(may_be_none=True)
    if asked and doc.n <= WHOLE_UP_TO:
        parts = [part.vertices for before in layer.rounds[-2:-1] for part in before.parts]
        return wrong_answer_feedback.of_pull(asked, doc, parts or [layer.ordered], pivot)
    return asked
