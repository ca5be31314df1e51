"""The project files of scheduling research, PSPLIB's and Patterson's, as jobs and successors."""

import re
from itertools import islice

from cclex.errors import FormatError
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import whole
from cclex.formats.rows.table_rows import Roles, Row, Rows

_HEADER = ["job", "successors"]
_PSPLIB = re.compile(r"\s*\*{20,}\n(?=[\s\S]{0,5000}(?i:basedata|precedence|jobs))")
_SECTION = re.compile(r"PRECEDENCE RELATIONS:.*\n.*\n([\d\s]+)\n\*")


def recognise(source: InputFile) -> bool:
    is_patterson = source.extension == "rcp" and not re.search(r"[^\d\s]", source.text)
    return is_patterson or _PSPLIB.match(source.text) is not None


def rows(source: InputFile) -> tuple[Rows, Roles]:
    source.check_lines()
    body = _psplib(source) if "*" in source.text else _patterson(source)
    return Rows(_HEADER, body), {"name": [0], "to": [1]}


def _psplib(source: InputFile) -> list[Row]:
    """A line has a job, its number of modes, its number of successors, and then these."""
    if not (found := _SECTION.search(source.text)):
        raise FormatError(
            "The PSPLIB file has no section PRECEDENCE RELATIONS, or is cut off in it. Check that "
            "the whole file was copied."
        )
    body = []
    for line, text in enumerate(found[1].strip().split("\n"), source.line_at(found.start(1))):
        cells = text.split()
        if cells[2:3] != [str(len(cells) - 3)]:
            raise FormatError(
                "The job does not list as many successors as its third number says. Correct that "
                "number or the list.",
                line,
            )
        body.append((line, [cells[0], ",".join(cells[3:])]))
    return body


def _patterson(source: InputFile) -> list[Row]:
    """Jobs, resources and their sizes; then each job's duration, demands and successors."""
    words = ((line, word) for line, text in source.lines() for word in text.split())

    def take(count: int) -> list[tuple[int, int]]:
        taken = [(n, whole(word, "An entry", n)) for n, word in islice(words, min(count, 10**9))]
        if len(taken) < count:
            raise FormatError(
                "The file, in Patterson's format, is cut off before the end of its last job. "
                "Check that the whole file was copied."
            )
        return taken

    (_, jobs), (_, resources) = take(2)
    take(resources)
    body = []
    for job in range(1, jobs + 1):
        line, count = take(resources + 2)[-1]
        body.append((line, [str(job), ",".join(str(later) for _, later in take(count))]))
    return body
