"""What all formats share: encodings, packing, paths, warnings and limits."""

import gzip
import io
import subprocess
import sys
import tracemalloc
import zipfile

import openpyxl
import pytest

from cclex.errors import FormatError
from cclex.formats import (
    MAX_BYTES,
    MAX_DEPTH,
    AmbiguousFileWarning,
    Limits,
    ReadOptions,
    read_bytes,
    read_graph,
    within,
)

TABLE = "Source,Target\nZoë,01\n01,NA\n"
EDGES = [("Zoë", "01"), ("01", "NA")]


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def repacked(data, change):
    with (
        zipfile.ZipFile(io.BytesIO(data)) as old,
        zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if "sheet2" in name else old.read(name))
    return buffer.getvalue()


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_unicode_with_any_line_end_gives_the_same_graph(encoding, line_end):
    reading = read_bytes(TABLE.replace("\n", line_end).encode(encoding))
    assert (list(reading.graph.edges), reading.doubts) == (EDGES, ())


def test_a_code_page_is_guessed_aloud_and_can_be_chosen():
    reading = read_bytes(TABLE.encode("cp1252"))
    assert list(reading.graph.edges) == EDGES
    assert "Zoë" in reading.doubts[0].text
    data = "Dvořák Bo\n".encode("cp1250")
    other = read_bytes(data, "", read_bytes(data).doubts[0].options)
    assert (list(other.graph), other.doubts) == (["Dvořák", "Bo"], ())


def test_xml_is_read_in_the_encoding_that_it_declares():
    text = '<?xml version="1.0" encoding="ISO-8859-2"?><gexf><graph><node id="ř"/></graph></gexf>'
    reading = read_bytes(text.encode("iso-8859-2"))
    assert (list(reading.graph), reading.doubts) == (["ř"], ())


def test_gzip_is_unpacked_whatever_the_name():
    assert list(read_bytes(gzip.compress(TABLE.encode())).graph.edges) == EDGES


def test_a_table_under_another_formats_name_is_read_but_a_stump_of_that_format_is_not():
    assert list(read_bytes(TABLE.encode(), "g.gml").graph.edges) == EDGES
    with pytest.raises(FormatError, match="cut off"):
        read_bytes(b"graph G", "g.dot")


def test_a_workbook_opens_at_its_sheet_of_edges():
    edges = [["A title"], [], [None, "Source", "Target"], [None, "01", 2.0], [None, 2, "NA"]]
    data = workbook(matrix=[[None, "a", "b"], ["a", 0, 1], ["b", 1, 0]], edges=edges)
    reading = read_bytes(data)
    assert (reading.format, reading.count) == ("xlsx", 2)
    assert list(reading.graph.edges) == [("01", "2"), ("2", "NA")]
    assert list(read_bytes(data, "", ReadOptions(index=1)).graph.edges) == [("a", "b")]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (b"a b\n\x00\x01\x02\x03 xyz", "binary"),
        (b"%PDF-1.7\n1 0 obj\n", "PDF"),
        (b"\x89PNG\r\n", "picture"),
        (b"\x80\x04\x95abc", "pickle"),
        (b"\n<!DOCTYPE html>\n<html lang=en>", "web page"),
        (b"404: Not Found", "error message"),
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:1\nsize 2\n", "LFS"),
        (b"nodes:\n  - a\n  - b\n", "YAML"),
        ("é é".encode()[:-1], "cut off"),
        (gzip.compress(TABLE.encode(), mtime=0)[:-5], "cut off"),
        (b"PK\x03\x04abc", "cut off"),
    ],
)
def test_what_is_no_graph_file_is_refused_with_its_cause(data, cause):
    with pytest.raises(FormatError, match=cause):
        read_bytes(data)


@pytest.mark.parametrize(
    "options",
    [{"format": "x"}, {"kind": "x"}, {"encoding": "x"}, {"encoding": "hex"}, {"index": 1}],
)
def test_an_unknown_choice_is_refused(options):
    with pytest.raises(FormatError, match="There is no"):
        read_bytes(b"a b", "", ReadOptions(**options))


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    with pytest.raises(FormatError, match="no file"):
        read_graph(tmp_path / "absent")
    with pytest.raises(FormatError, match="folder"):
        read_graph(str(tmp_path))


@pytest.mark.filterwarnings("error")
def test_the_library_warns_of_a_doubt_and_names_the_keyword_that_settles_it(tmp_path):
    (path := tmp_path / "g.csv").write_text("giver,taker\noak,elm\n")
    with pytest.warns(AmbiguousFileWarning, match="header=True"):
        assert len(read_graph(path)) == 4
    graph = read_graph(path, header=True)
    assert list(graph) == ["oak", "elm"]
    assert "Line 1 is the header." in graph.graph["notes"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p edge 3 2\ne 1 2\n", "may be cut off"),
        ("*Vertices 2\n", "may be cut off"),
        ("a b\n#b c\n", "as comments"),
        ("from,to\nSmith, J,Bo\n", "more cells"),
        ("a,b\nb,c\nc d\n", "separate its names"),
        ('<gexf><graph><edge source="a" target="b"/></graph></gexf>', "no node has"),
        ("@\nA_\n", "first of 2 graphs"),
    ],
)
def test_the_library_warns_of_other_assumptions(tmp_path, text, message):
    (path := tmp_path / "g").write_text(text)
    with pytest.warns(AmbiguousFileWarning, match=message):
        read_graph(path)


def refusal_and_peak(read):
    tracemalloc.start()
    try:
        with pytest.raises(FormatError) as raised:
            read()
        return str(raised.value), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


DEEP = MAX_DEPTH + 1
WIDE = " ".join(map(str, range(3000)))
HUGE = {
    "dimacs vertices": "p edge 1000000000 0\n",
    "dimacs edges": "p edge 5 1000000000\n",
    "pajek": "*Vertices 1000000000\n",
    "mtx": "%%MatrixMarket matrix coordinate\n1000000000 1000000000 0\n",
    "snap": "# Nodes: 1000000000 Edges: 1\n1 2\n",
    "counts": "1000000000 1\n1 2\n",
    "sparse6": ":~~?~~~~~",
    "graph6": ">>graph6<<~~?~~~~~",
    "dot product": f"graph {{ {{{WIDE}}} -- {{{WIDE}}} }}",
    "deep json": "[" * 100_000,
    "deep xml": "<graphml>" + "<graph>" * DEEP,
    "deep gml": "graph [ " * DEEP,
    "deep dot": "graph " + "{" * DEEP,
}


@pytest.mark.parametrize("case", HUGE)
def test_a_small_file_that_asks_too_much_is_refused_before_memory_is_taken(case):
    message, peak = refusal_and_peak(lambda: read_bytes(HUGE[case].encode()))
    assert "limit" in message
    assert peak < 10**7


@pytest.mark.parametrize("entity", ['"&b;&b;&b;"', 'SYSTEM "secret.txt"'])
def test_xml_entities_are_refused(entity):
    text = f'<!DOCTYPE graphml [<!ENTITY b "x"><!ENTITY a {entity}>]><graphml>&a;</graphml>'
    with pytest.raises(FormatError, match="entities"):
        read_bytes(text.encode())


def test_a_gzip_bomb_and_an_oversized_file_are_refused_before_memory_is_taken(tmp_path):
    bomb = gzip.compress(b"a b\n" * 250_000) * (MAX_BYTES // 10**6 + 1)
    with (path := tmp_path / "big").open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    for read in (lambda: read_bytes(bomb), lambda: read_graph(path)):
        message, peak = refusal_and_peak(read)
        assert "limit of 100 MB" in message
        assert peak < 10**7


@within(Limits(10**6, 100, 100))
def test_workbook_bombs_are_refused():
    data = workbook(edges=[["a", "b"]])
    with pytest.raises(FormatError, match="Unpacked, the file"):
        read_bytes(repacked(data, lambda sheet: sheet + b" " * 10**6))
    with pytest.raises(FormatError, match="limit"):
        read_bytes(repacked(data, lambda sheet: sheet.replace(b'r="1"', b'r="999999999"')))
    with pytest.raises(FormatError, match="damaged"):
        read_bytes(repacked(data, lambda sheet: b'<!DOCTYPE w [<!ENTITY a "x">]>' + sheet))


@pytest.mark.parametrize("limits", [Limits(99, 2, 9), Limits(99, 9, 2)])
def test_limits_hold_where_no_header_gives_a_count(limits):
    with within(limits), pytest.raises(FormatError, match="limit of 2"):
        read_bytes(b"a b\nb c\nc a\n")


def test_importing_the_readers_loads_no_heavy_library():
    heavy = {"pandas", "numpy", "streamlit", "pyvis", "openpyxl"}
    code = f"import sys, cclex.formats; print(sorted({heavy} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
