"""The brackets, strings and comments that programming languages share, and literals as JSON."""

import json
import re

from cclex.errors import FormatError
from cclex.formats import limits

STRING = r'''"""(?s:.*?)(?:"""|\Z)|"(?>(?:[^"\\\n]++|\\.)*)"|'(?>(?:[^'\\\n]++|\\.)*)\''''
COMMENT = r"(?<![^\s,;()\[\]{}])(?:#|//)[^\n]*+|/\*(?s:.*?)(?:\*/|\Z)"
_DEEPEST = 8
# Calls that only hold their arguments: those of R, Java, C++, Kotlin and Julia.
CONTAINER = (
    r"c|list|set|tuple|dict|Dict|data\.frame|tibble|(?:List|Set)\.of|Arrays\.asList"
    r"|(?:list|array|intArray)Of|(?:std::)?make_(?:pair|tuple)"
)
# Inside a list, Job("a", 1, 3) is a record too. What Date(...) holds would have to be computed.
_RECORD = re.compile(rf"{CONTAINER}|(?!Date)[A-Z]\w*")
_TOKEN = re.compile(
    rf"(?P<string>{STRING})|(?:new\s+)?(?P<call>[A-Za-z_][\w.]*+(?:::\w++)?)(?:<[^<>()]*+>)?\("
    r"|(?P<opening>(?:new\s+\w++(?:\[\])+\s*+|vec!)?[(\[{])|(?P<closing>[)\]}])|(?P<key>=>|[:=])"
    r"|(?P<number>-?\d++(?:\.\d++)?(?![\w.]))|(?P<word>[\w.$]++)|(?P<kept>[\s,]++)|."
)
_CONSTANTS = {"true": "true", "false": "false", "none": "null", "null": "null"}


def _group(depth: int) -> str:
    inner = f"|{_group(depth - 1)}" if depth else ""
    part = rf"""[^()\[\]{{}}"'#/\\]++{inner}|{STRING}|{COMMENT}|["'#/]|\\.?"""
    # Taken a thousand at a time, the parts of a long list leave little to remember.
    return rf"[(\[{{](?>(?>(?:{part}){{1,1000}})*)[)\]}}]"


GROUP = _group(_DEEPEST)  # a pair of brackets with all that it holds


def without_comments(code: str) -> str:
    """Lines keep their numbers."""
    if "#" not in code and "/" not in code:
        return code
    return re.sub(
        rf"({STRING}|\\.)|{COMMENT}", lambda found: found[1] or "\n" * found[0].count("\n"), code
    )


def as_json(literal: str) -> str | None:
    """The same value on the same lines, or None if some part of it would have to be computed."""
    limits.check_parts(sum(map(literal.count, ",([{")), "values")
    parts: list[str] = []
    openings: list[int] = []
    last = 0  # where the latest value or comma is
    for token in _TOKEN.finditer(literal):
        text, sort = token[0], token.lastgroup
        if sort == "opening" or (sort == "call" and _RECORD.fullmatch(token["call"])):
            openings.append(len(parts))
            text = "[" + "\n" * text.count("\n")
        elif sort == "closing" and openings:
            if "," in parts[-1] and not parts[-1].strip(", \t\n"):
                parts[-1] = parts[-1].replace(",", "")
            text = "}" if parts[openings.pop()][0] == "{" else "]"
        elif sort == "key" and openings:
            parts[openings[-1]] = parts[openings[-1]].replace("[", "{")
            parts[last] = parts[last] if parts[last][0] == '"' else f'"{parts[last]}"'
            text = ":"
        elif sort == "string" and text[0] == "'":
            text = '"' + re.sub(r"""\\.|\"""", _requoted, text[1:-1]) + '"'
        elif sort == "word" and text not in ("for", "if", "lambda"):
            text = _CONSTANTS.get(text.lower()) or json.dumps(text, ensure_ascii=False)
        elif sort not in ("string", "number", "kept"):
            return None
        last = last if sort == "kept" else len(parts)
        parts.append(text)
    return "".join(parts)


def as_records(table: str) -> str:
    """A data frame's JSON, which has a list for each column, with an object for each row."""
    try:
        columns = json.loads(table)
        if not isinstance(columns, dict):
            return table
        lists = {title: cells for title, cells in columns.items() if isinstance(cells, list)}
        rows = [dict(zip(lists, row, strict=True)) for row in zip(*lists.values(), strict=True)]
    except ValueError:
        raise FormatError(
            "The columns in the code do not make a table. Give each column as a list of plain "
            "values, and make all the lists equally long."
        ) from None
    return json.dumps(rows, ensure_ascii=False)


def _requoted(found: re.Match[str]) -> str:
    return {"\\'": "'", '"': '\\"'}.get(found[0], found[0])
