"""What the player needs to ask a film's questions, score them and keep the answers."""

import hashlib
from collections.abc import Mapping, Sequence

from cclex.graph.document import Document
from cclex.scenes.film import CREDIT, REVEALING, Film, Question
from cclex.scenes.marked_text import with_names

# Counting a level's questions means making all of its frames before the first can be shown.
_COUNTED_UP_TO = 1_000  # steps


def question_data(question: Question, doc: Document) -> Mapping[str, object]:
    hints = dict(question.hints)
    return {
        "prompt": with_names(question.prompt, doc),
        "kind": _kind(question),
        "choices": question.choices,
        "answer": question.answer,
        "hints": question.hints,
        "notes": question.notes,
        "firstHints": [(given, hints[given]) for given, _ in question.misconceptions],
        "reminder": question.reminder,
        "size": question.size,
        "mayBeNone": question.may_be_none,
    }


def quiz_outline(film: Film, levels: Sequence[str]) -> Mapping[str, object]:
    """The film's quiz as JSON: an id for saved answers, and the number of questions by level.

    `totals` lacks a level that is too long to count. Only homework has `tasks`.
    """
    outline, doc = film.outline, film.doc
    if not outline.has_questions:
        return {"id": "", "credit": CREDIT, "totals": {}, "tasks": [], "handIn": None}
    asked = {
        level: _questions(film, level)
        for level in levels
        if level not in REVEALING and len(outline.levels[level]) <= _COUNTED_UP_TO
    }
    tasks = [
        {"step": step, "key": q.key, "topic": q.topic, "kind": _kind(q), "answer": q.answer}
        for step, q in (asked[outline.level].items() if outline.hand_in else ())
    ]
    # The id depends on the graph and questions, so saved answers work in any file or at any URL.
    questions = [(k, q.choices, q.answer) for found in asked.values() for k, q in found.items()]
    identity = (outline.title, doc.title, doc.names, doc.edges, doc.sigma, doc.run_ties, questions)
    return {
        "id": hashlib.sha256(ascii(identity).encode()).hexdigest()[:20],
        "credit": CREDIT,
        "totals": {level: len(found) for level, found in asked.items()},
        "tasks": tasks,
        "handIn": outline.hand_in,
    }


def _questions(film: Film, level: str) -> dict[int, Question]:
    """The level's questions, by step. Step 0 is left out: its question is never asked."""
    frames = film.frames(level, 0, len(film.outline.levels[level]))
    return {k: frame.question for k, frame in enumerate(frames) if k and frame.question}


def _kind(question: Question) -> str:
    if question.number is not None:
        return "number"
    if question.cuts is not None:
        return "split"
    return "order" if question.ordered else "set"
