"""The rows of a table, whatever kind of file they came from."""

from collections.abc import Iterable, Iterator
from itertools import islice

#: The number of a line in the file, and the cells on it.
Row = tuple[int, list[str]]
#: How many rows are looked at to propose the roles.
SAMPLE = 2000
#: The columns that have each role, counted from 0.
Roles = dict[str, list[int]]


def joined(cells: list[str], columns: Iterable[int]) -> str:
    """A name that spans several columns, such as a subject and a number."""
    return " ".join(cells[k] for k in columns if k < len(cells) and cells[k])


class Rows:
    """A header, if there is one, and the rows under it. Columns are numbered from 0.

    `body` is gone through more than once, so it cannot be a generator. `further_meetings` are
    the places in it of the rows that belong to the same vertex as the row before them.
    """

    def __init__(
        self,
        header: list[str] | None,
        body: Iterable[Row],
        further_meetings: frozenset[int] = frozenset(),
    ) -> None:
        self.body, self.further_meetings = body, further_meetings
        first = list(islice(body, SAMPLE))
        self.width = max([len(header or ()), *(len(cells) for _, cells in first)])
        del first[max(10, 100 * SAMPLE // (self.width or 1)) :]  # padding must not fill the memory
        self.titled = len(header or ())  # the columns that the header itself has
        self.header = None if header is None else self._pad(header)
        self.sample = [(line, self._pad(cells)) for line, cells in first]

    def _pad(self, cells: list[str]) -> list[str]:
        return cells + [""] * (self.width - len(cells))

    def __iter__(self) -> Iterator[Row]:
        """Every row under the header, with at least `width` cells."""
        return ((line, self._pad(cells)) for line, cells in self.body)

    def column(self, k: int) -> list[str]:
        """The cells of one column in the sample."""
        return [cells[k] for _, cells in self.sample]

    def title(self, k: int) -> str:
        """A column as a message names it after the word "column": its header, or its number."""
        return f'"{self.header[k]}"' if self.header and self.header[k] else str(k + 1)
