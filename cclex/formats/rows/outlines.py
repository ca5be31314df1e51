"""Plans whose tasks are nested: a summary task stands for the subtasks below it."""

import re
from collections.abc import Iterator
from itertools import pairwise

from cclex.formats.common.input_file import InputFile
from cclex.formats.rows.table_rows import Row, Rows
from cclex.formats.tables.edge_column_titles import plain_titles
from cclex.vertex_names import count

_LEVEL = re.compile(r"(?:outline|indent|wbs)level|gliederungsebene|niveldeesquema")
_NUMBER = re.compile(r"wbs(?:code|number|no)?|outline(?:number)?|(?:task)?id|no|psp(?:code)?")


def doubt_summary_tasks(source: InputFile, rows: Rows) -> None:
    if found := dict(_summaries(rows)):
        source.caution(
            "summary-tasks",
            f"{source.quote(min(found), found[min(found)])} is a summary of the subtasks below it, "
            "but was read as a task of its own, and its subtasks did not take over its links. The "
            f"table has {count(len(found), 'such row')}. Move the links of each to its subtasks, "
            "and delete its row.",
        )


def _summaries(rows: Rows) -> Iterator[Row]:
    """The outline level rises below a summary, or 2.1 follows 2, or a column says `Yes`."""
    for k, title in enumerate(plain_titles((rows.header or [])[:200])):
        is_level, is_number = _LEVEL.fullmatch(title), _NUMBER.fullmatch(title)
        if not (is_level or is_number or title == "summary"):
            continue
        for (line, cells), (_, below) in pairwise(rows.sample):
            if is_level:
                is_summary = cells[k].isdecimal() and below[k].zfill(9) > cells[k].zfill(9)
            elif is_number:
                is_summary = bool(cells[k]) and below[k].startswith(f"{cells[k]}.")
            else:
                is_summary = cells[k].lower() in ("yes", "true")
            if is_summary:
                yield line, cells
