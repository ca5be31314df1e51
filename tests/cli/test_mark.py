"""`cclex mark`, on hand-ins of version 1 that the player wrote for exercise 7."""

import csv
import io
import json
import shutil
from pathlib import Path

import pytest

from cclex.cli import main
from tests.support.machine import ROOT

A, B, C = (f"hand-ins/exercise-7-student-{letter}.json" for letter in "abc")


@pytest.fixture(autouse=True)
def beside_the_hand_ins(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "tests/samples/hand-ins-v1", tmp_path / "hand-ins")
    monkeypatch.chdir(tmp_path)


def edited(source=A, file="edited.json", *, graph=(), answers=(), **fields):
    content = json.loads(Path(source).read_text("utf-8"))
    content["graph"].update(graph)
    content["answers"].update(answers)
    Path(file).write_text(json.dumps(content | fields))
    return file


def rows(*files, status=0):
    assert main(["mark", *files, "-o", "marks.csv"]) == status
    return list(csv.DictReader(io.StringIO(Path("marks.csv").read_text("utf-8-sig"))))


def test_version_1_is_marked_as_the_manual_shows(capsys):
    table = rows(A, B, C)
    manual = (ROOT / "docs/homework.md").read_text("utf-8")
    assert f"-o marks.csv\n{capsys.readouterr().out}```" in manual
    columns = ("Labels", "Classes", "Stacks", "Splits", "Total", "Right at second try", "Skipped")
    assert [[float(row[column]) for column in columns] for row in table] == [
        [10, 4, 6, 3.5, 23.5, 1, 0],
        [10, 3.5, 5, 0, 18.5, 1, 1],
        [9, 4, 6, 2, 21, 6, 0],
    ]
    assert "Labels are not raised after a visit" in table[1]["Misconceptions"]
    assert all(f"`{column}`" in manual for column in table[0])


def test_a_score_in_the_file_is_ignored_and_the_answers_decide():
    answers = {"label e": [5, 4], "class 1": [["g", "e", "d"]], "stack 2": [["d", "e", "g"]]}
    [row] = rows(edited(score=24, total=24, answers=answers))
    assert [row[key] for key in ("Labels", "Classes", "Stacks")] == ["9.0", "4.0", "5.0"]


def test_a_split_without_its_cuts_is_wrong():
    [row] = rows(edited(answers={"split 2.1": [[["i", "c", "a"]]]}))
    assert row["Splits"] == "3.0"


def test_an_easier_graph_does_not_pass_for_the_exercise():
    graph = {"vertices": ["a"], "edges": [], "sigma": ["a"], "ties": ["a"]}
    content = json.loads(Path(A).read_text()) | {"graph": graph}
    content["answers"] = {"label a": [0], "class 1": [["a"]]}
    Path("easy.json").write_text(json.dumps(content))
    for row in rows("easy.json", edited(exercise="Exercise 8")):
        assert row["Exercise"].startswith("Other graph") and "is not that of" in row["Notes"]


def test_duplicates_are_noted_and_counted_once(capsys):
    again = edited(A, "again.json", name=" student  a")
    copied = edited(B, "copied.json", name="Student D")
    notes = [row["Notes"] for row in rows(A, f"./{A}", again, B, copied, C)]
    assert len(notes) == 5 and notes[4] == ""
    assert "again.json has the same name" in notes[0] and f"{A} has the same name" in notes[1]
    assert "same as in copied.json" in notes[2] and f"same as in {B}" in notes[3]
    assert "(4 of 4 students)" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ('=HYPERLINK("x")', '\'=HYPERLINK("x")'),
        ("\t@SUM(1), é", "'@SUM(1), é"),
        ("a\nStudent B\x1b[2J\x00\ud800", r"a\u000aStudent B\u001b[2J\u0000\ud800"),
    ],
)
def test_a_name_stays_text(capsys, name, cell):
    [row] = rows(edited(name=name))
    assert row["Name"] == cell
    assert capsys.readouterr().out.splitlines()[1].startswith(cell.removeprefix("'"))


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (b"", "It is empty"),
        (b"\xff\xd8\xff\xe0", "not JSON"),
        (b"[" * 90_000, "not JSON"),
        (b" " * 100_001, "larger than"),
        (b'{"nodes": []}', "not a hand-in"),
        (b'{"format": "cclex-hand-in", "ver', "cut off"),
        (b'{"format": "cclex-hand-in", "name": "a", "name": "b"}', "occurs twice"),
        ({"version": 2}, "Upgrade cclex"),
        ({"version": True}, "version"),
        ({"name": " "}, '"name"'),
        ({"graph": {"vertices": [[]]}}, "vertices"),
        ({"graph": {"edges": [["a", "a"]]}}, "an edge"),
        ({"graph": {"edges": [["f", "e"]]}}, "umbrella"),
        ({"graph": {"edges": []}}, "do not fit its graph"),
        ({"graph": {"ties": ["a"]}}, '"ties"'),
        ({"answers": {"label z": []}}, '"label z"'),
        ({"answers": {"label e": [2, 1, 0]}}, "up to two tries"),
        ({"answers": {"label e": [False]}}, "right kind"),
        ({"answers": {"class 1": [["z"]]}}, "right kind"),
        ({"answers": {"split 2.1": [["i", "c", "a"]]}}, "right kind"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_file_is_named_and_the_others_are_marked(capsys, change, cause):
    if isinstance(change, bytes):
        Path("edited.json").write_bytes(change)
    else:
        edited(**change)
    assert [row["Name"] for row in rows(B, "edited.json", C, status=2)] == [
        "Student B",
        "Student C",
    ]
    [line] = capsys.readouterr().err.splitlines()
    assert "edited.json was not marked" in line and cause in line


def test_with_nothing_to_mark_no_file_is_overwritten(capsys):
    Path("marks.csv").write_text("last week")
    assert main(["mark", "missing.json", "hand-ins", "-o", "marks.csv"]) == 2
    assert main(["mark", "-o", A, B]) == 2
    errors = capsys.readouterr().err
    assert all(cause in errors for cause in ("cannot be read", "a folder", "must end in .csv"))
    assert Path("marks.csv").read_text() == "last week" and "Student A" in Path(A).read_text()
