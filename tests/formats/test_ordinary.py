"""Small ordinary files, with model-labelled counts: each is read, or its fault is named."""

import csv
import re
from pathlib import Path

import pytest

from cclex.errors import CclexError
from cclex.formats import ReadOptions, read_path

HERE = Path(__file__).parent
with (HERE / "ordinary.tsv").open(encoding="utf-8", newline="") as table:
    ROWS = list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))


def test_every_file_has_a_row():
    assert sorted(row["file"] for row in ROWS) == sorted(p.name for p in HERE.glob("ordinary/*"))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_each_file_gets_at_least_what_its_row_asks(row):
    says, wanted = re.compile(row["says"], re.IGNORECASE), row["at_least"]
    try:
        reading = read_path(HERE / "ordinary" / row["file"], ReadOptions(kind=row["kind"] or None))
    except CclexError as error:
        assert wanted in ("doubt", "refuse") and says.search(str(error))
        return
    is_right = (len(reading.graph), reading.graph.size()) == (
        int(row["vertices"]),
        int(row["edges"]),
    )
    assert wanted != "refuse"
    assert is_right or (wanted == "doubt" and any(says.search(d.text) for d in reading.doubts))
    assert wanted != "quiet" or reading.doubts == ()
