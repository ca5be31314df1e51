"""The base class of the applications' films."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import partial

from cclex.features.applications.everyday_terms import NOT_A_PLAN, Everyday, Terms, subject_of
from cclex.scenes.film import Frame, Slides
from cclex.scenes.pictures.name_columns import NameEntry, name_columns_scene


def numbered(noun: str, sets: Sequence[Sequence[int]]) -> list[tuple[str, Sequence[int]]]:
    return [(f"{noun} {k:,}", members) for k, members in enumerate(sets, 1)]


class AnswerFilm(Slides):
    """A film that solves a problem. A subclass makes the frames in `step`.

    This class adds what the problem means for the user's data. If the graph has such data or long
    names, the last picture lists `answer`, a list of (heading, vertices), by full name.
    """

    answer: Sequence[tuple[str, Sequence[int]]]
    everyday: Everyday | None = None
    terms: Terms | None = None
    report_lines: Sequence[str] = ()  # so that a download need not solve a slow problem again

    @abstractmethod
    def step(self, index: int) -> Frame: ...

    def slide(self, index: int) -> Frame:
        frame, everyday = self.step(index), self.everyday
        is_last = index == len(self.outline.levels["step"]) - 1
        if everyday and (is_last or index == 0):
            meaning = everyday.answer if is_last else everyday.question
            frame.words = frame.words._replace(term=meaning)
        elif is_last and (subject := subject_of(self.doc.origin, self.doc.note)) in NOT_A_PLAN:
            frame.words = frame.words._replace(term=NOT_A_PLAN[subject])
        if is_last and (everyday or self.doc.origin or self.doc.has_short_names):
            entries = [
                NameEntry(v, heading, self.terms.detail(v) if self.terms and not heading else "")
                for heading, members in (everyday.groups if everyday else self.answer)
                for v in members
            ]
            frame.picture = partial(
                name_columns_scene, self.doc, frame.highlights, "The answer", entries
            )
        return frame
