"""Pajek networks (.net), and the networks inside a Pajek project (.paj)."""

import re
from collections import Counter
from dataclasses import dataclass, field

from cclex.errors import FormatError
from cclex.formats.common.graph_builder import GraphBuilder, check_complete
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number, is_whole, number, whole
from cclex.formats.tables import adjacency_matrix

_COMMENTS = ("%", "#", "/*")
_HEADING = re.compile(r"\*\s*([a-zA-Z]*)\s*(.*)")
_WORD = re.compile(r"""\"(.*?)"(?!\S)|'([^']*+)'(?!\S)|(\S+)""")
_STYLES = {"ellipse", "box", "diamond", "triangle", "cross", "empty", "ic", "bc", "lc", "x_fact"}
_LINKS = {"edges", "arcs", "edgeslist", "arcslist", "matrix"}
_OTHER_OBJECTS = {"partition", "vector", "permutation", "cluster", "hierarchy"}


@dataclass
class _Section:
    name: str
    argument: str
    line: int
    rows: list[tuple[int, str]] = field(default_factory=list)


def recognise(source: InputFile) -> bool:
    first = source.first_line(_COMMENTS)
    return (
        re.match(r"\*\s*(vertices|network|description\s|partition|edges$|arcs$)", first, re.I)
        is not None
    )


def read(source: InputFile) -> GraphBuilder:
    source.check_lines()
    networks = _networks(source)
    sections = networks[source.pick(len(networks))]
    title = sections.pop(0) if sections[0].name == "network" else None
    if not sections or sections[0].name != "vertices":
        raise FormatError(
            'Expected a line with the number of vertices, such as "*Vertices 5".',
            (title or sections[0]).line,
        )
    vertices, *links = sections
    counts = vertices.argument.split() or [str(len(vertices.rows) or "")]
    size = whole(counts[0], "The number of vertices", vertices.line)
    builder = GraphBuilder.numbered(size, vertices.line)
    builder.describe(title and title.argument)
    lookup = _read_vertices(builder, vertices)
    if not links and size:
        if vertices.rows:
            check_complete(size, len(vertices.rows), "vertices", vertices.line)
        source.caution(
            "no-edge-section", "There is no *Edges or *Arcs line, so the file may be cut off."
        )
    for section in links:
        if section.name == "matrix":
            first_mode = int(counts[1]) if counts[1:] and is_whole(counts[1]) else 0
            _read_matrix(builder, section, first_mode if first_mode < size else 0)
        else:
            _read_links(builder, section, lookup)
    if [section.name for section in links] == ["matrix"] and len(counts) == 1:
        adjacency_matrix.keep_one_triangle(source, builder)
    elif builder.tails:
        builder.directed = any(s.rows for s in links if not s.name.startswith("edges"))
    return builder


def _networks(source: InputFile) -> list[list[_Section]]:
    networks: list[list[_Section]] = []
    section: _Section | None = None
    is_other = False
    for line, text in source.lines(_COMMENTS):
        heading = _HEADING.match(text)
        if heading is None:
            if section is None:
                raise FormatError(
                    'Expected a line with the number of vertices, such as "*Vertices 5".', line
                )
            section.rows.append((line, text))
            continue
        if heading[1].lower() == "description":
            continue
        section = _Section(heading[1].lower(), heading[2], line)
        name = section.name
        is_other = name in _OTHER_OBJECTS or (is_other and name != "network")
        if is_other:
            source.note(
                "other-sections", "Partitions, vectors and other parts of the project were ignored."
            )
        elif name not in ("network", "vertices", *_LINKS):
            raise FormatError(
                f"{quoted(text)} is not a section of a Pajek network. Use *Vertices, *Edges, "
                "*Arcs or *Matrix.",
                line,
            )
        elif networks and (
            name in _LINKS or (name, networks[-1][-1].name) == ("vertices", "network")
        ):
            networks[-1].append(section)
        else:
            networks.append([section])
    return networks


def _words(text: str) -> list[str]:
    return list(map("".join, _WORD.findall(text))) if '"' in text or "'" in text else text.split()


def _read_vertices(builder: GraphBuilder, section: _Section) -> dict[str, int]:
    """Returns the vertex for each word that is not just its number from 1."""
    rows = [(line, _words(text)) for line, text in section.rows]
    lookup: dict[str, int] = {}
    if rows and rows[0][1][0] == "0" and len(rows) == len(builder.index):  # Some count from 0.
        lookup = {str(v): v for v in range(len(rows))}
        builder.index = {v: v for v in range(len(rows))}
        lookup[str(len(rows))] = -1
    seen = set()
    for (line, (key, *rest)), (_, text) in zip(rows, section.rows, strict=True):
        v = _vertex(builder, lookup, key, line)
        if v in seen:
            raise FormatError(
                f"Two vertices have the number {key}. Give each vertex a number of its own.", line
            )
        seen.add(v)
        if '"' not in text and not any(is_number(w) or w.lower() in _STYLES for w in rest[1:]):
            rest = [" ".join(rest)]  # A name with spaces, whose quotes were forgotten.
        label, x, y = (*rest, None, None, None)[:3]
        builder.label(v, label)
        builder.place(v, x, y)
    if len(set(builder.positions.values())) == 1:  # networkx writes 0 0 for no position.
        builder.positions.clear()
    uses = Counter(builder.labels.values())
    named = {
        name: v for v, name in builder.labels.items() if uses[name] == 1 and not is_whole(name)
    }
    return named | lookup


def _vertex(builder: GraphBuilder, lookup: dict[str, int], word: str, line: int) -> int:
    v = lookup[word] if word in lookup else builder.by_number(word, line)
    if v < 0:
        raise FormatError(
            f"{quoted(word)} is not a vertex, because this file numbers its vertices from 0.", line
        )
    return v


def _read_links(builder: GraphBuilder, section: _Section, lookup: dict[str, int]) -> None:
    is_list = section.name.endswith("list")
    for line, text in section.rows:
        words = _words(text)
        if words[0].endswith(":"):  # The number of a relation.
            del words[0]
        if len(words) < (1 if is_list else 2):
            raise FormatError(
                "The edge does not have two ends. Write the numbers of two vertices.", line
            )
        u = _vertex(builder, lookup, words[0], line)
        for word in words[1:] if is_list else words[1:2]:
            builder.arc(
                u, _vertex(builder, lookup, word.removeprefix("-") if is_list else word, line)
            )
    if is_whole(section.argument) and not is_list:
        check_complete(int(section.argument), len(section.rows), "edges", section.line)


def _read_matrix(builder: GraphBuilder, section: _Section, first_mode: int) -> None:
    """In a two-mode network the rows are the first `first_mode` vertices, the columns the rest."""
    width = len(builder.index) - first_mode
    expected, found = width * (first_mode or width), 0
    for line, text in section.rows:
        for word in text.split():
            if (value := number(word)) is None or found == expected:
                raise FormatError(
                    f"{quoted(word)} is not an entry of the matrix. Each row needs exactly one "
                    "number for each column.",
                    line,
                )
            if value:
                builder.arc(found // width, first_mode + found % width)
            found += 1
    check_complete(expected, found, "matrix entries", section.line)
