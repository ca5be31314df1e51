"""The roles that the user gave: which columns they mean, and whether they fit together."""

from collections.abc import Mapping, Sequence

from cclex.errors import FormatError
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_whole
from cclex.formats.options import ROLES, ReadOptions
from cclex.formats.rows.table_rows import Roles, Rows

TIME_ENDS = ("start", "end", "span", "duration")
TIME_ROLES = (*TIME_ENDS, "day", "group")
_LISTED = 40  # columns in a message


def refusal(rows: Rows, cause: str) -> FormatError:
    first = rows.header or (rows.sample[0][1] if rows.sample else [])
    listed = ", ".join(f"{k} {quoted(cell)}" for k, cell in enumerate(first[:_LISTED], 1))
    more = f", and so on to {rows.width:,}" if rows.width > _LISTED else ""
    lead = "The columns are" if rows.header else "There is no header, and the columns start with"
    return FormatError(f"{cause} {lead}: {listed}{more}.")


def resolve(options: ReadOptions, rows: Rows) -> Roles:
    """A role with an empty list is kept, as it says that no column has that role."""
    ends = ("start", "end") if options.kind == "intervals" else ("from", "to")
    given = {role: (column,) for role, column in zip(ends, options.columns or (), strict=False)}
    wanted = {**given, **(options.roles or {})}
    # The titles that pandas writes are numbers, from 0.
    by_title = bool(options.columns) or any("0" in columns for columns in wanted.values())
    roles: Roles = {}
    for role, columns in wanted.items():
        if role not in ROLES:
            raise refusal(
                rows,
                f"There is no role {quoted(role)}. A role says what a column holds, and is one "
                f"of: {', '.join(ROLES)}.",
            )
        found = [_places(rows, column.strip(), by_title) for column in columns]
        # Several columns of prerequisites may share a title.
        places = (k for same in found for k in (same if role in ("needs", "to") else same[:1]))
        roles[role] = list(dict.fromkeys(places))
    for one, other in (ends, ("name", "needs"), ("name", "to"), ("needs", "to")):
        if roles.get(one) and roles[one] == roles.get(other):
            raise refusal(rows, f"The columns for the roles {one} and {other} must be different.")
    return roles


def with_roles(options: ReadOptions, changes: Roles) -> Mapping[str, Sequence[str]]:
    """The user's roles and these, as a doubt offers them: `{"day": [1]}` is `{"day": ["2"]}`."""
    written = {role: [str(k + 1) for k in columns] for role, columns in changes.items()}
    return {**(options.roles or {}), **written}


def _places(rows: Rows, column: str, by_title: bool) -> list[int]:
    header, is_number = rows.header or [], is_whole(column) and 1 <= int(column) <= rows.width
    places = [k for k, title in enumerate(header) if title == column] or [
        k for k, title in enumerate(header) if title.casefold() == column.casefold()
    ]
    if is_number and not (by_title and places):
        return [int(column) - 1]
    if not places:
        raise refusal(
            rows, f"There is no column {quoted(column)}. Give a title or a number from this list."
        )
    return places


def check_kind(rows: Rows, roles: Roles, kind: str | None) -> None:
    times = [role for role in TIME_ROLES if roles.get(role)]
    arcs = [role for role in ("from", "to", "needs") if roles.get(role)]
    if times and arcs:
        raise refusal(
            rows,
            f"The roles {arcs[0]} and {times[0]} do not fit in one table: the first links rows by "
            "their names, and the second by their times. Remove one of the two.",
        )
    if misfits := (arcs if kind == "intervals" else times if kind else []):
        raise refusal(
            rows,
            f"The role {misfits[0]} does not fit the kind {kind}. Remove that role, or read the "
            "file as another kind.",
        )
    if "from" in arcs and (other := next((r for r in ("needs", "name") if roles.get(r)), None)):
        raise refusal(
            rows,
            f"The roles from and {other} do not fit in one table. Use from and to if each row is "
            "an edge, or name and needs if each row is a course or a task.",
        )
