"""JSON text to values, with the limits and the checks on ids that the JSON formats share."""

import json
import math
import re
from collections.abc import Hashable, Mapping
from itertools import accumulate

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted

Record = Mapping[str, object]

_STRING = r'"(?>(?:[^"\\]++|\\.)*)"?'
_COMMENT = r"//[^\n]*+|/\*(?s:.*?)(?:\*/|\Z)"
_START = re.compile(
    rf"""(?>(?:\s++|{_COMMENT})*)(?:\{{\s*(?:["'}}/]|\w+\s*:|\Z)|\[\s*(?:[\[\]{{"]|\Z))"""
)
_NOT_BRACKETS = re.compile(rf'{_STRING}|[^"\[\]{{}}]++')
_SLACK = re.compile(rf"({_STRING})|{_COMMENT}|,(?=\s*+[\]}}])")


def recognise(source: InputFile) -> bool:
    return _START.match(source.text) is not None


def is_strict(source: InputFile) -> bool:
    """Whether its start has nothing that only Python or JavaScript would write."""
    start = re.sub(_STRING, '""', source.text[:20_000])
    return not re.search(r"""['(]|\w\s*:""", re.sub(_COMMENT, "", start))


def check_nesting(text: str) -> None:
    limits.check_parts(text.count("[") + text.count("{"), "pairs of brackets")
    brackets = _NOT_BRACKETS.sub("", text)
    limits.check_depth(max(accumulate(1 if mark in "[{" else -1 for mark in brackets), default=0))


def documents(source: InputFile) -> list[object]:
    """The file's one value, or its several if they follow each other as in JSON Lines."""
    check_nesting(text := source.text)
    try:
        return _parse(text)
    except FormatError:
        # Files edited by hand have comments and trailing commas. Lines keep their numbers.
        values = _parse(_SLACK.sub(lambda found: found[1] or "\n" * found[0].count("\n"), text))
        source.note("json-comments", "Comments and trailing commas in the JSON were skipped.")
        return values


def _parse(text: str) -> list[object]:
    decoder, values, at = json.JSONDecoder(), [], 0
    content = re.compile(r"\S")
    try:
        while start := content.search(text, at):
            value, at = decoder.raw_decode(text, start.start())
            values.append(value)
        if re.search(r"\\u[dD][89a-fA-F]", text):
            json.dumps(values, ensure_ascii=False).encode()
    except json.JSONDecodeError as error:
        cause = re.sub(r"( starting)? at$", "", error.msg)
        raise FormatError(
            f"The JSON is damaged or cut off. {cause}. Correct it, or export it again.",
            error.lineno,
        ) from None
    except UnicodeError:
        raise FormatError(
            "A string in the JSON holds an incomplete character (half of a surrogate pair). "
            "Correct that name, or export the file again."
        ) from None
    except (ValueError, RecursionError):
        raise FormatError(
            "The JSON holds a value that is too long or too deeply nested. Remove what is not "
            "part of the graph."
        ) from None
    return values


def record(value: object) -> Record:
    """`value` if it is an object, and else an empty one."""
    return value if isinstance(value, dict) else {}


def field(item: Record, *keys: str) -> object:
    """The first of `keys` that has a value, as written or capitalised."""
    for spell in (str, str.capitalize, str.upper):
        for key in keys:
            if (value := item.get(spell(key))) is not None:
                return value
    return None


def vertex_id(value: object) -> Hashable:
    if isinstance(value, list):  # networkx writes a tuple so.
        return tuple(map(vertex_id, value))
    if isinstance(value, bool):  # True would be the same key as 1.
        return json.dumps(value)
    if isinstance(value, str | int) or (isinstance(value, float) and math.isfinite(value)):
        return value
    raise FormatError(f"A vertex id must be a string or a number, not {quoted(json.dumps(value))}.")
