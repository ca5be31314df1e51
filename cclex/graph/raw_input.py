"""A file or a pasted text, kept so that it can be read another way."""

import hashlib
from dataclasses import dataclass, field, replace
from functools import partial

from cclex.caching import cached_property
from cclex.errors import CclexError
from cclex.formats import Doubt, Reading, ReadOptions, TablePreview, TooLargeError
from cclex.graph import clash_graphs, own_files
from cclex.graph.document import Document
from cclex.vertex_names import read_order

_AS_POSET = (
    "This table lists prerequisites, so it was opened as a poset: two items are adjacent if "
    "neither has to come before the other."
)
_OTHER_READINGS = {
    "graph": (
        "In the plain graph, each item is adjacent to its prerequisites.",
        "Read as a plain graph",
    ),
    "intervals": (
        "Its dates could be used instead, to make rows adjacent when they overlap.",
        "Read as intervals",
    ),
}
_NO_POSET = "This table lists prerequisites, but it could not be opened as a poset."


def _lists_prerequisites(reading: Reading) -> bool:
    """Whether the file is a table of what comes before what, even if dates made it intervals."""
    if reading.kind == "intervals":
        return any(offer.options.kind == "poset" for offer in reading.offers)
    if reading.kind != "graph" or not (table := reading.table):
        return False
    return bool(table.roles.get("needs")) or _titles_give_an_order(table)


def _titles_give_an_order(table: TablePreview) -> bool:
    """`Before,After` and `Course,Unlocks` do. `From,To` and `Parent,Children` may be any graph."""
    from cclex.formats.roles.header_words import list_hint
    from cclex.formats.tables.edge_column_titles import named_columns

    header, later = list(table.header or ()), table.roles.get("to", ())
    if named_columns(header, [("before", "after")]) == (*table.roles.get("from", ()), *later):
        return True
    titles = [title for k, title in enumerate(header) if k in later]
    return any(list_hint(title) == "after" and "child" not in title.lower() for title in titles)


@dataclass(eq=False)
class RawInput:
    """Once it has been read it does not change, because entries of the history share it."""

    data: bytes
    name: str
    sigma: str = ""
    options: ReadOptions = field(default_factory=ReadOptions)
    way: str = "upload"
    doc: Document | None = None  # None until it is read, and if it cannot be
    error: str = ""
    notes: tuple[str, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    offers: tuple[Doubt, ...] = ()
    count: int = 1
    kind: str = "graph"  # what it was read as
    is_intervals: bool = False  # whether it is open to choice if intervals that touch overlap
    table: TablePreview | None = None  # known even if the reading fails

    def read(self, limits_are_final: bool = False) -> None:
        """Reads `data` into `doc`, or puts the fault in `error`. Only `TooLargeError` is raised."""
        from cclex.formats import read_bytes  # the app starts without the file readers

        try:
            note_table = partial(setattr, self, "table")
            reading = own_files.read_hand_in(self.data)
            reading = reading or read_bytes(self.data, self.name, self.options, note_table)
            self.take(reading, limits_are_final)
        except TooLargeError:
            raise
        except CclexError as error:
            self.error = str(error)

    def take(self, reading: Reading, limits_are_final: bool = True) -> None:
        if self.options.kind is None and _lists_prerequisites(reading):
            reading = self._as_poset(reading, limits_are_final)
        if (touch := reading.remark("touching-times")) and self.options.touching is None:
            reading = self._without_touching(touch.text)
        self.is_intervals = self.options.touching is not None or bool(reading.remark("closed-ends"))
        self.kind, self.table = reading.kind, reading.table
        doc = Document.from_graph(reading.graph, self.name or "Pasted graph")
        if not doc.origin and not doc.note:
            doc = replace(doc, note=clash_graphs.description(reading))
        if self.sigma.strip():
            doc = replace(doc, sigma=tuple(read_order(self.sigma, doc.names, "σ")), answer=None)
        self.doc, self.notes, self.count = doc, reading.notes, reading.count
        self.doubts, self.offers = reading.doubts, reading.offers

    def _as_poset(self, plain: Reading, limits_are_final: bool) -> Reading:
        """The file read as a poset, or else the `plain` reading with a doubt that says why."""
        from cclex.formats import read_bytes

        try:
            poset = read_bytes(self.data, self.name, replace(self.options, kind="poset"))
        except CclexError as error:
            if isinstance(error, TooLargeError) and not limits_are_final:
                raise
            doubt = Doubt(f"{_NO_POSET} {error}", "", self.options, "no-poset")
            return replace(plain, doubts=(doubt, *plain.doubts), offers=())
        sentence, label = _OTHER_READINGS[plain.kind]
        options = replace(self.options, kind=plain.kind)
        other = Doubt(f"{_AS_POSET} {sentence}", label, options, "opened-as-poset")
        return replace(poset, offers=(other, *poset.offers))

    def _without_touching(self, touching: str) -> Reading:
        """The timetable read so that a class can start as another ends, with the other reading."""
        from cclex.formats import read_bytes

        self.options = replace(self.options, touching=False)
        reading = read_bytes(self.data, self.name, self.options)
        other = Doubt(
            f"{touching} Times of day that only touch were taken not to clash.",
            "Count touching as a clash",
            replace(self.options, touching=True),
            "touching",
        )
        return replace(reading, offers=(other, *reading.offers))

    @cached_property
    def key(self) -> str:
        """A hash that is equal for the same bytes, read in the same way."""
        return hashlib.sha256(self.data + ascii(self.options).encode()).hexdigest()[:20]

    def again(self, options: ReadOptions) -> "RawInput":
        return RawInput(self.data, self.name, self.sigma, options, self.way, count=self.count)
