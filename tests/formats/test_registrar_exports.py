"""Tables that name each course in two columns, and tables with a very long cell."""

import pytest

from cclex.errors import FormatError
from cclex.formats import ReadOptions, read_bytes
from cclex.formats.cells import time_spans

ROWS = "BIOL,2200,BIOL,1100\nBIOL,2200,CHEM,1100\nBIOL,3300,BIOL,2200\n"


@pytest.mark.parametrize("header", ["SUBJ,NUMB,SUBJ_PREQ,NUMB_PREQ", "Fach,Nr,Fach zuvor,Nr zuvor"])
def test_a_prerequisite_in_the_later_columns_still_comes_first(header):
    reading = read_bytes(f"{header}\n{ROWS}".encode(), "x.csv", ReadOptions(kind="poset"))
    assert reading.graph.graph["sigma"][2:] == ["BIOL 2200", "BIOL 3300"]


def test_a_very_long_cell_is_not_searched_for_times(monkeypatch):
    def bounded(text, search=time_spans.date_or_number_range):
        assert len(text) < time_spans.LONGEST_CELL
        return search(text)

    monkeypatch.setattr(time_spans, "date_or_number_range", bounded)
    table = f"Course,Notes,Prerequisites\nA1,{'1-2 ' * 25_000},\nB2,x,A1\nC3,y,A1\n"
    assert read_bytes(table.encode(), "x.csv").graph.number_of_edges() == 2


def test_one_mistyped_subject_does_not_change_how_the_rows_are_named():
    rows = (
        "PHYS,201,MW,9:00,9:50\nphys,202,TR,9:00,9:50\nSTAT,300,M,9:30,11:00\nPHIL,110,F,8:00,8:50"
    )
    graph = read_bytes(f"Subject,Catalog,Days,Start,End\n{rows}".encode(), "x.csv").graph
    assert list(graph.edges) == [("PHYS 201", "STAT 300")]


@pytest.mark.parametrize("name, is_doubted", [("OAK", True), ("oak.", True), ("oaks", False)])
def test_two_spellings_of_one_name_get_a_doubt(name, is_doubted):
    reading = read_bytes(f"Source,Target\noak,elm\nelm,ash\nash,{name}\n".encode(), "x.csv")
    assert len(reading.graph) == 4 and bool(reading.doubts) == is_doubted


def test_a_header_of_prerequisites_with_no_rows_is_told_so():
    with pytest.raises(FormatError, match="a header but no rows"):
        read_bytes(b"Course,Prerequisites\n", "x.csv")
