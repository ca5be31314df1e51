"""Three small formats of research tools: nauty's showg, t-v-e lines, and LGL."""

import re
from itertools import islice

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder, check_complete
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_number

_SHOWG = re.compile(r"(?m)^Graph \d+, order (\d{1,30})\.$")


def recognise_showg(source: InputFile) -> bool:
    return _SHOWG.match(source.first_line()) is not None


def read_showg(source: InputFile) -> GraphBuilder:
    """Its lists, its edges (-e) or its matrix (-a, -A)."""
    captions = list(_SHOWG.finditer(source.text))
    k = source.pick(len(captions))
    stop = captions[k + 1].start() if captions[k + 1 :] else None
    body, line = source.text[captions[k].end() : stop], source.line_at(captions[k].start())
    n, builder = int(captions[k][1]), GraphBuilder(False)
    limits.check_vertices(n, line)
    if re.search(r"[^\d\s:;]|\d{10}(?<![01]{10})", body):
        raise FormatError(
            "The graph below this line is not as showg writes it. Paste the output of showg "
            "unchanged.",
            line,
        )
    source.check_lines()
    rows = ["".join(row.split()) for row in body.split("\n") if row.strip()]
    if ":" in body:
        limits.check_parts(sum(map(body.count, " \t;")) // 2, "neighbours")
        lists = [list(map(int, re.findall(r"\d{1,10}", row))) for row in body.split(";")[:-1]]
        check_complete(n, sum(map(bool, lists)), "lists", line)
        pairs = [(u, v) for u, *others in filter(None, lists) for v in others]
    elif len(rows) == n and all(len(row) == n and not row.strip("01") for row in rows):
        limits.check_edges(body.count("1") // 2, line)
        pairs = [(u, v) for u, row in enumerate(rows) for v, bit in enumerate(row) if bit == "1"]
    else:
        limits.check_parts(sum(map(body.count, " \t")) // 3, "edges")
        numbers = list(map(int, re.findall(r"\d{1,10}", body)))
        pairs = list(zip(numbers[2::2], numbers[3::2], strict=False))
        if numbers[:2] != [n, len(pairs)]:
            raise FormatError(
                "The graph below this line is cut off, or gives only one triangle of its matrix. "
                "Paste the whole graph.",
                line,
            )
    base = any(n in pair for pair in pairs)
    for v in range(base, base + n):
        builder.vertex(v)
    for u, v in dict.fromkeys((min(pair), max(pair)) for pair in pairs):
        builder.arc(builder.declared(u, line), builder.declared(v, line))
    return builder


def recognise_tagged(source: InputFile) -> bool:
    if source.first_line(("#", "%"))[:2] not in ("t ", "v "):
        return False
    rows = [text.split() for _, text in islice(source.lines(("#", "%")), 100_000)]
    tags = [row[0] for row in rows]
    return (
        set(tags) <= {"t", "v", "e"}
        and {"v", "e"} <= set(tags) | ({"e"} if tags[:1] == ["t"] else set())
        and tags[tags[0] == "t"] == "v"
        and all(len(row) > 2 for row in rows if row[0] == "e")
    )


def read_tagged(source: InputFile) -> GraphBuilder:
    """`t` starts a graph, `v id label` is a vertex and `e id id label` an edge."""
    builder, count, is_open = GraphBuilder(), 0, False
    for line, text in source.lines(("#", "%")):
        tag, *cells = text.split()
        if tag not in ("t", "v", "e") or len(cells) < "tve".index(tag):
            raise FormatError("Expected a line such as “t # 0”, “v 1” or “e 1 2”.", line)
        count, is_open = count + (tag != "t" and not is_open), tag != "t"
        if count - 1 == (source.index or 0) and tag == "v":
            builder.declare(cells[0], line=line)
        elif count - 1 == (source.index or 0) and tag == "e":
            builder.arc(builder.declared(cells[0], line), builder.declared(cells[1], line))
    source.pick(count)
    return builder


def recognise_lgl(source: InputFile) -> bool:
    """Lines that look like comments each name a vertex, and its neighbours follow one a line."""
    rows = [text[:200].split() for _, text in islice(source.lines(), 2000)]
    heads = {row[-1] for row in rows if row[0] == "#"}
    others = [row for row in rows if row[0] != "#"]
    return (
        rows[0][0] == "#"
        and all(len(row) == 2 for row in rows if row[0] == "#")
        and all(len(row) < 3 and all(map(is_number, row[1:])) for row in others)
        and (
            source.extension == "lgl"
            or (
                len(heads) > 1
                and any(row[0] in heads for row in others)
                and not all(len(row) == 2 and is_number(row[0]) for row in others)
            )
        )
    )


def read_lgl(source: InputFile) -> GraphBuilder:
    builder, u = GraphBuilder(False), None
    for line, text in source.lines():
        if text.startswith("#"):
            u = builder.vertex(text[1:].strip())
        elif u is None:
            raise FormatError('Expected # and the name of a vertex, as in "# a".', line)
        else:
            builder.arc(u, builder.vertex(text.split()[0]))
    return builder
