"""DIMACS graphs (`p edge`, `p col`, `p sp`), and PACE's variant with bare edge lines (`p tw`)."""

import re

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder, check_complete
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import whole

_COMMENTS = ("c", "C", "#", "%")
_PROBLEM = re.compile(r"p\s+([a-z]{2,})\s+\d+\s+\d", re.IGNORECASE)
_PACE = {"tw", "td", "tdp", "cep", "ds", "vc", "tww", "ocr"}
_NOT_GRAPHS = {"cnf", "wcnf", "sat", "hs", "htd"}
_WEIGHTS_AND_PARAMETERS = {"n", "v", "d", "x", "w"}


def recognise(source: InputFile) -> bool:
    line = source.first_line(_COMMENTS)
    if re.match(r"p\s+(edges?|col)\s+[-\d]", line) or _PROBLEM.match(line):
        return True
    # With its p line missing or out of place it is still no edge list, and the reader says so.
    start = source.text[:5000].lstrip()
    if re.search(r"(?m)^p( +[a-z]+)? +\d+ +\d+ *\ne +\d+ +\d", start):
        return True
    if re.fullmatch(r"(?>(c( .*)?\n){2,})(c.*|p[ a-z\d]*)?", start):
        return re.search(r"(?m)^c( +\S+){3}", start) is not None
    return re.match(r"(?>(c( .*)?\n)*)(e[ \t]+\d+[ \t]+\d+\s+){2}", start) is not None


def recognise_pace(source: InputFile) -> bool:
    problem = _PROBLEM.match(source.first_line(_COMMENTS))
    return problem is not None and problem[1].lower() in _PACE


def read(source: InputFile) -> GraphBuilder:
    lines = source.lines(_COMMENTS)
    start, problem = next(lines, (1, ""))
    vertices, promised = _counts(problem, start)
    builder = GraphBuilder.numbered(vertices, start)
    known: dict[str, int] = {}
    for number, line in lines:
        cells = line.split()
        tag = cells[0].lower()
        if tag == "a":
            builder.directed = True
        elif tag in _WEIGHTS_AND_PARAMETERS:
            source.note("weights", "Vertex weights and parameters were ignored.")
            continue
        elif tag.isdigit():
            cells.insert(0, "e")
        elif tag != "e":
            raise FormatError(f"Expected an edge such as e 1 2, not {quoted(line)}.", number)
        if len(cells) < 3 or (len(cells) > 4 and cells[3] == "e"):
            raise FormatError(
                "The edge does not have two ends. Write the numbers of two vertices.", number
            )
        if (u := known.get(cells[1])) is None:
            u = known[cells[1]] = builder.by_number(cells[1], number)
        if (v := known.get(cells[2])) is None:
            v = known[cells[2]] = builder.by_number(cells[2], number)
        builder.arc(u, v)
    _compare_counts(source, builder, promised, start)
    return builder


def _counts(problem: str, line: int) -> tuple[int, int]:
    cells = problem.lower().split()
    if len(cells) == 3 and cells[1].isdigit():
        cells.insert(1, "edge")
    if len(cells) < 4 or cells[0] != "p":
        raise FormatError(
            'Expected a line with the numbers of vertices and edges, such as "p edge 5 7".', line
        )
    if cells[1] in _NOT_GRAPHS:
        raise FormatError(
            f"A problem of type {cells[1]} is not a graph. A graph starts with a line such as "
            '"p edge 5 7".',
            line,
        )
    vertices = whole(cells[2], "The number of vertices", line)
    edges = whole(cells[3], "The number of edges", line)
    if cells[1] == "ocr" and len(cells) > 4:  # The two sides are counted apart.
        vertices, edges = vertices + edges, whole(cells[4], "The number of edges", line)
    limits.check_vertices(vertices, line)
    limits.check_edges(edges, line)
    return vertices, edges


def _compare_counts(source: InputFile, builder: GraphBuilder, promised: int, line: int) -> None:
    found = len(builder.tails)
    if found and promised == 2 * found:
        source.caution(
            "edges-counted-twice",
            f"The header promises {promised:,} edges and the file has {found:,}. It was taken to "
            "count each edge twice, but the file may be cut off halfway. Check that it is "
            "complete.",
        )
    elif found > promised:
        source.note(
            "edge-count", f"The header counts {promised:,} edges, but all {found:,} were read."
        )
    else:
        check_complete(promised, found, "edges", line)
