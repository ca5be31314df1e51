"""Data inside code, such as `jobs = [(1, 4), (3, 6)]`, without the code. Nothing is ever run.

A script that builds a graph in several steps is no single literal: see `typed/pasted_code.py`.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from cclex.errors import FormatError
from cclex.formats.common.message_text import quoted
from cclex.formats.typed import code_literals
from cclex.formats.typed.code_literals import COMMENT, CONTAINER, GROUP, STRING

_MOST_STATEMENTS = 2000
_LOOKED_AT = 20_000  # characters

_PROMPT = r"sage:|julia>|>|(?:In |Out)\[\d+\]:|Input:|export default"
_GAP = re.compile(rf"(?>(?:[\s;,]++|{COMMENT}|{_PROMPT})*)")
_IMPORT = r"(?:import|using|package) [\w.]|from [\w.]+ import |library\("
_TARGET = (
    r"(?P<type>(?:[\w:<>,\[\]*&]++ ++){0,6}?)(?P<name>[^\W\d][\w.]*+)(?P<size>(?:\[\w*+\])*)"
    r"(?:: ?[\w\[\]<>, ]++)?(?: *+(?:=|<-)\s*+|(?<=\w)(?=\{\s*+\{))"
)
_CALLEE = r"(?:new )?(?P<callee>[^\W\d][\w.]*+)(?:<[^()\n]*>)?\("
_OPENING = r"(?:new \w++(?:\[\])+\s*+|vec!)?[(\[{]"
_RECORDS = r"[\[(]\s*+\{\s*+"
_CODE = re.compile(
    rf"{_IMPORT}|def \w+\(|{_TARGET}|{_CALLEE}|{_RECORDS}(?:'|\w+ ?:)|\[\s*[A-Z]\w+\(\w+="
)
_ASSIGNMENT = re.compile(_TARGET)
_TEXT = rf"""[^()\[\]{{}}"'#/,;\n\\]++|{GROUP}|{STRING}|(?!{COMMENT})["'#/]|\\.?"""
_STATEMENT = re.compile(rf"(?:(?<==)\s++|{_TEXT}|,(?! *+\w++ *+=))+")
_ARGUMENT = re.compile(rf"(?:{_TEXT}|[;\n])+")
_HARMLESS = re.compile(
    rf"{_IMPORT}|[\"']|(?:[\w.]+\.)?(?:print\w*|log|show|plot|draw\w*|figure|savefig|edges)\("
    r"""|(?:\w+ )*\w+ *(?:=|<-) *(?:-?[\d.]+|"[^"]*"|'[^']*')\s*\Z"""
)

_SCRIPT = re.compile(
    r"\.add_?(?:[eE]dge|weighted|node|[vV]ert)|\b(?:Multi)?(?:Di)?Graph\("
    r"(?!\s*(?:[\"']|(?:\w+\.)?(?:[mM]atrix|array)\(|\d+\s*,|(?:n|edges)\s*=))"
)
_VERTICES = re.compile(
    r"(?i)(?:\w+ )*(?:n|vs?|nodes|vertices|vertexes|num_?(?:nodes|vertices|courses)) *= *"
    r"(?P<count>\d+\Z)?"
)
_PAIRS = re.compile(r"\[(?:\s*\[\s*\d+,\s*\d+\s*\],?)+\s*\]")
_NO_EDGES = re.compile(r"(?i)interval|meeting|job|activit|event|talk|booking|perm")
_KINDS = {
    **dict.fromkeys(["IntervalGraph", "interval_graph", "intervals"], "intervals"),
    **dict.fromkeys(["PermutationGraph", "Permutation", "permutation", "perm"], "permutation"),
    "Poset": "poset",
}
# Calls that leave the meaning of their data as it is.
_PLAIN = re.compile(
    r"(?i)(?:default|ordered|frozen)?(?:dict|list|set|tuple|map)|array(?:list)?|matrix|dataframe"
    r"|(?:simple|multi)?(?:di)?graph|edge|\w*edge(?:data)?view|dict_items|print"
    r"|from_(?:edgelist|dict_of_lists|numpy_array|graph6_bytes)|graph_from_data_frame"
)
_PLAIN_ARGUMENT = re.compile(r"<class |(?:list|set|dict|ZZ)\Z|(?:dtype|directed|cover_\w+) *=")
_RESHAPING = re.compile(r"(?i)matrix|graph")
_COMPUTED = re.compile(rf"(?:[\w.]+\.)?\w*+{GROUP}(?: *[+*] *[\w(\[{{]|\.\w+\()")
_FLAT = re.compile(r"(?:c\(|[(\[{])[^(\[{:;]*+")


class Remark(NamedTuple):
    code: str
    text: str


@dataclass(frozen=True)
class Peeled:
    """A literal on the lines that it had, and the `count` of literals in the code.

    `kind` and `format` are what the code implies. The user's own choice comes before them.
    """

    text: str
    kind: str | None = None
    format: str | None = None
    notes: tuple[Remark, ...] = ()
    doubts: tuple[Remark, ...] = ()
    count: int = 1


class _Statement(NamedTuple):
    line: int
    text: str

    @property
    def subject(self) -> str:
        return f"Line {self.line}, {quoted(self.text.partition(chr(10))[0])},"


class _Value(NamedTuple):
    """What a statement assigns or shows. `literal` is empty for a call that holds no data."""

    statement: _Statement
    name: str
    is_typed: bool  # as in Java and C++, where braces hold a list and not a set
    calls: list[str]
    literal: str
    line: int
    is_plain: bool  # whether the literal is all that there is to the value


def peel(text: str, index: int | None = None, *, is_graph: bool = True) -> Peeled | None:
    """The literal at `index`, or the first. None if the text is not code around a literal."""
    statements = _statements(text)
    if not statements or any(_SCRIPT.search(s.text, 0, _LOOKED_AT) for s in statements):
        return None
    values = [value for statement in statements if (value := _value(statement))]
    data = [value for value in values if value.literal]
    # Beside a variable, a call such as edges.append((1, 2)) is a step of the program.
    data = [value for value in data if value.name or value.is_plain] or data
    if not data:
        _refuse_call(values, statements)
        return None
    # An example's own list, such as the order of a search, may stand beside the graph.
    nested = [value for value in data if not _FLAT.fullmatch(value.literal)] or data
    chosen = nested[index if index and 0 < index < len(nested) else 0]
    uses = [v for v in values if not v.literal and _passes_on(v, chosen.name)]
    known = {value.statement for value in (*data, *uses)}
    unread = [s for s in statements if s not in known and not _HARMLESS.match(s.text)]
    if _are_columns(data):
        columns = ", ".join(f"{value.name} = {value.literal}" for value in data)
        chosen = chosen._replace(name="intervals", literal=f"data.frame({columns})")
        data = nested = [chosen]
    elif _FLAT.fullmatch(chosen.literal) and not chosen.calls and (data[1:] or unread):
        return None  # Lines such as a = [b, c] are the rows of a table.
    names = [*chosen.calls, *(call for use in uses for call in use.calls), chosen.name]
    kind = next((_KINDS[name] for name in names if name in _KINDS), None)
    if not kind and _FLAT.fullmatch(chosen.literal) and _RESHAPING.search(" ".join(chosen.calls)):
        raise _refusal(chosen.statement, "makes its edges or rows from a flat list")
    beside = [] if kind or not is_graph or _NO_EDGES.search(chosen.name) else statements
    vertices = [v for s in beside if s != chosen.statement and (v := _VERTICES.match(s.text))]
    if vertices and not chosen.is_typed:
        return None
    literal, format = _spelled(chosen)
    if vertices and vertices[0]["count"] and _PAIRS.fullmatch(literal):
        literal, format = f"n = {vertices[0]['count']}; edges = {literal}", "code"
    others = [value for value in data if value is not chosen]
    others = others if index is None else [value for value in others if value not in nested]
    note = f"The data inside the code on line {chosen.statement.line} was read. No code was run."
    return Peeled(
        "\n" * (chosen.line - 1) + literal,
        kind,
        format,
        (Remark("inside-code", note),),
        tuple(_doubts(chosen, others, unread)),
        len(nested),
    )


def _statements(text: str) -> list[_Statement]:
    """Nothing unless the text starts as code does, which settles it at once for other files."""
    statements: list[_Statement] = []
    at, line, counted_to = 0, 1, 0
    while (gap := _GAP.match(text, at)) and (at := gap.end()) < len(text):
        is_code = statements or _CODE.match(text[at : at + 300])
        found = _STATEMENT.match(text, at) if is_code else None
        if not found or len(statements) == _MOST_STATEMENTS:
            return []
        line, counted_to = line + text.count("\n", counted_to, at), at
        statements.append(_Statement(line, code_literals.without_comments(found[0]).rstrip()))
        at = found.end()
    return statements


def _value(statement: _Statement) -> _Value | None:
    target = _ASSIGNMENT.match(statement.text[:300])
    text = statement.text[target.end() if target else 0 :]
    calls: list[str] = []
    is_plain = True
    while call := re.fullmatch(rf"{_CALLEE[:-2]}(?=\()(?P<group>{GROUP})", text):
        found = (argument[0].strip() for argument in _ARGUMENT.finditer(call["group"][1:-1]))
        arguments = list(islice(filter(None, found), 10))
        holders = [a for a in arguments if re.search(r"[(\[{]", a) and not re.match("[\"']", a)]
        is_wrapper = len(holders) == len(arguments) == 1 and re.match(_OPENING, holders[0])
        is_frame = call["callee"] == "DataFrame" and holders[1:]  # Julia's names its columns.
        is_filled = (holders or arguments[1:]) and not is_wrapper
        if is_frame or (is_filled and re.fullmatch(CONTAINER, call["callee"])):
            break
        calls.append(name := call["callee"].rstrip(".").rpartition(".")[2])
        if name in ("Graph", "DiGraph", "from_graph6_bytes"):
            holders = holders or [a for a in arguments if re.fullmatch(r"[rb]?(.)[:&?-~]+\1", a)]
        text = re.sub(r"\A\w+ *= *", "", holders[0]) if holders else ""
        is_plain &= bool(name in _KINDS or _PLAIN.fullmatch(name)) and all(
            a in holders[:1] or _PLAIN_ARGUMENT.match(a) for a in arguments
        )
    is_literal = call or re.fullmatch(rf"(?={_OPENING})[^(\[{{]*+(?:\[\]\s*+)*{GROUP}", text)
    if not (is_literal or (calls and re.fullmatch(rf"[rb]?(?:{STRING})|", text))):
        return None
    line = statement.line + statement.text.count("\n", 0, statement.text.find(text))
    is_typed = bool(target and re.search(r"[<\[]", target["type"] + target["size"]))
    literal = text if text.strip("[](){} ") else ""
    name = target["name"] if target else ""
    return _Value(statement, name, is_typed, calls, literal, line, is_plain)


def _are_columns(data: list[_Value]) -> bool:
    """Whether lists such as `start = [1, 3]` and `finish = [2, 4]` are the columns of one table."""
    names = " ".join(value.name for value in data)
    is_flat = all(value.name and _FLAT.fullmatch(value.literal) for value in data)
    return is_flat and re.search(r"(?i)\b(?:start|begin).* (?:end|finish)", names) is not None


def _passes_on(value: _Value, name: str) -> bool:
    """Whether it is like `IntervalGraph(jobs)`, which only says what the data means."""
    is_known = len(value.calls) == 1 and (
        value.calls[0] in _KINDS or _PLAIN.fullmatch(value.calls[0])
    )
    return bool(is_known) and value.statement.text.endswith(f"({name})")


def _refuse_call(values: list[_Value], statements: list[_Statement]) -> None:
    """Many lines such as `edge(a, b)` are data themselves, so a call must stand out from them."""
    code = [statement for statement in statements if not _HARMLESS.match(statement.text)]
    for statement in code[:1]:
        target = _ASSIGNMENT.match(statement.text[:300])
        if (target or not code[1:]) and _COMPUTED.match(
            statement.text, target.end() if target else 0
        ):
            raise _refusal(statement, "holds values that must be computed")
    for value in values:
        if value.calls and value.statement in code[:1] and (value.name or not code[1:]):
            raise _refusal(value.statement, "is a call that holds no list of data")


def _refusal(statement: _Statement, cause: str) -> FormatError:
    return FormatError(
        f"{statement.subject} {cause}, and code is never run. Run it yourself, and paste the "
        "result, such as the list of the graph's edges."
    )


def _spelled(value: _Value) -> tuple[str, str | None]:
    """The literal in a spelling that a reader knows, and that reader if it is not evident."""
    literal = value.literal
    if string := re.fullmatch(r"([rb]?)[\"'](.*)[\"']", literal):
        return string[2] if string[1] == "r" else string[2].replace("\\\\", "\\"), "graph6"
    start = re.sub(rf"{STRING}|\\.", '""', literal[:_LOOKED_AT])
    has_records = re.match(_RECORDS + r"[\w\"]+ ?:", start) or (
        literal[0] == "{" and re.search(r"\[\s*\{|(?:start|begin)\w*\W?:", literal[:_LOOKED_AT])
    )
    is_python = not (value.is_typed or re.search(r"=|(?<!set)(?<=[\w>])\(|\bnew |vec!", start))
    is_computed = re.search(r"\bfor\b.*\bin\b", start)
    is_frame = "DataFrame" in value.calls or literal.startswith(
        ("data.frame", "tibble", "DataFrame")
    )
    if has_records or is_computed or is_frame or not is_python:
        if (spelled := code_literals.as_json(literal)) is None:
            raise _refusal(value.statement, "holds values that must be computed")
        return code_literals.as_records(spelled) if is_frame else spelled, None
    is_dictionary = literal[0] == "{" and re.search(r":\s*[(\[{s]", start)
    has_lists = re.match(r"[\[(]\s*\[|\[\s*\(.*?[(\[].*?\)", re.sub(r"\)\s*,.*", ")", start[:200]))
    is_numeric = not re.search(r"[^-+.\d\s,;\[\]]|,\s*\]", start)
    return literal, "code" if is_dictionary or (has_lists and not is_numeric) else None


def _doubts(chosen: _Value, others: list[_Value], unread: list[_Statement]) -> Iterator[Remark]:
    if not chosen.is_plain:
        yield Remark(
            "call-not-run",
            f"{chosen.statement.subject} has a call that was not run. Only the first data inside "
            "the call was read, so the graph may not be the one that the code makes.",
        )
    if others:
        yield Remark(
            "second-literal",
            f"{others[0].statement.subject} holds more data, which was not read. Only the data in "
            f"the code on line {chosen.statement.line} was read.",
        )
    if unread:
        yield Remark(
            "code-not-run",
            f"{unread[0].subject} was skipped, because code is never run. If it changes the data, "
            "run the code yourself and paste the result.",
        )
