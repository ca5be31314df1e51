"""JSON records, flat or nested, as the rows of a table."""

import json
import re
from collections.abc import Iterator

from cclex.formats import limits
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.jsontext import Record, field, record
from cclex.formats.roles.header_words import list_hint
from cclex.formats.roles.time_profiles import looks_like_time
from cclex.formats.rows.table_rows import Row, Rows

_OPERATORS = ("and", "or", "allof", "oneof", "anyof", "all", "any")
_MOST_FIELDS = 200
# A record with the plain fields of those around it, and a text that marks its place in the file.
_Found = tuple[dict[str, object], str]


def rows(source: InputFile, documents: list[object]) -> Rows | None:
    """Of several sorts of record, it takes the most numerous that has times or prerequisites."""
    top = documents[0] if len(documents) == 1 else documents
    if any(
        field(record(item), "edges", "links", "arcs", "adjacency") is not None
        for item in (
            top,
            *documents[:1],
            *(top[:1] if isinstance(top, list) else record(top).values()),
        )
    ):
        return None
    families: list[tuple[set[str], list[_Found]]] = []
    for group in [worded] if (worded := _worded(record(top))) else _groups(top, {}):
        fields = {name for item, _ in group[:50] for name in item}
        alike = (
            found for known, found in families if 2 * len(known & fields) >= len(known | fields)
        )
        if (family := next(alike, None)) is not None:
            family += group
        elif len(families) < 50:
            families.append((fields, group))
    if not families:
        return None
    best = max((found for _, found in families), key=lambda f: (_is_telling(f), len(f)))
    header = list(dict.fromkeys(name for item, _ in best for name in item))[:_MOST_FIELDS]
    limits.check_parts(len(best) * len(header), "cells")
    return Rows(header, list(_rows(source, header, best)))


def _is_telling(family: list[_Found]) -> bool:
    return any(
        list_hint(name) in ("needs", "after") or (isinstance(value, str) and looks_like_time(value))
        for item, _ in family[:20]
        for name, value in item.items()
    )


def _worded(top: Record) -> list[_Found]:
    """`{"FLM": {"200": "FLM 100"}}` and `{"B": ["and", "A"]}`: names, each with what it needs."""
    wrappers = (record(v) for k, v in top.items() if k.lower().startswith("prereq"))
    if wrapped := next(wrappers, None):
        return [({"name": name, "prerequisites": value}, name) for name, value in wrapped.items()]
    entries = [(key, key, value) for key, value in top.items()]
    if all(s.isupper() and record(v) and min(record(v))[:1].isdigit() for s, v in top.items()):
        entries = [(f"{s} {n}", n, v) for s in top for n, v in record(top[s]).items()]
    is_text = all(isinstance(v, str | None) and re.search(r"\d", name) for name, _, v in entries)
    has_operators = any(
        isinstance(first, str) and first.lower() in ("and", "or") and first not in top
        for _, _, value in entries
        if isinstance(value, list | dict)
        for first in list(value)[:1]
    )
    if not is_text and not has_operators:
        return []
    return [({"name": name, "prerequisites": value}, mark) for name, mark, value in entries]


def _groups(value: object, around: dict[str, object]) -> Iterator[list[_Found]]:
    """Each list of objects, and each object whose values are all objects with like fields."""
    items = list(value.values()) if isinstance(value, dict) else value
    if not isinstance(items, list) or not items:
        return
    are_records = all(isinstance(item, dict) and item for item in items)
    if isinstance(value, dict):
        are_records = are_records and len(items) > 1 and bool(items[0].keys() & items[1].keys())
        are_records = are_records and all(value.keys().isdisjoint(item) for item in items)
    if not are_records:
        for item in items:
            yield from _groups(item, around)
        return
    keys = [{"key": key} for key in value] if isinstance(value, dict) else [{}] * len(items)
    own = [key | _flat(item) for key, item in zip(keys, items, strict=True)]
    yield [(around | item, _mark(item)) for item in own]
    for item, fields in zip(items, own, strict=True):
        nested = [v for k, v in item.items() if isinstance(v, list | dict) and not list_hint(k)]
        plain = {k: v for k, v in fields.items() if nested and not isinstance(v, list | dict)}
        for part in nested:
            yield from _groups(part, around | plain)


def _flat(item: Record) -> dict[str, object]:
    """`{"time": {"start": 1}}` has the field "time start". Lists of records are rows themselves."""
    fields: dict[str, object] = {}
    for name, value in item.items():
        if isinstance(value, dict) and not list_hint(name):
            fields |= {f"{name} {inner}": v for inner, v in _flat(value).items()}
        elif list_hint(name) or not (isinstance(value, list) and any(map(record, value))):
            fields[name] = value
    return fields


def _mark(item: Record) -> str:
    return next((value for value in item.values() if isinstance(value, str) and value), "")


def _rows(source: InputFile, header: list[str], found: list[_Found]) -> Iterator[Row]:
    text, line, at = source.text, 1, 0
    for item, mark in found:
        place = text.find(json.dumps(mark, ensure_ascii=False), at, at + 5_000)
        if mark and place >= 0:
            line, at = line + text.count("\n", at, place), place + 1
        yield line, [_text(item.get(name)) for name in header]


def _text(value: object) -> str:
    """A list becomes words, as a catalogue would write it: `["or", "A", "B"]` is `A or B`."""
    if isinstance(value, dict):
        if (name := field(value, "id", "code", "course", "key", "name")) is not None:
            return _text(name)
        parts = [[k, v] if k.lower() in _OPERATORS else v for k, v in value.items()]
        return _text([part for part in parts if isinstance(part, list | dict)] or parts)
    if not isinstance(value, list):
        return "" if value is None else str(value).strip()
    first = str(value[0]).lower() if value else ""
    if first not in _OPERATORS:
        is_tagged = len(value) == 2 and value[1] in ("pre", "co")  # ["WOOD 100", "pre"]
        return ", ".join(filter(None, map(_text, value[:1] if is_tagged else value)))
    items = value[1] if len(value) == 2 and isinstance(value[1], list) else value[1:]
    joint = ", " if first.startswith(("and", "all")) else " or "
    return joint.join(filter(None, map(_text, items if _text(items[1:]) != "pre" else items[:1])))
