"""What one reader is handed: the source, and a collector of its own for what it has to say."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, replace
from typing import Any, TypedDict, Unpack

from cclex.errors import FormatError
from cclex.formats.common.source import Source
from cclex.formats.options import Remark, TablePreview
from cclex.vertex_names import count


class _Changes(TypedDict, total=False):
    format: str | None
    kind: str | None
    index: int | None
    header: bool | None
    columns: tuple[str, str] | None
    delimiter: str | None
    encoding: str | None
    touching: bool | None
    day_first: bool | None
    absent: str | None
    roles: Mapping[str, Sequence[str]] | None


class InputFile(Source):
    """It starts with no remarks, and they can only be added to. No other reader sees them."""

    def __init__(self, source: Source, **changes: Any) -> None:
        content = {field.name: getattr(source, field.name) for field in fields(Source)}
        super().__init__(**(content | changes))
        self._remarks: list[Remark] = []
        self.graphs = self.count  # how many the reader had to `pick` from
        self.preview: TablePreview | None = None

    def remarks(self) -> tuple[Remark, ...]:
        """For whoever called the reader."""
        return tuple(self._remarks)

    def pass_on(self, remarks: Iterable[Remark]) -> None:
        """Adds the remarks of a reader that this one has called, and whose result it uses."""
        self._remarks.extend(remarks)

    def fact(self, code: str, text: str) -> None:
        """For the program that asked for the reading. The user is not shown it."""
        self._remarks.append(Remark("fact", code, text, "", self.options))

    def note(self, code: str, text: str) -> None:
        self._remarks.append(Remark("note", code, text, "", self.options))

    def caution(self, code: str, text: str) -> None:
        """A doubt with no other reading to offer."""
        self._remarks.append(Remark("doubt", code, text, "", self.options))

    def doubt(self, code: str, text: str, offer: str, **changes: Unpack[_Changes]) -> None:
        if (other := replace(self.options, **changes)) != self.options:
            self._remarks.append(Remark("doubt", code, text, offer, other))

    def offer(self, code: str, text: str, offer: str, **changes: Unpack[_Changes]) -> None:
        """Another reading that may serve better, though nothing is wrong with this one."""
        self._remarks.append(Remark("offer", code, text, offer, replace(self.options, **changes)))

    def pick(self, graphs: int) -> int:
        """The index of the graph to read, in a file that holds this many."""
        if graphs == 0:
            raise FormatError(
                "The file holds no graph. Check that it is the right file, and that it is complete."
            )
        if self.graphs > 1:  # the index has chosen a file of an archive, or a block of a text
            if graphs > 1:
                self.caution(
                    "graphs-in-part",
                    f"The chosen part of the file holds {graphs:,} graphs itself, and only the "
                    "first was read. To read another, save that part as a file of its own.",
                )
            return 0
        self.graphs, index = graphs, self.index or 0
        if not 0 <= index < graphs:
            raise FormatError(
                f"There is no graph at index {index}. The file holds {count(graphs, 'graph')}, "
                "and the index counts from 0."
            )
        if graphs > 1:
            self.note(
                "several-graphs",
                f"The file holds {graphs:,} graphs. This is the one at index {index}.",
            )
        return index
