"""The verdict on a trace, in words. Step k is the trace's k-th event, as it is in the player."""

from cclex.engine.events import Finished
from cclex.judge.trace_checks import Judgement, WrongEvent
from cclex.run.trace_jsonl import Loaded
from cclex.vertex_names import count, display_names


def first_fault(loaded: Loaded) -> WrongEvent | None:
    return Judgement(loaded.trace, display_names(loaded.trace.problem.vertices)).fault


def describe(loaded: Loaded) -> str:
    return verdict(loaded, first_fault(loaded))


def verdict(loaded: Loaded, fault: WrongEvent | None) -> str:
    events = loaded.trace.events
    if fault:
        text = f"{headline(loaded, fault)} ({fault.phase}). {fault.cause}"
    elif any(isinstance(event, Finished) for event in events):
        text = f"Correct: {count(len(events), 'step')}."
    else:
        text = f"Correct as far as it goes: {count(len(events), 'step')}."
    return f"{text} {cut_off_note(loaded)}".strip()


def headline(loaded: Loaded, fault: WrongEvent) -> str:
    line = loaded.lines[fault.event - 1]
    return f"Step {fault.event}, on line {line} of the trace, is the first that is wrong"


def cut_off_note(loaded: Loaded) -> str:
    if loaded.cut_off is None:
        return ""
    return f"Line {loaded.cut_off} is cut off, as happens when a program crashes, and was left out."
