"""Edges as people type them: `a-b`, `a -> b -> c`, `a < b`, `(a, b), (b, c)`, `a b, b c, c d`."""

import re
from collections.abc import Iterator
from itertools import islice, pairwise

from cclex.errors import FormatError
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number
from cclex.formats.tables import adjlist
from cclex.formats.tables.delimited_text import COMMENTS

_ARROW = re.compile(
    r"(<-+>|(?<=\s)--?[\w.]+--?>|<?--+>?|->|<-|=>|[<>]=|[→←↔—≤≥≺≻⋖]|(?<=\s)[-–<>](?=\s)"
    r"|(?<=\w)[<>](?=\w+(?:[<>](?!/)|$)))"
)
_BACKWARD = ("←", ">", ">=", "≥", "≻")
_ONE_WAY = re.compile(r"->|=>|[→≤≥≺≻⋖]|\s[<>]=?\s")
_COMMA_PAIRS = re.compile(r"(?>(?:\w++,\w++; ?){2,})(?:\w+,\w+)?")
_HYPHEN = re.compile(r"(?<=\w)([-–])(?=\w)")
_PAIR = re.compile(r"[({\[]\s*([^(){}\[\],]+),([^(){}\[\],]+)(?:,(?!\s*\w+-\w)[^()\[\],]*)?[)}\]]")
_BETWEEN_PAIRS = re.compile(r"(?:\w+\s*=)?[\s,;(){}\[\]]*")
_QUOTED = re.compile(r'"[^"]*"')
_WEIGHT = re.compile(r"(.+?)(?:\s*[:=]\s*|\s+|\s*\((?:\w+\s*[=:]\s*)?)-?\d+(?:\.\d+)?\)?")
_ITEM = re.compile(r"^(?:\d+[.)]|[-*•]) +(?=\w)")
_DATA = re.compile(r"\s+\[[^\]]*\]$")


def recognise(source: InputFile) -> bool:
    if source.options.delimiter or source.options.columns:
        return False
    lines = _first_lines(source)
    if all(re.match(r"[^\s:]+\s*:\s", line) for line in lines) or adjlist.has_arrows(source):
        return False
    if _is_bracketed(lines) or (len(lines) == 1 and _COMMA_PAIRS.fullmatch(lines[0])):
        return True
    pieces = [_pieces(_QUOTED.sub("q", line)) for line in lines]
    flat = [piece for line in pieces for piece in line]
    if any(re.search(r"\S\t+\S", piece) and not _ARROW.search(piece) for piece in flat):
        return False
    mark = _mark(flat)
    linked = sum(1 for piece in flat if mark.search(piece))
    if all(len(piece.split()) == 2 for piece in flat):
        if len(lines) == 1 and len(flat) > 2:  # a b, b c, c d
            return linked > 0 or max(map(len, " ".join(flat).split())) < 4
        if len(flat) == len(lines) and _are_terminated(lines):
            return True
    return linked > 0 and _are_linked(pieces, mark, linked)


def _first_lines(source: InputFile) -> list[str]:
    return [line[:2000] for _, line in islice(_lines(source), 200)]


def _lines(source: InputFile) -> Iterator[tuple[int, str]]:
    """Without the numbers or bullets of a list, if the first lines all have one."""
    if all(_ITEM.match(line) for _, line in islice(source.lines(COMMENTS), 200)):
        return ((number, _ITEM.sub("", line)) for number, line in source.lines(COMMENTS))
    return source.lines(COMMENTS)


def _are_terminated(lines: list[str]) -> bool:
    """Whether the lines are like `a b;`, where the semicolon ends an edge and is no delimiter."""
    return len(lines) > 1 and all(line.endswith((",", ";")) for line in lines[:-1])


def _are_linked(pieces: list[list[str]], mark: re.Pattern[str], linked: int) -> bool:
    """Whether enough pieces are edges such as `a -> b`, and the others are single vertices."""
    pieces = [line[:1] if _fans_out(line) else line for line in pieces]
    lone = [piece for line in pieces for piece in line if not mark.search(piece)]
    if len(lone) > 2 * linked or any(" " in piece for piece in lone):
        return False
    if mark is _ARROW:
        # In "A - B,C" the dash belongs to a name.
        return all(len(line) != 2 or all(map(mark.search, line)) for line in pieces)
    return _hyphens_are_edges([" ".join(line).split() for line in pieces])


def _hyphens_are_edges(words: list[list[str]]) -> bool:
    """Whether the hyphens make edges, as in `a-b b-c`, and not names, as in `Jo-Ann Li-Na`."""
    if any(len(line) > 1 and not all(map(_HYPHEN.search, line)) for line in words):
        return False
    # Two hyphenated names on each line are an edge list, unless their parts are letters or numbers.
    parts = [part for line in words for word in line for part in _HYPHEN.split(word)]
    return {len(line) for line in words} != {2} or (
        len(words) == 1 and all(len(part) == 1 or part.isdigit() for part in parts)
    )


def _fans_out(pieces: list[str]) -> bool:
    """Whether the line is like `a -> b, c`, where c is one more head."""
    return (
        len(pieces) > 1
        and _ONE_WAY.search(_QUOTED.sub("q", pieces[0])) is not None
        and not any(
            _ARROW.search(piece) or (is_number(piece) and "." in piece) for piece in pieces[1:]
        )
    )


def _is_bracketed(lines: list[str]) -> bool:
    # "(0, 0) (0, 1)" on each line is an edge list whose vertices are tuples.
    if len(lines) > 1 and all(
        re.fullmatch(r"\([^()]*\)\s+\([^()]*\)[^()]*", line) for line in lines
    ):
        return False
    text = " ".join(lines)
    # So are longer rows of them, if each starts with a new tuple that other rows name too.
    if len(lines) > 2 and all(re.fullmatch(r"(?>(?:\([^()]*+\)\s*+)+)", line) for line in lines):
        heads = [line[: line.index(")") + 1] for line in lines]
        if len(set(heads)) == len(heads) and any(text.count(head) > 1 for head in heads):
            return False
    end = max((found.end() for found in _PAIR.finditer(text)), default=0)
    return end > max(0, len(text) - 100) and bool(
        _BETWEEN_PAIRS.fullmatch(_PAIR.sub("", text[:end]))
    )


def _pieces(line: str) -> list[str]:
    pieces = re.findall(r'(?:"[^"]*"|[^,;])+', _DATA.sub("", line.partition(" # ")[0].rstrip(";")))
    return [piece.strip() for piece in pieces if piece.strip()]


def _mark(pieces: list[str]) -> re.Pattern[str]:
    return _ARROW if any(map(_ARROW.search, pieces)) else _HYPHEN


def read(source: InputFile) -> GraphBuilder:
    lines = _first_lines(source)
    if not lines:
        raise FormatError(
            'The file has only comments, and no graph. Write one edge on each line, such as "a-b".'
        )
    if _is_bracketed(lines):
        return _read_bracketed(source)
    mark = _mark([piece for line in lines for piece in _pieces(_QUOTED.sub("q", line))])
    builder, weighted = GraphBuilder(), _has_weights(lines, mark)
    if weighted:
        source.note("weights", "The number after each edge was taken for a weight.")
    first_chains: list[tuple[int, list[str]]] = []
    for number, line in _lines(source):
        pieces = _pieces(line.replace(",", " ") if _COMMA_PAIRS.fullmatch(line) else line)
        if _fans_out(pieces):
            source.note(
                "arrow-lists",
                'A line such as "a -> b, c" was read as the edges from a to b and from a to c.',
            )
            first = _split(pieces[0], _ARROW)
            chains = [first, *([*first[-3:-1], piece.strip('"')] for piece in pieces[1:])]
        else:
            chains = [_split(chain, mark) for piece in pieces for chain in _chains(piece, mark)]
        for chain in chains:
            if weighted and (found := _WEIGHT.fullmatch(chain[-1])):
                chain[-1] = found[1]
            _add_chain(builder, chain, number)
            if len(first_chains) < 2000:
                first_chains.append((number, chain))
    _doubt_lists(source, first_chains)
    return builder


def _has_weights(lines: list[str], mark: re.Pattern[str]) -> bool:
    """Whether a number follows every edge's last name, and never its first."""
    chains = [_split(piece, mark) for line in lines for piece in _pieces(line)]
    edges = [chain for chain in chains if len(chain) > 1]
    stems = [found and found[1] for found in (_WEIGHT.fullmatch(chain[-1]) for chain in edges)]
    tails = {chain[0] for chain in edges}
    is_alike = not tails.isdisjoint(stems) or all(len(stem or "") < 3 for stem in stems)
    return all(stems) and is_alike and not any(map(_WEIGHT.fullmatch, tails))


def _chains(piece: str, mark: re.Pattern[str]) -> list[str]:
    return piece.split() if mark is _HYPHEN and mark.search(piece) else [piece]


def _doubt_lists(source: InputFile, chains: list[tuple[int, list[str]]]) -> None:
    """`a -> b -> c` is a path, or the neighbours of a as a linked list."""
    heads = [chain[0] for _, chain in chains]
    names = {name for _, chain in chains for name in chain[::2]}
    long = [line for line, chain in chains if len(chain) > 3 and chain[1] in ("->", "→", "-->")]
    if (
        long
        and len(set(heads)) == len(heads) > 2
        and len(names) <= len(heads) + 1
        and source.options.format is None
    ):
        source.doubt(
            "may-be-lists",
            f"{source.quote(long[0])} was read as a path. It may list the neighbours of its "
            "first name.",
            "Read as an adjacency list",
            format="adjlist",
        )


def _split(chain: str, mark: re.Pattern[str]) -> list[str]:
    """Names and the marks between them, by turns."""
    masked = _QUOTED.sub(lambda found: "q" * len(found[0]), chain)
    spans = [found.span() for found in mark.finditer(masked)]
    if not spans and re.fullmatch(r"\w-\w", masked):
        spans = [(1, 2)]
    if not spans and len(words := chain.split()) == 2 and '"' not in chain:
        return [words[0], "-", words[1]]
    cuts = [0, *(cut for span in spans for cut in span), len(chain)]
    return [chain[start:end].strip().strip('"') for start, end in pairwise(cuts)]


def _add_chain(builder: GraphBuilder, parts: list[str], line: int) -> None:
    names, marks = parts[::2], parts[1::2]
    if not all(names):
        raise FormatError(
            f"The edge {quoted(' '.join(parts).strip())} lacks an end. Write a vertex on each "
            "side of it.",
            line,
        )
    vertices = [builder.vertex(name) for name in names]
    for (u, v), mark in zip(pairwise(vertices), marks, strict=True):
        is_backward = mark in _BACKWARD or (mark.startswith("<-") and not mark.endswith(">"))
        builder.arc(*((v, u) if is_backward else (u, v)))
        if mark.strip("-–—↔") and not (mark[0] == "<" and mark[-1] == ">"):
            builder.directed = True


def _read_bracketed(source: InputFile) -> GraphBuilder:
    builder = GraphBuilder()
    for number, line in source.lines(COMMENTS):
        if not _BETWEEN_PAIRS.fullmatch(rest := _PAIR.sub("", line)):
            rest = quoted(rest.strip(" ,"))
            raise FormatError(f"Expected pairs such as (a, b), not {rest}.", number)
        for found in _PAIR.finditer(line):
            ends, third = found.groups(), found[0][found.end(2) - found.start() + 1 : -1]
            if re.fullmatch(r"[\s'\"]*[A-Za-z]\w?[\s'\"]*", third):
                source.caution(
                    "third-name",
                    f"{source.quote(number)} has three names. The third was ignored. An edge has "
                    "two ends, so write it as (a, b).",
                )
            u, v = (builder.vertex(end.strip().strip("'\"")) for end in ends)
            builder.arc(u, v)
    if len(builder.tails) < 2000:
        names = list(map(str, builder.index))
        builder.rows = [
            (source.line_at(len(source.text) - len(source.text.lstrip())), [names[u], names[v]])
            for u, v in builder.arcs()
        ]
        builder.ends = 0, 1
    return builder
