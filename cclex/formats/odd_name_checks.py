"""Names of vertices that show a misreading: they hold notation, or one is spelt in two ways."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import islice

from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number, is_whole
from cclex.vertex_names import count

NOTHING = frozenset(["null", "none", "nil", "nan", "n/a", "-", "--", "—", "–", "∅", "nullptr"])
_NAMES = 5_000  # Only this many names are checked.
_PAIRS = ("()", "[]", "{}", "“”")
_SYNTAX = re.compile(
    r"->|<-|=>|--|[→←↔↦⟶—]|^[-=<>|&~:]+$|[:;,=]$|^[;,=|]|[\t\n]|^['\"].*[^'\"]$|^[-*•+] "
    r"|^\d+[.)] \S+$|^-\(|^\w+ \d+: \S+$|^\w+ \(\d+\):"
)
_WEIGHT = re.compile(
    r"(.+?)\s*(?:[:=/@]\s*[-\d.]+|[(\[{](?:\w+\s*[=:]\s*)?[-\d.]+[)\]}]|\s[-\d.]+)"
)
_WEIGHTED = "That may be another vertex with a weight or a count. If so, remove the number."
_WORD = re.compile(r"\w+")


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
                    "near-names",
                    f"The names {quoted(twin)} and {quoted(name)} differ only in capitals or a "
                    "full stop. They were read as two vertices. If they are one vertex, spell "
                    "them alike.",
                )


def _odd_names(source: InputFile, builder: GraphBuilder) -> None:
    """Doubts names that may not be one vertex, such as `b:3` or `null`, once for each fault."""
    names = [name for name in islice(builder.index, _NAMES) if isinstance(name, str)]
    tails = {names[v] for v in builder.tails[: 4 * _NAMES] if v < len(names)}
    plain = {name for name in names if not re.search(r"\W", name)}
    found: dict[tuple[str, str], list[str]] = {}
    for name in names:
        if name in plain and name.isascii() and name.lower() not in NOTHING:
            continue
        if fault := _name_fault(source, name, builder, name in tails, len(plain) / len(names)):
            found.setdefault(fault, []).append(name)
    for (code, advice), (name, *others) in found.items():
        more = f" The same goes for {count(len(others), 'other name')}." if others else ""
        text = f"{_line_of(source, name)} gives a vertex named {quoted(name)}. {advice}{more}"
        source.caution(code, text)
    heads = [name for name in names if name not in tails]
    is_weighted = all(map(_WEIGHT.fullmatch, heads)) and not any(map(_WEIGHT.fullmatch, tails))
    if is_weighted and not all(is_whole(name.rpartition(" ")[2]) for name in heads):
        source.caution(
            "weight-in-name",
            f"{_line_of(source, heads[0])} gives a vertex named {quoted(heads[0])}. Its number "
            "may be a weight, and not part of the name. If so, put it in a column of its own.",
        )


def _notation_around_names(source: InputFile, builder: GraphBuilder) -> None:
    """If no vertex is at both ends of edges, the names may include notation, as `from=a` does."""
    names = list(map(str, islice(builder.index, _NAMES)))
    tails, heads = (
        {names[v] for v in ends[:_NAMES] if v < len(names)}
        for ends in (builder.tails, builder.heads)
    )
    if not tails.isdisjoint(heads) or builder.has_arrows or source.has_chosen_columns:
        return
    if affix := _shared_affix(builder, tails, heads):
        source.caution(
            "shared-prefix",
            f"{_line_of(source, affix)} starts a name with {quoted(affix)}, as every line does. "
            "If that text is not part of the names, remove it.",
        )
    if name := _name_of_recurring_words(builder, names, tails, heads):
        source.caution(
            "words-in-name",
            f"{_line_of(source, name)} gives a vertex named {quoted(name)}. The words in it recur "
            "on other lines, so they may be the real vertices. If so, write each edge as two "
            "names with a space between them.",
        )


def _shared_affix(builder: GraphBuilder, tails: set[str], heads: set[str]) -> str:
    """Text that every first end has and no second end, such as `from=` in `from=a to=b`."""
    affixes = {re.sub(r"\w+(\W*)$", r"\1", name) for name in tails}
    if len(tails) < 2 or len(affixes) != 1:
        return ""
    affix = affixes.pop()
    is_notation = re.search(r"[=<>]", affix) or (affix.endswith(" ") and not builder.rows)
    return affix if is_notation and not any(name.startswith(affix) for name in heads) else ""


def _name_of_recurring_words(
    builder: GraphBuilder, names: list[str], tails: set[str], heads: set[str]
) -> str:
    """The first name whose words seem to be the real vertices, such as `a~b` above `b~c`."""
    words = {name: [w for w in _WORD.findall(name) if w not in ("from", "to")] for name in names}
    outer = {words[n][k] for n in tails or names if words[n] for k in (0, -1)}
    wraps_a_head = any(len(words[name]) == 1 and words[name][0] in outer for name in heads)
    are_edges = len(tails) == len(builder.tails) and _pairs_meet(words.values())
    for name in sorted(tails, key=names.index) or names:
        if words[name] in ([name], []) or is_number(name):
            continue
        is_edge = are_edges and len(words[name]) == 2 and " " not in name
        if is_edge or wraps_a_head or (not heads and len(words[name]) > 1):
            return name
    return ""


def _pairs_meet(names: Iterable[list[str]]) -> bool:
    """Whether one name of two words starts as another ends, like `b~c` and `a~b`."""
    pairs = [words for words in names if len(words) == 2]
    return not {first for first, _ in pairs}.isdisjoint(last for _, last in pairs)


def _name_fault(
    source: InputFile, name: str, builder: GraphBuilder, is_tail: bool, plain_share: float
) -> tuple[str, str] | None:
    """The code and the advice for a name that looks like syntax, or like several things in one."""
    twin = unicodedata.normalize("NFKC", name).removesuffix(".0").replace("\u200b", "")
    if twin != name and twin in builder.index:  # pandas writes 2.0 for 2 in a column with gaps
        return "twin-name", (
            "Another vertex has that name, but it is written differently, so they were read as two "
            "vertices. If they are one, spell them alike."
        )
    if name.lower() in NOTHING and not is_tail and name != "Nan":
        return "name-of-nothing", "If that stands for no vertex at all, leave it out."
    if not is_tail and _lists_vertices(name, builder):
        return "list-in-name", (
            "That may be several vertices in one cell. If so, give each edge a line of its own."
        )
    if source.is_zip or f'"{name}"' in source.text[:1_000_000]:
        return None  # quoted, so meant as it stands
    if fault := _notation_fault(name, plain_share):
        return "notation-in-name", fault
    is_bare = not is_tail or (builder.has_heads and name.endswith(")"))
    if (found := _WEIGHT.fullmatch(name)) and found[1] in builder.index and is_bare:
        return "weight-in-name", _WEIGHTED
    if not is_tail and plain_share >= 0.5 and _joins_vertices(name, builder):
        return (
            "edge-in-name",
            "If that is an edge or a list, separate its names as on the other lines.",
        )
    return None


def _lists_vertices(name: str, builder: GraphBuilder) -> bool:
    """Whether the name is a list of other vertices, such as `b; c`."""
    return sum(part in builder.index for part in re.split(r"[\s,;|/]+", name) if part) > 1


def _joins_vertices(name: str, builder: GraphBuilder) -> bool:
    """Whether the name is an edge in another notation, such as `b-c` among lines like `a b`."""
    pieces = re.split(r"[\s,;|:=]+|(?<=\w)-(?=\w)", name)
    known = sum(piece in builder.index for piece in pieces)
    return len(pieces) > 1 and (known > 1 or (known == 1 and max(map(len, pieces)) < 3))


def _notation_fault(name: str, plain_share: float) -> str:
    """What is wrong with a name that has an unmatched bracket or an arrow, like `(a` or `->`."""
    if name.count('"') % 2 or any(name.count(p[0]) != name.count(p[1]) for p in _PAIRS):
        return (
            "Its brackets or quotes do not match, so the notation was not understood. Correct "
            "them, or write the edge as two names with a space between them."
        )
    if (
        _SYNTAX.search(name)
        or (name[0] + name[-1] == "()" and not re.search("[,a-z]", name))
        or (name[0] + name[-1] in ("[]", "{}") and plain_share > 0.2)
    ):
        return (
            "That looks like notation which was not understood. Write each edge as two "
            "names with a space between them."
        )
    return ""


CHECKS = (_odd_names, _spellings, _notation_around_names)
