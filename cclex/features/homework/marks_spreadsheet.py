"""The marks of a class as CSV, for a gradebook."""

from collections.abc import Sequence

import pandas as pd

from cclex.exports.csv_files import to_csv
from cclex.features.homework.marking import PHASES, Marked


def marks_csv(marked: Sequence[Marked]) -> bytes:
    """A row of marks for each hand-in, and nothing else, so that a gradebook can import it."""
    rows = []
    for entry in marked:
        row: dict[str, object] = {"Name": entry.name, "Exercise": entry.exercise}
        for phase in PHASES:
            row[phase], row[f"{phase} out of"] = entry.scores[phase]
        row["Total"], row["Total out of"] = entry.total
        row["Per cent"] = entry.per_cent
        row["Right at second try"], row["Skipped"] = entry.second_tries, entry.skipped
        row["Misconceptions"] = "; ".join(entry.misconceptions)
        row["Notes"], row["File"] = " ".join(entry.notes), entry.file
        rows.append(row)
    return to_csv(pd.DataFrame(rows))
