"""Marking hand-ins. The questions and their answers are worked out again from each file's graph."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from cclex.features.homework.exercises import exercise
from cclex.features.homework.hand_in import HandIn, damaged
from cclex.features.homework.practice import MOST, Practice
from cclex.formats.common.message_text import quoted
from cclex.graph.document import Document
from cclex.scenes.film import CREDIT, Question, with_cuts

PHASES = ("Labels", "Classes", "Stacks", "Splits")
# The phase that a question counts towards, by the first word of the question's key.
_PHASE_OF = {
    "label": "Labels",
    "class": "Classes",
    "stack": "Stacks",
    "pop": "Stacks",
    "split": "Splits",
}

Tries = tuple[tuple[int, ...], ...]


class Score(NamedTuple):
    marks: float
    out_of: int


@dataclass
class Marked:
    """The marks of one hand-in: a row of the report. Its texts are made safe to print."""

    file: str
    name: str
    exercise: str
    scores: dict[str, Score] = field(default_factory=lambda: dict.fromkeys(PHASES, Score(0.0, 0)))
    second_tries: int = 0
    skipped: int = 0
    misconceptions: Counter[str] = field(default_factory=Counter)  # questions, by misconception
    wrong: dict[str, Tries] = field(default_factory=dict)  # the wrong tries, by question
    notes: list[str] = field(default_factory=list)

    @property
    def total(self) -> Score:
        scores = self.scores.values()
        return Score(sum(s.marks for s in scores), sum(s.out_of for s in scores))

    @property
    def per_cent(self) -> float:
        return round(100 * self.total.marks / self.total.out_of, 1)

    @property
    def student(self) -> str:
        """The student's name, with case, spacing and Unicode form normalised for comparison."""
        return " ".join(unicodedata.normalize("NFKC", self.name).casefold().split())

    def add(self, question: Question, tries: Tries) -> None:
        wrong = tries[: tries.index(question.answer)] if question.answer in tries else tries
        is_right = len(wrong) < len(tries)
        phase = _PHASE_OF[question.key.split()[0]]
        marks, out_of = self.scores[phase]
        self.scores[phase] = Score(marks + (CREDIT[len(wrong)] if is_right else 0), out_of + 1)
        if not tries:
            self.skipped += 1
        if wrong:
            self.wrong[question.key] = wrong
            self.second_tries += 1 if is_right else 0
            self.misconceptions.update(
                sorted({name for given, name in question.misconceptions if given in wrong})
            )


def mark_hand_in(hand_in: HandIn, file: str) -> Marked:
    doc = hand_in.doc
    if not 0 < doc.n <= MOST:
        raise damaged(f"its graph does not have 1 to {MOST} vertices")
    if doc.umbrella:
        raise damaged("its σ has an umbrella")
    questions = {q.key: q for frame in Practice(doc).slides if (q := frame.question)}
    if stray := sorted(questions.keys() ^ hand_in.answers.keys()):
        raise damaged(f"its answers do not fit its graph, at the question {quoted(stray[0])}")
    marked = Marked(escaped_line(file), escaped_line(hand_in.name), doc.title)
    if not _is_as_set(doc):
        fingerprint = hashlib.sha256(ascii(_run_of(doc)).encode()).hexdigest()[:6]
        marked.exercise = f"Other graph {fingerprint}"
        marked.notes.append(
            f'The file says "{escaped_line(doc.title)}", but its graph is not that of an exercise '
            "with this title."
        )
    index = {name: u for u, name in enumerate(doc.names)}
    for key, question in questions.items():
        tries = hand_in.answers[key]
        if not isinstance(tries, list) or len(tries) > len(CREDIT):
            raise damaged(f"the question {quoted(key)} does not have a list of up to two tries")
        marked.add(question, tuple(_answer(question, given, index) for given in tries))
    return marked


def note_duplicates(marked: Sequence[Marked]) -> None:
    """Adds a note to each hand-in whose student or wrong answers match those of another hand-in."""
    for entry in marked:
        others = [o for o in marked if o is not entry and o.exercise == entry.exercise]
        if again := next((o for o in others if o.student == entry.student), None):
            entry.notes.append(f"Duplicate: {again.file} has the same name and exercise.")
        # Students who share a misconception make the same mistakes, so this is only a remark.
        alike = (o for o in others if o.student != entry.student and o.wrong == entry.wrong)
        if len(entry.wrong) > 1 and (twin := next(alike, None)):
            entry.notes.append(f"The wrong answers are the same as in {twin.file}.")


def most_common_mistakes(marked: Sequence[Marked]) -> list[tuple[str, int]]:
    """Each misconception with its number of students, the most common first."""
    pairs = {(name, entry.student) for entry in marked for name in entry.misconceptions}
    students = Counter(name for name, _ in pairs)
    return sorted(students.items(), key=lambda item: (-item[1], item[0]))


def escaped_line(text: str) -> str:
    r"""Escapes every character that could start a line, control a terminal or fail to be encoded.

    >>> print(escaped_line("Zoë\n\x1b[2J"))
    Zoë\u000a\u001b[2J
    """
    unsafe = "[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]"
    return re.sub(unsafe, lambda found: f"\\u{ord(found[0]):04x}", text)


def _answer(question: Question, given: object, index: Mapping[str, int]) -> tuple[int, ...]:
    """One try, in the form of `Question.answer`."""
    fault = damaged(f"a try at the question {quoted(question.key)} is not of the right kind")

    def vertices(names: object) -> list[int]:
        if isinstance(names, list) and all(isinstance(u, str) and u in index for u in names):
            return [index[u] for u in names]
        raise fault

    if question.number is not None:
        if type(given) is not int:
            raise fault
        return (given,)
    if question.cuts is None:
        return tuple(vertices(given) if question.ordered else sorted(vertices(given)))
    if not isinstance(given, list):
        raise fault
    return with_cuts([vertices(part) for part in given])


def _run_of(doc: Document) -> tuple[object, ...]:
    return tuple(doc.names), doc.edges, doc.problem.sigma, doc.problem.ties


def _is_as_set(doc: Document) -> bool:
    """Whether the graph is the one that its title names, and not an easier one put in its place."""
    titled = re.fullmatch(r"Exercise (0|[1-9][0-9]{0,8})", doc.title)
    return titled is not None and _run_of(doc) == _exercise_run(int(titled[1]))


@lru_cache(1024)
def _exercise_run(seed: int) -> tuple[object, ...]:
    return _run_of(exercise(seed))
