"""The marks of a class as plain text: a row for each hand-in, and the most common mistakes."""

import unicodedata
from collections.abc import Iterator, Sequence

from cclex.features.homework.marking import PHASES, Marked, Score, most_common_mistakes
from cclex.vertex_names import count


def marks_report(marked: Sequence[Marked]) -> Iterator[str]:
    """Yields the report's lines. To stay short, a row cites its mistakes as M1, M2, …."""
    common = most_common_mistakes(marked)
    number = {name: k for k, (name, _) in enumerate(common, 1)}
    rows = [["Name", "Exercise", *PHASES, "Total", "Skipped", "Mistakes"]]
    for entry in marked:
        scores = map(_fraction, [*entry.scores.values(), entry.total])
        mistakes = ", ".join(f"M{k}" for k in sorted(map(number.__getitem__, entry.misconceptions)))
        rows.append([entry.name, entry.exercise, *scores, str(entry.skipped), mistakes or "-"])
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (cell + " " * (room - _width(cell)) for cell, room in zip(row, widths, strict=True))
        yield "  ".join(cells).rstrip()
    yield ""
    students = count(len({entry.student for entry in marked}), "student")
    if common:
        yield "The most common mistakes:"
        for name, many in common:
            yield f"  M{number[name]}  {name} ({many} of {students})"
    else:
        yield "No answer matches a common mistake."
    if notes := [f"  {entry.file}: {note}" for entry in marked for note in entry.notes]:
        yield from ("", "To check:", *notes)


def _fraction(score: Score) -> str:
    return f"{score.marks:g}/{score.out_of}"


def _width(text: str) -> int:
    """The text's width in terminal columns."""
    signs = (sign for sign in text if not unicodedata.combining(sign))
    return sum(2 if unicodedata.east_asian_width(sign) in "WF" else 1 for sign in signs)
