"""The roles of a table's columns: whether they are in doubt, and how a selector changes them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from cclex.formats import ROLES, ReadOptions, TablePreview

_TIME_ROLES = ("start", "end", "span", "duration")
# Several columns with one of these roles are parts of one value, such as a date and a time.
_JOINED = ("from", "to", "start", "end", "duration")
# The roles that decide the edges, each with the headers that leave no doubt about it.
_PLAIN_HEADERS = {
    "from": "from|source",
    "to": "to|target",
    "needs": "needs|prereq|predecessor|depends",
    "start": "start|begin|from",
    "end": "end|finish|to$|until",
    "span": "time",
    "duration": "duration|length",
}


def are_in_doubt(table: TablePreview, has_doubts: bool) -> bool:
    """Whether the user should check the roles. Two columns leave nothing to choose.

    A wider table is in doubt if its reading `has_doubts`, or if a role went to a column whose
    header does not name it, while an unused column looks the same, as in the row `1 2 5`.
    """
    width = max(map(len, (table.header or (), *table.rows)))
    unused = [k for k in range(width) if role_of(table, k) is None]
    guessed = [
        k
        for role, words in _PLAIN_HEADERS.items()
        for k in table.roles.get(role, ())
        if not (table.header and re.match(words, table.header[k].strip(), re.IGNORECASE))
    ]
    has_rival = any(_are_alike(table, k, other) for k in guessed for other in unused)
    return width > 2 and (has_doubts or has_rival)


def role_of(table: TablePreview, column: int) -> str | None:
    return next((role for role in ROLES if column in table.roles.get(role, ())), None)


def with_role(
    options: ReadOptions, table: TablePreview, column: int, role: str | None
) -> ReadOptions:
    """The options with `column` given `role`. All roles are stated, so no other is guessed anew."""
    columns = {name: [k for k in table.roles.get(name, ()) if k != column] for name in ROLES}
    if role is not None:
        kept = [k for k in columns[role] if role not in _JOINED or not _are_alike(table, k, column)]
        columns[role] = sorted([*kept, column])
    has_times = any(columns[name] for name in _TIME_ROLES)
    kind = options.kind if has_times == (options.kind == "intervals") else None
    return replace(options, kind=kind, columns=None, roles=_written(table, columns))


def _are_alike(table: TablePreview, one: int, other: int) -> bool:
    """Whether two columns hold the same sort of value, judged by digits and colons.

    A column of times replaces another column of times in a role, but is joined to a date column.
    """

    def looks(k: int) -> list[bool]:
        cells = " ".join(row[k] for row in table.rows)
        return [re.search(pattern, cells) is not None for pattern in (r"\d", ":")]

    return looks(one) == looks(other)


def same_reading(options: ReadOptions, table: TablePreview, kind: str) -> ReadOptions:
    """Options that repeat the current reading, by stating its kind and each role in use.

    A role that the user emptied is stated as empty, if it could otherwise be guessed again.
    """
    proposable = ("name", "day", "group") if kind == "intervals" else ("needs", "to")
    emptied = [role for role in proposable if role in (options.roles or {})]
    emptied = [
        role for role in emptied if not table.roles.get(role) and not table.roles.get("from")
    ]
    used = {role: table.roles.get(role, ()) for role in ROLES if table.roles.get(role)}
    roles = _written(table, used | dict.fromkeys(emptied, ()))
    return replace(options, kind=kind, columns=None, roles=roles)


def _written(table: TablePreview, roles: Mapping[str, Sequence[int]]) -> dict[str, list[str]]:
    """Each role's columns as text: by header where that is unambiguous, and else by number."""
    header = table.header or ()
    folded = [name.casefold() for name in header]

    def written(k: int) -> str:
        name = header[k] if k < len(header) else ""
        is_plain = name.isprintable() and name == name.strip() and not name.isdecimal()
        return name if name and is_plain and folded.count(name.casefold()) == 1 else str(k + 1)

    return {role: list(map(written, columns)) for role, columns in roles.items()}
