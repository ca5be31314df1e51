"""The rule for all that has no syntax of its own: a reading must account for its input.

Almost any text can be read as a table. So the graph that came of it is held against the text, and
each sign of a misreading becomes a doubt that quotes its line.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from itertools import islice

from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number, is_whole
from cclex.formats.tables.delimited_text import Row
from cclex.formats.typed import indexed_lists

NOTHING = frozenset(["null", "none", "nil", "nan", "n/a", "-", "--", "—", "–", "∅", "nullptr"])

_NAMES = 5_000  # that are looked at
_PAIRS = ("()", "[]", "{}", "“”")
_SYNTAX = re.compile(
    r"->|<-|=>|--|[→←↔↦⟶—]|^[-=<>|&~:]+$|[:;,=]$|^[;,=|]|[\t\n]|^['\"].*[^'\"]$|^[-*•+] "
    r"|^\d+[.)] \S+$|^-\(|^\w+ \d+: \S+$|^\w+ \(\d+\):"
)
_WEIGHT = re.compile(
    r"(.+?)\s*(?:[:=/@]\s*[-\d.]+|[(\[{](?:\w+\s*[=:]\s*)?[-\d.]+[)\]}]|\s[-\d.]+)"
)
_CLOCK = re.compile(r"(?i)\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?|\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d.*)?")
_WORD = re.compile(r"\w+")
_MOST = 0.75


def audit(source: InputFile, builder: GraphBuilder) -> None:
    """`builder.rows` are the first rows as the reader cut them, and `builder.ends` what it used."""
    before = len(source.doubts)
    if builder.rows:
        for sign in (
            (_times, _by_place, _constant, _odd_row) if builder.ends else (_by_place, _padding)
        ):
            sign(source, builder, builder.rows)
    if len(source.doubts) == before:
        _names(source, builder)
    if len(source.doubts) == before:
        _spellings(source, builder)
    if len(source.doubts) == before:
        _wrapped(source, builder)


def _is_chosen(source: InputFile) -> bool:
    return bool(source.options.columns or source.options.roles)


def _line_of(source: InputFile, name: str) -> str:
    if source.is_zip or (at := source.text.find(name)) < 0:
        return "The file"
    return source.quote(source.line_at(at))


def _spellings(source: InputFile, builder: GraphBuilder) -> None:
    """`oak` beside `OAK` or `oak.` is likely one name. Short names such as a and A are not."""
    first: dict[str, str] = {}
    for name in islice(builder.index, _NAMES):
        if isinstance(name, str) and len(name) > 2:
            twin = first.setdefault(name.casefold().removesuffix("."), name)
            if twin != name:
                source.caution(
                    f"The names {quoted(twin)} and {quoted(name)} differ only in capitals or a "
                    "full stop. They were read as two vertices."
                )
                return


def _names(source: InputFile, builder: GraphBuilder) -> None:
    names = [name for name in islice(builder.index, _NAMES) if isinstance(name, str)]
    tails = {names[v] for v in builder.tails[: 4 * _NAMES] if v < len(names)}
    plain = {name for name in names if not re.search(r"\W", name)}
    for name in names:
        if name in plain and name.isascii() and name.lower() not in NOTHING:
            continue
        if fault := _fault(source, name, builder, name in tails, len(plain) / len(names)):
            source.caution(f"{_line_of(source, name)} gives a vertex named {quoted(name)}. {fault}")
            return
    heads = [name for name in names if name not in tails]
    is_weighted = all(map(_WEIGHT.fullmatch, heads)) and not any(map(_WEIGHT.fullmatch, tails))
    if is_weighted and not all(is_whole(name.rpartition(" ")[2]) for name in heads):
        source.caution(
            f"{_line_of(source, heads[0])} gives a vertex named {quoted(heads[0])}. "
            "Its number may be a weight, and no part of the name."
        )


def _wrapped(source: InputFile, builder: GraphBuilder) -> None:
    """No vertex is at both ends of edges, though the words inside the names are."""
    names = list(map(str, islice(builder.index, _NAMES)))
    tails, heads = (
        {names[v] for v in ends[:_NAMES] if v < len(names)}
        for ends in (builder.tails, builder.heads)
    )
    if not tails.isdisjoint(heads) or builder.has_arrows or _is_chosen(source):
        return
    affixes = {re.sub(r"\w+(\W*)$", r"\1", name) for name in tails}
    if (
        len(tails) > 1
        and len(affixes) == 1
        and (affix := affixes.pop())
        and (re.search(r"[=<>]", affix) or (affix[-1] == " " and not builder.rows))
        and not any(name.startswith(affix) for name in heads)
    ):
        source.caution(
            f"{_line_of(source, affix)} starts a name with {quoted(affix)}, as every line does. "
            "That may be notation."
        )
        return
    words = {name: [w for w in _WORD.findall(name) if w not in ("from", "to")] for name in names}
    firsts, lasts = ({words[n][k] for n in tails or names if words[n]} for k in (0, -1))
    halves = [{words[n][k] for n in names if len(words[n]) == 2} for k in (0, 1)]
    bare = {words[name][0] for name in heads if len(words[name]) == 1}
    for name in sorted(tails, key=names.index) or names:
        if words[name] == [name] or is_number(name) or not words[name]:
            continue
        is_edge = (
            len(words[name]) == 2
            and not halves[0].isdisjoint(halves[1])
            and len(tails) == len(builder.tails)
            and " " not in name
        )
        if is_edge or not bare.isdisjoint(firsts | lasts) or (not heads and len(words[name]) > 1):
            source.caution(
                f"{_line_of(source, name)} gives a vertex named {quoted(name)}. The words in it "
                "recur on other lines, so the rest may be notation."
            )
            return


def _fault(
    source: InputFile, name: str, builder: GraphBuilder, is_tail: bool, plain_share: float
) -> str:
    """What makes a name look like a piece of syntax, or like several things in one."""
    twin = unicodedata.normalize("NFKC", name).removesuffix(".0").replace("\u200b", "")
    if twin != name and twin in builder.index:  # pandas writes 2.0 for 2 in a column with gaps
        return f"{quoted(twin)} is written differently, so they are two vertices."
    if name.lower() in NOTHING and not is_tail and name != "Nan":
        return "That may stand for no vertex at all."
    parts = [part for part in re.split(r"[\s,;|/]+", name) if part]
    if len(parts) > 1 and not is_tail and sum(part in builder.index for part in parts) > 1:
        return "That may be several vertices in one cell."
    if source.is_zip or f'"{name}"' in source.text[:1_000_000]:
        return ""  # quoted, so meant as it stands
    if name.count('"') % 2 or any(name.count(p[0]) != name.count(p[1]) for p in _PAIRS):
        return "Its brackets or quotes do not match, so the notation was not understood."
    if (
        _SYNTAX.search(name)
        or (name[0] + name[-1] == "()" and not re.search("[,a-z]", name))
        or (name[0] + name[-1] in ("[]", "{}") and plain_share > 0.2)
    ):
        return "That looks like notation which was not understood."
    is_bare = not is_tail or (builder.has_heads and name.endswith(")"))
    if (found := _WEIGHT.fullmatch(name)) and found[1] in builder.index and is_bare:
        return f"That may be {quoted(found[1])} with a weight or a count."
    pieces = re.split(r"[\s,;|:=]+|(?<=\w)-(?=\w)", name)
    if len(pieces) > 1 and not is_tail and plain_share >= 0.5:
        known = sum(piece in builder.index for piece in pieces)
        if known > 1 or (known and max(map(len, pieces)) < 3):
            return "If that is an edge or a list, part its names as on the other lines."
    return ""


def _times(source: InputFile, builder: GraphBuilder, rows: Sequence[Row]) -> None:
    line, cells = rows[0]
    is_timed = all(sum(bool(_CLOCK.fullmatch(c)) for c in row) > 1 for _, row in rows[:20])
    if is_timed and source.options.kind is None and not builder.has_arrows:
        source.doubt(
            f"{source.quote(line, cells)} was read as an edge, but it has two times.",
            "Read as intervals",
            kind="intervals",
        )


def _by_place(source: InputFile, builder: GraphBuilder, rows: Sequence[Row]) -> None:
    lists = [cells for _, cells in rows]
    if source.options.format or builder.is_counted:
        return
    if indexed_lists.has_blank_rows(source, rows):
        source.doubt(
            f"{source.quote(*rows[0])} may list the neighbours of the first vertex, and so on, "
            "with a blank line for a vertex that has none.",
            "Read row i as the neighbours of i",
            format="places",
        )
    elif indexed_lists.are_mutual(lists) and not builder.is_clique():
        source.doubt(
            f"{source.quote(*rows[0])} may list the neighbours of the first vertex, the next line "
            "those of the second, and so on: such lists would agree with each other.",
            "Read row i as the neighbours of i",
            format="places",
        )


def _constant(source: InputFile, builder: GraphBuilder, rows: Sequence[Row]) -> None:
    """A word that starts nearly every line tags it. The hub of a star leaves no cell over."""
    assert builder.ends
    wide = [(line, cells) for line, cells in rows if len(cells) > max(2, *builder.ends)]
    if _is_chosen(source) or builder.has_arrows or len(wide) < max(2, _MOST * len(rows)):
        return
    for end, other in (builder.ends, builder.ends[::-1]):
        words = Counter(cells[end] for _, cells in wide if end < len(cells))
        tags = [word for word, _ in words.most_common(3) if not is_number(word)]
        spare = next(i for i in range(3) if i not in builder.ends)
        line, cells = wide[-1]
        alike = all(
            is_number(row[spare]) == is_number(row[other])
            for _, row in wide[-20:]
            if other < len(row)
        )
        is_tag = len(words) == 1 or (
            len(words) <= 3 and all(is_number(row[other]) for _, row in wide)
        )
        if end == 1 and len(words) == 1 and not alike:  # a verb between the ends
            spare, alike = len(cells) - 1, len(cells) > 3
        if tags and is_tag and alike:
            columns = sorted((spare + 1, other + 1))
            source.doubt(
                f"{source.quote(line, cells)} was read as an edge at {quoted(cells[end])}, like "
                "nearly every line. That may be a keyword and no vertex.",
                f"Use columns {columns[0]} and {columns[1]}",
                columns=(str(columns[0]), str(columns[1])),
            )
            return


def _odd_row(source: InputFile, builder: GraphBuilder, rows: Sequence[Row]) -> None:
    assert builder.ends
    first, second = builder.ends

    def shape(cells: Sequence[str]) -> tuple[bool, ...]:
        return tuple(is_number(cells[i]) for i in (first, second) if i < len(cells) and cells[i])

    full = [cells for _, cells in rows if len(shape(cells)) == 2]
    if len(full) < 2:
        return
    is_ragged = len({len(cells) for cells in full}) > 1 and not builder.has_arrows
    ((usual, alike),) = Counter(map(shape, full)).most_common(1)
    ((width, as_wide),) = Counter(map(len, full)).most_common(1)
    for line, cells in rows:
        own, extra = shape(cells), cells[width:]
        if len(own) < 2:
            name = "".join(cells[i] for i in builder.ends if i < len(cells))
            odd = alike == len(full) and usual[0] == usual[1] != is_number(name)
            odd |= len(cells) == 1 and name.lower() in ("end", "eof", "edges", "nodes", "vertices")
            odd |= len(cells) > first and not cells[first]
        else:
            odd = alike >= _MOST * len(full) and usual[0] == usual[1] != own[0] == own[1]
            is_data = builder.has_arrows or (all(map(is_number, extra)) and not usual[1])
            odd |= bool(extra) and as_wide >= _MOST * len(full) and not is_data
            odd |= (
                len(cells) < width
                and as_wide == len(full) - 1 > 2
                and cells is rows[-1][1]
                and usual[1]
                and not builder.has_arrows
            )
        if odd or (
            is_ragged and len(own) == 2 and len(cells) > 3 and all(is_whole(c) for c in cells[:-1])
        ):
            used = " and ".join(
                quoted(cells[i]) for i in builder.ends if i < len(cells) and cells[i]
            )
            text = (
                f"{source.quote(line, cells)} is shaped unlike the rest. It was read as "
                f"{'an edge between' if len(own) == 2 else 'the vertex'} {used}."
            )
            if line == rows[0][0] and source.options.header is None:
                source.doubt(text, "Skip it as a header", header=True)
            else:
                source.caution(text)
            return


def _is_mutual(rows: Sequence[Row]) -> bool:
    arcs = {(cells[0], cell) for _, cells in rows for cell in cells[1:]}
    return all((v, u) in arcs for u, v in arcs)


def _padding(source: InputFile, builder: GraphBuilder, rows: Sequence[Row]) -> None:
    """In neighbour lists: a word that ends every one, or a number that counts each."""
    heads = {cells[0] for _, cells in rows}
    line, cells = max(rows[:20], key=lambda row: len(row[1]))
    if len(rows) < 3:
        return
    if len({row[-1] for _, row in rows}) == 1 and cells[-1] not in heads and len(cells) > 2:
        fault = f"Every line ends in {quoted(cells[-1])}, which may only close the list."
    elif (
        len({len(row) for _, row in rows}) == 1
        and len(cells) == 3
        and len(rows) > len({n for _, row in rows for n in row[1:]}) - 2
        and not _is_mutual(rows)
        and all(map(is_whole, heads))
    ):
        fault = "Every line has two, so it may be an edge under its number."
    elif len(rows) > 3 and any(
        all(row[k : k + 1] == [str(len(row) - k - 1)] for _, row in rows) for k in (0, 1)
    ):
        fault = "On every line one number counts those after it, so it may be no vertex."
    elif (
        all(len(row) % 2 for _, row in rows)
        and not heads.issuperset(n for _, row in rows for n in row[2::2])
        and heads.issuperset(n for _, row in rows for n in row[1::2])
        and all(is_number(n) for _, row in rows for n in row[2::2])
    ):
        fault = "Every second number may be a weight."
    elif len(heads) < len(rows) and builder.has_heads and max(len(row) for _, row in rows) > 2:
        firsts = {cells[0]: line for line, cells in reversed(rows)}
        line, cells = next(row for row in rows if firsts[row[1][0]] != row[0] or row is rows[-1])
        fault = f"{quoted(cells[0])} has a list already, so another graph may start here."
    else:
        return
    source.caution(f"{source.quote(line, cells)} was read as a vertex and its neighbours. {fault}")
