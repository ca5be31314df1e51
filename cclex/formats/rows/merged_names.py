"""A timetable in which one name is merged down across the rows of several meetings."""

import re
from itertools import pairwise

from cclex.formats.cells.merged import are_one_cell
from cclex.formats.common.input_file import InputFile
from cclex.formats.rows.table_rows import Row, Rows

_PLACE = re.compile(r"(?i)room|raum|location|venue|place|hall|stage|track|sall?[ae]|aula")


def further_meetings(source: InputFile, rows: Rows, body: list[Row], name: list[int]) -> set[int]:
    """The places in `body` of the rows that continue the row above. A room's bookings do not."""
    if not name or not source.is_zip or any(_PLACE.search(rows.title(k)) for k in name):
        return set()
    places = [
        place
        for place, ((_, above), (_, cells)) in enumerate(pairwise(body), 1)
        if all(are_one_cell(above[k], cells[k]) for k in name)
    ]
    if places:
        source.caution(
            "merged-name",
            f"{source.quote(*body[places[0]])} shares a merged name with the row above it, so the "
            "two rows were read as meetings of one vertex, as were all such rows. To make each "
            "row a vertex, unmerge the name and write it on each row.",
        )
    return set(places)
