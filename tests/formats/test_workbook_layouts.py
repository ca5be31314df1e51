import pytest

from cclex.formats.reading import read_bytes
from tests.formats.test_workbooks import saved, summary


@pytest.mark.parametrize("between", ["", ";"])
@pytest.mark.parametrize("titles", ["Start,End,Talk;", ""])
def test_the_first_day_may_stand_above_the_titles(titles, between):
    text = (
        f"Monday,,;{titles}9:00,10:30,Art;10:00,11:00,Law;{between}"
        f"Tuesday,,;{titles}9:00,10:30,Bio;11:00,12:00,Gym"
    )
    for data in (saved(text), text.replace(";", "\n").encode()):
        assert summary(data)[:2] == (4, "Art-Law")


def test_a_name_merged_over_two_meetings_is_one_vertex():
    rows = "Course,Day,Start,End;Art,Mon,9:00,10:00;,Wed,9:00,10:00;Law,Wed,9:30,11:00"
    assert summary(saved(rows, "A2:A3")) == (2, "Art-Law", ["merged-name"])


@pytest.mark.parametrize(
    ("title", "marks", "is_nested"),
    [
        ("Outline Level", "1 1 2", True),
        ("WBS", "1 2 2.1", True),
        ("Summary", "No Yes No", True),
        ("Outline Level", "1 1 1", False),
        ("WBS", "1.1 1.10 1.11", False),
    ],
)
def test_a_summary_task_is_doubted(title, marks, is_nested):
    text = "ID,Name,Predecessors,{}\n1,Start,,{}\n2,Design,1,{}\n3,Sketch,,{}"
    doubts = read_bytes(text.format(title, *marks.split()).encode()).doubts
    assert ["Design" in d.text for d in doubts if d.code == "summary-tasks"] == [True] * is_nested
