"""Files as people have them. The public ones are not ours, so CCLEX_CORPUS says where they are."""

import csv
import os
from pathlib import Path

import pytest

import cclex
from cclex.formats import ROLES, ReadOptions, read_bytes, read_path

CORPUS = os.environ.get("CCLEX_CORPUS")
NO_CORPUS = pytest.mark.skip(reason="CCLEX_CORPUS does not name the corpus folder")


def rows(part, folder=CORPUS):
    if not folder:
        return [pytest.param(None, None, id=part, marks=NO_CORPUS)]
    with Path(folder, f"{part}.tsv").open(encoding="utf-8", newline="") as table:
        return [
            pytest.param(Path(folder, part, row["file"]), row, id=row["file"])
            for row in csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE)
        ]


def is_cocomparability(graph):
    try:
        cclex.cocomparability_order(graph)
    except cclex.NotCocomparabilityError:
        return False
    return True


@pytest.mark.parametrize(("path", "row"), rows("public") + rows("small"))
def test_each_file_gives_its_counts_without_doubt_whatever_its_name(path, row):
    for reading in read_path(path), read_bytes(path.read_bytes()):
        assert len(reading.graph) == int(row["vertices"])
        assert reading.graph.number_of_edges() == int(row["edges"])
        assert reading.format == row.get("format", reading.format)
        assert reading.doubts == ()


@pytest.mark.parametrize(("path", "row"), rows("everyday"))
def test_each_everyday_input_gets_at_least_what_its_row_asks(path, row):
    def counts(options):
        graph = read_path(path, options).graph
        return len(graph), graph.number_of_edges()

    wanted = int(row["vertices"]), int(row["edges"])
    options = ReadOptions(kind=None if row["kind"] == "graph" else row["kind"])
    doubts = read_path(path, options).doubts
    if row["at_least"] == "read":
        assert (counts(options), doubts) == (wanted, ())
    else:
        assert wanted in [counts(options), *(counts(doubt.options) for doubt in doubts)]


@pytest.mark.parametrize(("path", "row"), rows("public"))
def test_each_public_file_gets_its_verdict(path, row):
    assert is_cocomparability(read_path(path).graph) == (row["cocomparability"] == "yes")


TABLES = rows("tables", Path(__file__).parent)


def is_right(reading, row):
    graph = reading.graph
    if (len(graph), graph.size()) != (int(row["vertices"]), int(row["edges"])):
        return False
    named = row["order"].split("<") if row["order"] else []
    return [v for v in graph.graph.get("sigma", graph) if v in named] == named


@pytest.mark.parametrize(("path", "row"), TABLES)
def test_each_small_table_gets_at_least_what_its_row_asks(path, row):
    reading = read_path(path, ReadOptions(kind=row["kind"] or None))
    if row["file"] == "blank_rows.txt":  # It is a sound adjacency list too.
        reading = read_path(path, reading.doubts[-1].options)
    assert is_right(reading, row) or (row["file"] == "week_column.csv" and reading.doubts)
    assert row["at_least"] != "quiet" or reading.doubts == ()


@pytest.mark.parametrize(("path", "row"), [case for case in TABLES if case.values[1]["roles"]])
def test_each_small_table_is_right_with_its_roles(path, row):
    given = (part.split("=") for part in row["roles"].split(";"))
    roles = {role: columns.split(",") for role, columns in given}
    assert is_right(read_path(path, ReadOptions(kind=row["kind"], roles=roles)), row)


@pytest.mark.parametrize(("path", "row"), TABLES + rows("public") + rows("small"))
def test_the_roles_of_a_preview_give_the_same_graph_again(path, row):
    first = read_path(path, ReadOptions(kind=row["kind"] or None if "roles" in row else None))
    if first.table:
        roles = {role: [str(k + 1) for k in first.table.roles.get(role, ())] for role in ROLES}
        again = read_path(path, ReadOptions(kind=first.kind, roles=roles))
        assert (again.graph.adj, again.table) == (first.graph.adj, first.table)
        assert again.graph.graph.get("sigma") == first.graph.graph.get("sigma")
