import datetime
import io
import re
import zipfile
from datetime import time

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from cclex.errors import FormatError
from cclex.formats.limits import Limits, TooLargeError, within
from cclex.formats.reading import read_bytes
from cclex.formats.workbook.sheets import visible_sheets


def saved(rows, merged="", change=lambda sheet: None):
    """`rows` may be a text with a semicolon between rows and a comma between cells."""
    book = openpyxl.Workbook()
    if isinstance(rows, str):
        rows = [[cell or None for cell in row.split(",")] for row in rows.split(";")]
    for row in rows:
        book.active.append(row)
    for area in merged.split():
        book.active.merged_cells.add(area)
    change(book.active)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def grid(data):
    return ";".join(",".join(cells) for _, cells in visible_sheets(data)[0].rows)


def summary(data):
    """The number of vertices, the edges and the codes of the doubts."""
    reading = read_bytes(data)
    graph = reading.graph
    edges = sorted(
        "-".join(sorted(str(graph.nodes[v].get("label", v)) for v in edge)) for edge in graph.edges
    )
    return len(graph), " ".join(edges), [doubt.code for doubt in reading.doubts]


@pytest.mark.parametrize(
    ("rows", "merged", "wanted"),
    [
        ("from,to;a,b;,c", "A2:A3", "from,to;a,b;a,c"),
        ("Links;;from,to;a,b", "A1:B2", "Links;from,to;a,b"),
        ("Term:,Autumn;Class,Day,Time;Art,Mon,9-10", "B1:C1", None),
        ("Class,Day,Time;Arts;Art,Mon,9-10", "A2:C2", None),
        ("Course,Needs,Credits;Year 1,,60;b,a,5", "A2:B2", None),
        ("Time,Talk,Room;9-10,Art,A;10-11,Coffee", "B3:C3", None),
        ("from,,to;a,,b", "A1:B1 A2:B2 C1:D1 C2:D2", "from,to;a,b"),
        ("Course,Needs;c,a,b", "B1:C1", "Course,Needs,Needs;c,a,b"),
        ("Course,Needs;a;b;c,a", "B2:B3", None),
        ("from,to;a,b;,c", "A2:A1048576 B3:XFD3", "from,to;a,b;a,c"),
        (
            "Talk,Start,,End;,Date,Time,Date,Time;a,b,c,d,e",
            "A1:A2 B1:C1 D1:E1",
            "Talk,Start Date,Start Time,End Date,End Time;a,b,c,d,e",
        ),
        ("No,Link;,Source,Target;1,a,b", "A1:A2 B1:C1", "No,Source,Target;1,a,b"),
    ],
)
def test_merged_cells_are_filled_but_not_titles_or_headings(rows, merged, wanted):
    assert grid(saved(rows, merged)) == (wanted or rows)


def test_a_merged_text_counts_towards_the_limits_in_every_cell():
    data = saved([["x" * 30_000, "a"], *[[None, "b"]] * 50], "A1:A51")
    with within(Limits(400_000, 99, 99)), pytest.raises(TooLargeError, match="text of the work"):
        read_bytes(data)


@pytest.mark.parametrize(
    ("rows", "merged", "wanted"),
    [
        (
            "Time,Mon,,Tue;9:00-9:50,Art,,Bio;10:00-10:50,,Law,;11:00-11:50,Gym",
            "B1:C1 B2:B3 B4:C4",
            (4, "Art-Law", []),
        ),
        (
            "Time,Mon,,Tue;,Hall,Lab,Hall;9:00-9:50,Art,Law,Bio;10:00-10:50,,Gym",
            "A1:A2 B1:C1 B3:B4",
            (4, "Art-Gym Art-Law", []),
        ),
        (
            "Day,9:00-9:50,10:00-10:50;Monday,Art;,,Law;Tuesday,Bio,Gym",
            "A2:A3 B2:C2",
            (4, "Art-Law", []),
        ),
        (
            "Room,Day,Start,End;Hall,Mon,9:00,11:00;,,10:00,12:00;Lab,Tue,9:00,10:00",
            "A2:A3 B2:B3",
            (3, "Hall-Hall", []),
        ),
        (
            "Time,Mon,Tue;9:00-9:50,Art,Bio;,Room 1,Room 2",
            "A2:A3",
            (4, "Art-Room 1 Bio-Room 2", ["shared-slot"]),
        ),
        ("Course,Prerequisites;a1;b2,a1;c3", "B3:B4", (3, "a1-b2 a1-c3", [])),
    ],
)
def test_merged_cells_give_the_graph_that_the_sheet_shows(rows, merged, wanted):
    assert summary(saved(rows, merged)) == wanted


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Time,Mon,Tue;9:00-9:55,Art,Bio;10:00-10:55,Art,Law", (3, "", ["repeated-class"])),
        ("Time,Mon,Tue;9:00-9:55,ART.,Bio;10:00-10:55,Art,Law", (3, "", ["repeated-class"])),
        ("Time,Mon,Tue;9:00-9:55,Art,Bio;14:00-14:55,Art,Law", (4, "", [])),
        (
            "Time,Mon,,Tue;9:00-9:55,Art,Gym,Bio;10:00-10:55,,,Law",
            (4, "Art-Gym", ["title-from-left"]),
        ),
        (
            "Time,Mon,Tue;9:00-9:55,Art,Bio;,Gym,;10:00-10:55,,Law",
            (4, "Art-Gym", ["place-from-above"]),
        ),
        (
            "Programme,;Monday,;Talk,Time;Art,9:00-11:00;Law,10:00-12:00;Tuesday,;Talk,Time;"
            "Bio,9:00-11:00",
            (3, "Art-Law", []),
        ),
        *(
            (
                f"Talk,Start,End;{one},,;Art,9:00,11:00;Law,10:00,12:00;{two},,;Bio,9:00,11:00",
                (3, "Art-Law", []),
            )
            for one, two in [
                ("Day 1", "Day 2"),
                ("Day 1: Monday", "Day 2: Tuesday"),
                ("Monday morning", "Friday (online)"),
            ]
        ),
    ],
)
def test_a_layout_reads_alike_as_a_workbook_and_as_csv(text, wanted):
    assert summary(saved(text)) == summary(text.replace(";", "\n").encode()) == wanted


def test_hidden_rows_and_columns_are_left_out_with_a_doubt():
    def hide(sheet):
        sheet.row_dimensions[3].hidden = sheet.row_dimensions[9].hidden = True
        sheet.column_dimensions.group("B", "C", hidden=True)

    data = saved("from,old,older,to;a,x,x,b;b,x,x,c;c,x,x,d", change=hide)
    assert summary(data) == (4, "a-b c-d", ["hidden-rows", "hidden-columns"])
    assert '"b x x c"' in read_bytes(data).doubts[0].text


def test_a_merged_cell_still_shows_when_its_first_row_is_hidden():
    def hide(sheet):
        sheet.row_dimensions[2].hidden = True

    assert grid(saved("from,to;a,b;,c", "A2:A3", hide)) == "from,to;a,c"


def test_a_formula_with_no_result_is_named():
    data = saved("from,to,weight;a,b,=1+1;b,c,=2+2")
    assert summary(data) == (3, "a-b b-c", ["uncalculated-formulas"])
    assert "C2" in read_bytes(data).doubts[0].text
    with pytest.raises(FormatError, match="A1 holds a formula"):
        read_bytes(saved("=1,=2"))


@pytest.mark.parametrize(
    ("stored", "codes"),
    [
        (b"<v>0</v>", ["uncalculated-formulas"]),
        (b"<v>7</v>", []),
    ],
)
def test_formulas_are_doubted_if_a_program_stored_zero_for_all(stored, codes):
    data = saved("from,to,weight;a,b,=7;b,c,=7")
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb"<v ?/>|<v></v>", stored, old.read(name)))
    assert summary(out.getvalue()) == (3, "a-b b-c", codes)


def test_an_end_that_was_never_calculated_is_refused_with_its_cause():
    data = saved("Class,Start,End;Art,9:00,10:00;Law,9:30,=B3+1/24;Bio,11:00,12:00")
    with pytest.raises(FormatError, match="never calculated"):
        read_bytes(data)


def test_a_row_with_rows_grouped_under_it_is_doubted():
    def group(sheet):
        sheet.row_dimensions.group(3, 4)

    data = saved("Task,Start,End;All,9:00,12:00;A,9:00,10:00;B,11:00,12:00", change=group)
    assert "grouped-rows" in summary(data)[2]


@pytest.mark.parametrize("is_1904", [False, True])
def test_dates_and_midnight_are_the_same_in_both_date_systems(is_1904):
    def change(sheet):
        if is_1904:
            sheet.parent.epoch = CALENDAR_MAC_1904
        sheet["C2"].number_format = "h:mm"

    rows = [
        ["Date", "Start", "End"],
        [datetime.date(2026, 3, 2), time(20), 1],
        [46084 - 1462 * is_1904, 0.375, 0.5],
    ]
    wanted = "Date,Start,End;2026-03-02,20:00:00,24:00:00;2026-03-03,9:00:00,12:00:00"
    assert grid(saved(rows, change=change)) == wanted


def test_only_likely_numbers_under_likely_titles_become_dates():
    data = saved([["Job", "Start", "End"], ["a", 46083.375, 46083.5], ["b", 46083.4375, 46084]])
    assert grid(data).endswith("b,2026-03-02 10:30:00,2026-03-03 00:00:00")
    assert summary(data) == (2, "a-b", ["serial-dates"])
    assert grid(saved([["from", "to"], [46083, 46084]])) == "from,to;46083,46084"
    assert grid(saved([["Start", "End"], [46083, 46084], [7, 9]])) == "Start,End;46083,46084;7,9"
