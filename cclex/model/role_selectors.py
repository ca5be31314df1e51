"""What the app's selectors do: give one column of a table another role, and say so in flags."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from cclex.formats import ROLES, ReadOptions, TablePreview

_TIME_ROLES = ("start", "end", "span", "duration")


def role_of(table: TablePreview, column: int) -> str | None:
    return next((role for role in ROLES if column in table.roles.get(role, ())), None)


def with_role(
    options: ReadOptions, table: TablePreview, column: int, role: str | None
) -> ReadOptions:
    """Every role is then given, so that changing one column makes no other column change."""
    columns = {name: [k for k in table.roles.get(name, ()) if k != column] for name in ROLES}
    if role is not None:
        columns[role] = sorted([*columns[role], column])
    has_times = any(columns[name] for name in _TIME_ROLES)
    kind = options.kind if has_times == (options.kind == "intervals") else None
    return replace(options, kind=kind, columns=None, roles=_written(table, columns))


def same_reading(options: ReadOptions, table: TablePreview, kind: str) -> ReadOptions:
    """Options that name each role in use. A role that the user has emptied is named as empty."""
    emptied = [role for role, columns in (options.roles or {}).items() if not columns]
    used = {role: table.roles.get(role, ()) for role in ROLES if table.roles.get(role)}
    roles = _written(table, used | dict.fromkeys(emptied, ()))
    return replace(options, kind=kind, columns=None, roles=roles)


def _written(table: TablePreview, roles: Mapping[str, Sequence[int]]) -> dict[str, list[str]]:
    """A column goes by its header if that can mean nothing else, and otherwise by its number."""
    header = table.header or ()
    folded = [name.casefold() for name in header]

    def written(k: int) -> str:
        name = header[k] if k < len(header) else ""
        is_plain = name.isprintable() and name == name.strip() and not name.isdecimal()
        return name if name and is_plain and folded.count(name.casefold()) == 1 else str(k + 1)

    return {role: list(map(written, columns)) for role, columns in roles.items()}
