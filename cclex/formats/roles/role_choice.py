"""The roles in use: those that the user gave, and for the rest those that the rules propose."""

import re
from itertools import chain

from cclex.caching import cached_property
from cclex.formats.common.input_file import InputFile
from cclex.formats.options import ROLES, TablePreview
from cclex.formats.roles import edge_rules, given_roles, name_rules, needs_rules, timetable_rules
from cclex.formats.roles.column_links import Links, is_row_number
from cclex.formats.roles.column_profiles import Profile, profiled
from cclex.formats.roles.given_roles import TIME_ENDS, TIME_ROLES, refusal
from cclex.formats.roles.time_profiles import TimeProfile, holding, looks_like_time, time_profiles
from cclex.formats.rows.table_rows import Roles, Rows
from cclex.formats.tables.edge_column_titles import named_columns

_PREVIEWED = 6  # rows
_BOTH_BY_TIMES = (
    "The table has both times and prerequisites. Its times were used, so two rows are adjacent "
    "when they overlap. To use the prerequisites, read it as a poset."
)
_BOTH_BY_LISTS = (
    "The table has both times and prerequisites. Its prerequisites were used. To make two rows "
    "adjacent when they overlap, read it as intervals."
)
_PROJECT_DATE = re.compile(r"[^\W\d]{2,3} \d+[-/.]\d|\d\d\.\d\d\.\d\d$")  # Mon 1/5/26, 05.01.26
_PLAN_ENDS = [
    (a + s, b + s) for a in ("start", "begin") for b in ("end", "finish") for s in ("", "date")
]
_RIVALS = {"start": ("span",), "end": ("span", "duration"), "duration": ("span", "end")}
_RIVALS["span"] = ("start", "end", "duration")


def show(source: InputFile, rows: Rows, roles: Roles) -> None:
    source.preview = TablePreview(
        tuple(rows.header) if rows.header else None,
        tuple(tuple(cells) for _, cells in rows.sample[:_PREVIEWED]),
        {role: tuple(roles[role]) for role in ROLES if roles.get(role)},
    )


def _has_both_ends(roles: Roles) -> bool:
    return "span" in roles or ("start" in roles and ("end" in roles or "duration" in roles))


def _with_lone_starts(roles: Roles) -> Roles:
    """With days and starts but no ends, each row is a span of no length."""
    if "start" in roles and "day" in roles and not _has_both_ends(roles):
        roles["span"] = roles.pop("start")
    return roles


class Choice:
    """Each of `timetable`, `lists` and `edges` gives all the roles for one sort of table."""

    def __init__(self, source: InputFile, rows: Rows, stated: Roles | None = None) -> None:
        """`stated` are the roles that a format such as iCalendar lays down."""
        self.source, self.rows, self.stated = source, rows, stated
        show(source, rows, {})
        self.given = given_roles.resolve(source.options, rows)
        show(source, rows, self.given)
        given_roles.check_kind(rows, self.given, source.options.kind)
        self.columns = profiled(rows)

    @cached_property
    def links(self) -> Links:
        return Links(self.rows, self.columns)

    @cached_property
    def times(self) -> list[TimeProfile]:
        return time_profiles(self.rows)

    def has(self, *roles: str) -> bool:
        return any(self.given.get(role) for role in roles)

    def _free(self, roles: Roles) -> list[Profile]:
        taken = {k for columns in roles.values() for k in columns}
        return [column for column in self.columns if column.k not in taken]

    def _merged(self, proposal: Roles) -> Roles:
        taken = {k for role, columns in self.given.items() for k in columns}
        ousted = {rival for role in _RIVALS if self.has(role) for rival in _RIVALS[role]}
        kept = {r: c for r, c in proposal.items() if r not in ousted and taken.isdisjoint(c)}
        return {role: columns for role, columns in (kept | self.given).items() if columns}

    def timetable(self, *, is_sure: bool = False) -> Roles | None:
        source = self.source
        asked = is_sure or source.options.kind == "intervals" or self.has(*TIME_ROLES)
        if not asked and not self._may_be_timetable():
            return None
        trial, dates = InputFile(source), self._plan_dates()
        roles = _with_lone_starts(self._merged(self._proposed_times(trial, asked or bool(dates))))
        # Programs rely on both defaults: a plan is read by its dates, unless they are MS Project's.
        is_plan = bool(dates) and not _PROJECT_DATE.match(dates[0])
        is_whole = _has_both_ends(roles)
        has_lists = any(column.hint in ("needs", "after") for column in self._free(roles))
        is_taken = is_whole and (asked or is_plan or "day" in roles or not has_lists)
        if is_taken and not self.has(*TIME_ENDS):  # Otherwise the proposal is not followed.
            source.pass_on(trial.remarks())
        if asked and not is_whole:
            show(source, self.rows, roles)
            raise refusal(
                self.rows,
                "The columns that say when each row starts and ends were not found. Give the "
                "roles start and end, or start and duration, to two columns, or give the role "
                "span to one column with cells such as 9:00-10:30.",
            )
        if not is_taken:
            if is_whole:
                source.offer(
                    "also-intervals", _BOTH_BY_LISTS, "Read as intervals", kind="intervals"
                )
            return None
        if not asked and (has_lists or self._is_plan_by_contents(roles)):
            source.offer("also-poset", _BOTH_BY_TIMES, "Read as a poset", kind="poset")
        return self._with_name(roles)

    def _with_name(self, roles: Roles) -> Roles:
        if "name" in self.given or "name" in roles:
            return roles
        first = min(k for role in TIME_ENDS for k in roles.get(role, ()))
        return roles | {"name": name_rules.propose(self._free(roles), first)}

    def _proposed_times(self, trial: InputFile, asked: bool) -> Roles:
        if self.stated or self.given.keys() >= {*TIME_ROLES}:
            return self.stated or {}
        # With the columns `Start,Length` chosen as the two ends, the second is a duration.
        lengths = [[column.k] for column in self.times if "length" in column.hints]
        if self.source.options.columns and self.given.get("end") in lengths:
            self.given["duration"] = self.given.pop("end")
        # The rules must not see a column that the user gave as a name, a day or a group.
        ends = {role: self.given[role] for role in TIME_ENDS if self.has(role)}
        hidden = set(chain(*self.given.values())) - set(chain(*ends.values()))
        columns = [column.emptied() if column.k in hidden else column for column in self.times]
        known = ends if _has_both_ends(ends) else None
        proposal = timetable_rules.propose(trial, self.rows, columns, known, asked) or {}
        if any(self.given.get("day") == [column.k] for column in holding(self.times, "dates")):
            proposal.pop("group", None)  # The dates say what overlaps, whatever the semester.
        return proposal

    def _may_be_timetable(self) -> bool:
        options = self.source.options
        is_open = options.kind is None and not self.has("from", "to", "needs")
        return is_open and options.format in (None, "xlsx")

    def _is_plan_by_contents(self, roles: Roles) -> bool:
        """Rows that last from one date to another, and a column that cites rows by their ids."""
        is_dated = any(c.holds == "dates" and c.k in roles.get("start", ()) for c in self.times)
        free = self._free(roles) if is_dated and self.rows.header else []
        return any(c.hint != "other" and not c.is_full and self.links.citing(c) for c in free)

    def _plan_dates(self) -> list[str]:
        """The first dates of a plan with the columns `Start`, `Finish` and `Predecessors`."""
        ends = named_columns(self.rows.header or [], _PLAN_ENDS) or ()
        cells = [cell for k in ends for cell in self.rows.column(k)[:3]]
        has_lists = any(column.hint == "needs" for column in self.columns)
        return cells if has_lists and all(map(looks_like_time, cells)) else []

    def lists(self, *, by_contents: bool) -> tuple[Roles, list[int]] | None:
        """The roles, and the columns by which the lists cite rows."""
        has_lists = any(c.hint in ("needs", "after", "beside") for c in self.columns)
        is_asked = self.has("needs", "name")
        if self.has("from") or (self.has("to") and not is_asked and not has_lists):
            return None
        proposal = self.stated or self._proposed_lists(by_contents or is_asked)
        roles = self._merged(proposal)
        if not needs_rules.listing_columns(roles):
            if is_asked:
                raise refusal(
                    self.rows,
                    "No column was found that links the rows. Give the role needs to the column "
                    'of prerequisites, or give the role "to" to one that lists what comes after '
                    "each row.",
                )
            return None
        key = self.stated["name"] if self.stated else needs_rules.key_of(self.links, roles)
        free = self._free({role: columns for role, columns in roles.items() if role != "name"})
        free = [c for c in free if not is_row_number(c, self.columns)]
        proposed = needs_rules.name_of(free, key)
        if not roles.setdefault("name", [] if "name" in self.given else proposed):
            show(self.source, self.rows, roles)
            raise refusal(
                self.rows,
                "No column was found that names the rows. Give the role name to the column of "
                "courses or tasks.",
            )
        return roles, roles["name"] if key is None else key

    def _proposed_lists(self, by_contents: bool) -> Roles:
        if not self.rows.header and not by_contents:
            return {}
        free = self._free(self.given)
        proposal = needs_rules.by_header(self.links, free) if self.rows.header else {}
        if not proposal and by_contents and "needs" not in self.given and not self.has("to"):
            return needs_rules.by_contents(self.source, self.links, free)
        return proposal

    def edges(self) -> Roles:
        roles = self._merged({})
        if not self.given.keys() >= {"from", "to"}:
            proposal = edge_rules.propose(self.source, self.rows, self.columns)
            spare = [ends for ends in proposal.values() if ends not in roles.values()]
            for role in ("from", "to"):
                if role not in self.given:
                    roles[role] = spare.pop(0)
        if not roles.keys() >= {"from", "to"}:
            raise refusal(
                self.rows,
                "It is not clear what the columns hold. Give the roles from and to for a list "
                "of edges, name and needs for prerequisites, or start and end for a "
                "timetable.",
            )
        return roles

    def adopt(self, roles: Roles) -> None:
        """Shows the roles in the preview and the notes."""
        show(self.source, self.rows, roles)
        if len(roles.get("from", ())) == len(roles.get("to", ())) == 1:
            if self.rows.header or self.rows.width > 2 or self.given:
                ends = " and ".join(map(self.rows.title, roles["from"] + roles["to"]))
                self.source.note("roles", f"The columns {ends} have the roles from and to.")
            return
        for role in filter(roles.get, ROLES):
            titles = " and ".join(map(self.rows.title, roles[role]))
            subject = f"columns {titles} have" if roles[role][1:] else f"column {titles} has"
            self.source.note("roles", f"The {subject} the role {role}.")
