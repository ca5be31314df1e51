"""JSON records, flat or nested, as the rows of a table."""

import json
import re
from collections.abc import Iterator
from typing import NamedTuple

from cclex.formats import limits
from cclex.formats.cells.weekdays import weekdays
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.jsontext import Record, field, record
from cclex.formats.roles.header_words import list_hint
from cclex.formats.roles.time_profiles import looks_like_time
from cclex.formats.rows.table_rows import Row, Rows

_OPERATORS = ("and", "or", "allof", "oneof", "anyof", "all", "any")
_COURSE = re.compile(r"[A-Z]{2,8} ?\d{2,5}[A-Z]?")
_MEETINGS = re.compile(
    r"(?i)(?:class[ _]?)?(?:meetings?(?:[ _]?(?:times|patterns))?|times|schedule)"
)
_WHEN_OR_WHERE = re.compile(r"(?i)day|date|start|begin|end|time|duration|room|locat|build|type")
_MOST_FIELDS = 200


class _Found(NamedTuple):
    """A record's own fields, those of the records around it, and a text that shows where it is."""

    own: Record
    around: Record
    mark: str
    is_further_meeting: bool = False  # of the same course as the record before it

    @property
    def fields(self) -> Record:
        """The opening hours of a day must not be taken for the times of its talks."""
        is_timed = any(map(_has_clock, self.own.values()))
        kept = {k: v for k, v in self.around.items() if not (is_timed and _has_clock(v))}
        return {**kept, **self.own}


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
    unscheduled: list[_Found] = []  # courses whose list of meetings is empty
    for group in [worded] if (worded := _worded(record(top))) else _groups(top, {}):
        if not any(found.own for found in group) and group[0].around:
            unscheduled += group
            continue
        fields = {name for found in group[:50] for name in found.own}
        alike = (
            found for known, found in families if 2 * len(known & fields) >= len(known | fields)
        )
        if (family := next(alike, None)) is not None:
            family += group
        elif len(families) < 50:
            families.append((fields, group))
    if not families:
        return None
    best = max((found for _, found in families), key=lambda f: (_evidence(f), len(f)))
    best += [found for found in unscheduled if found.around.keys() & best[0].around.keys()]
    records = [(found.fields, found.mark) for found in best]
    header = list(dict.fromkeys(name for item, _ in records for name in item))[:_MOST_FIELDS]
    limits.check_parts(len(best) * len(header), "cells")
    further = frozenset(i for i, found in enumerate(best) if found.is_further_meeting)
    return Rows(header, list(_rows(source, header, records)), further)


def _evidence(family: list[_Found]) -> tuple[bool, bool, bool]:
    """How well the records would serve as rows.

    A talk has times and a title. A day has times but no title. The speakers of a talk have
    only what they get from the talk, and so have the talks in a slot, but a slot has no title.
    """
    own = [field for found in family[:20] for field in found.own.items()]
    around = [field for found in family[:20] for field in found.around.items()]

    def has_name(fields: list[tuple[str, object]]) -> bool:
        return any(name.lower() in ("title", "name", "summary") for name, _ in fields)

    has_own = any(list_hint(name) in ("needs", "after") or _is_time(value) for name, value in own)
    is_slot = has_name(own) and not has_name(around) and any(_has_clock(v) for _, v in around)
    return (
        has_own or is_slot,
        is_slot or any(_has_clock(v) for _, v in own),
        is_slot and not has_own,
    )


def _is_time(value: object) -> bool:
    return isinstance(value, str) and looks_like_time(value)


def _has_clock(value: object) -> bool:
    return _is_time(value) and re.search(r"(?i)\d(?:[:h]\d\d| ?[ap]m)", str(value)) is not None


def _worded(top: Record) -> list[_Found]:
    """`{"FLM": {"200": "FLM 100"}}` and `{"B": ["and", "A"]}`: names, each with what it needs."""
    wrappers = (record(v) for k, v in top.items() if k.lower().startswith("prereq"))
    if wrapped := next(wrappers, None):
        return [_course(name, name, value) for name, value in wrapped.items()]
    entries = _entries(top)
    is_text = all(isinstance(v, str | None) and re.search(r"\d", name) for name, _, v in entries)
    has_operators = any(
        isinstance(first, str) and first.lower() in ("and", "or") and first not in top
        for _, _, value in entries
        if isinstance(value, list | dict)
        for first in list(value)[:1]
    )
    if not (is_text or has_operators or _lists_earlier_courses(entries)):
        return []
    return [_course(*entry) for entry in entries]


def _lists_earlier_courses(entries: list[tuple[str, str, object]]) -> bool:
    """`{"CS 201": ["CS 101"]}`: the numbers fall, so the lists are not what comes next."""
    if not all(_COURSE.fullmatch(name) and isinstance(value, list) for name, _, value in entries):
        return False
    falls = [
        int(re.sub(r"\D", "", name)) > int(number)
        for name, _, value in entries
        for number in re.findall(r"[A-Z] ?(\d{3,5})", _text(value))
    ]
    return sum(falls) > max(1, 0.8 * len(falls))


def _entries(top: Record) -> list[tuple[str, str, object]]:
    """Each course's name, its key and its value. The courses may be grouped, as by subject."""
    if all(s.isupper() and record(v) and min(record(v))[:1].isdigit() for s, v in top.items()):
        return [(f"{s} {n}", n, v) for s in top for n, v in record(top[s]).items()]
    if all(isinstance(v, dict) and all(map(_COURSE.fullmatch, v)) for v in top.values()):
        return [(name, name, v) for group in top.values() for name, v in record(group).items()]
    return [(key, key, value) for key, value in top.items()]


def _course(name: str, mark: str, needs: object) -> _Found:
    """What is tagged as in `["CS 111", "co"]` goes in a column of corequisites."""
    together: list[object] = []

    def strict(part: object) -> object:
        if isinstance(part, list) and part[1:] == ["co"]:
            together.append(part[0])
            return None
        return list(map(strict, part)) if isinstance(part, list) else part

    fields = {"name": name, "prerequisites": strict(needs)}
    return _Found(fields | {"corequisites": together} if together else fields, {}, mark)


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
        for key, item in value.items() if isinstance(value, dict) else enumerate(items):
            # In {"Monday": [...]} and {"10:00": [...]} the key says when the records meet.
            when = "time" if _has_clock(key) else "day" if _is_day(key) else ""
            yield from _groups(item, around | {when: key} if when else around)
        return
    keys = [{"key": key} for key in value] if isinstance(value, dict) else [{}] * len(items)
    own = [key | _flat(item) for key, item in zip(keys, items, strict=True)]
    yield [_Found(item, around, _mark(item)) for item in own]
    for item, fields in zip(items, own, strict=True):
        yield from _groups_within(item, fields, around)


def _groups_within(
    item: Record, fields: Record, around: dict[str, object]
) -> Iterator[list[_Found]]:
    """The records inside a record get its plain `fields`, unless they are of its own sort."""
    parts = {k: v for k, v in item.items() if isinstance(v, list | dict)}
    plain = {k: v for k, v in fields.items() if parts and not isinstance(v, list | dict)}
    for name, part in parts.items():
        if _is_subtree(item, name):
            yield from _groups(part, around)
        elif part == [] and _MEETINGS.fullmatch(name):
            yield [_Found({}, around | plain, _mark(plain))]
        elif not list_hint(name):
            are_meetings = _are_meetings(name, part)
            for group in _groups({name: part}, around | plain):
                if are_meetings:
                    group[1:] = [found._replace(is_further_meeting=True) for found in group[1:]]
                yield group


def _are_meetings(name: str, part: object) -> bool:
    """`"meetings": [{"day": "Mon", ...}, {"day": "Fri", ...}]` says only when and where."""
    if not isinstance(part, list) or not _MEETINGS.fullmatch(name):
        return False
    return all(_WHEN_OR_WHERE.search(key) for item in part for key in record(item))


def _is_day(key: object) -> bool:
    return isinstance(key, str) and len(key) > 2 and (_is_time(key) or bool(weekdays(key)))


def _is_subtree(item: Record, name: str) -> bool:
    """`{"name": "A", "unlocks": [{"name": "B", "unlocks": []}]}`: records like their parent."""
    first = record(value[0]) if isinstance(value := item[name], list) and value else {}
    return "name" in item and "name" in first and (name in first or len(first.keys() & item) > 2)


def _flat(item: Record) -> dict[str, object]:
    """`{"time": {"start": 1}}` has the field "time start". Lists of records are rows themselves."""
    fields: dict[str, object] = {}
    for name, value in item.items():
        if isinstance(value, dict) and not list_hint(name):
            fields |= {f"{name} {inner}": v for inner, v in _flat(value).items()}
        elif (
            list_hint(name)
            or _is_subtree(item, name)
            or not (isinstance(value, list) and any(map(record, value)))
        ):
            fields[name] = value
    return fields


def _mark(item: Record) -> str:
    return next((value for value in item.values() if isinstance(value, str) and value), "")


def _rows(source: InputFile, header: list[str], found: list[tuple[Record, str]]) -> Iterator[Row]:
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
