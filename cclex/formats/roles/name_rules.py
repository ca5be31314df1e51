"""Which column names the rows of a timetable."""

import re
from collections.abc import Sequence

from cclex.formats.roles.column_profiles import Profile, split_codes
from cclex.formats.roles.time_profiles import looks_like_time

_RANKS = {
    2: re.compile(r"name|label|title|subject|summary|vertex|interval"),
    1: re.compile(
        r"(?:course|class|task|event|module|activity|session|talk|exam)(?:name|title|code)?"
        r"|materia|asignatura|disciplina|mati[eè]re|fach|kurs|cours"
    ),
    -1: re.compile(
        r".*(?:room|raum|location|instructor|teacher|description|notes?|url|guid|slug"
        r"|profess?or|docente|dozent|sall?[ae]|aula|venue)"
    ),
}


def propose(free: Sequence[Profile], first_time: int) -> list[int]:
    """Text in which the rows differ, as `ARC 101` beside `Spring 2026`. Else a leading number."""
    texts = [
        column
        for column in free
        if not column.is_numeric
        and not all(re.fullmatch(r"\d\d?(?:\s*[-–,;]\s*\d\d?)*", cell) for cell in column.filled)
        and not all(re.search(r"\d", c) and looks_like_time(c) for c in column.filled[:20])
    ]
    if not texts:
        numbers = [
            c.k for c in free if c.filled and (c.k < first_time or _rank(c) or c.title == "id")
        ]
        return numbers[:1]
    code = next(iter(split_codes(free)), [])

    def merit(column: Profile) -> tuple[bool, bool, int, float]:
        variety = column.variety
        if [column.k] == code[:1]:
            number = next(c for c in free if c.k == code[1])
            variety = len(set(zip(column.cells, number.cells, strict=True))) / len(column.cells)
        is_filled = column.is_full or (
            _rank(column) > 0 and 2 * len(column.filled) >= len(column.cells)
        )
        return is_filled, variety * len(column.cells) > 1.5, _rank(column), variety

    best = max(texts, key=merit)
    return code if [best.k] == code[:1] else [best.k]


def _rank(column: Profile) -> int:
    return next((rank for rank, words in _RANKS.items() if words.fullmatch(column.title)), 0)
