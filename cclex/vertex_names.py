"""How vertices are written for people, and how typed orderings are read back."""

import csv
import io
import re
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence

from cclex.errors import OrderError

_LISTED = 12


def display_names(vertices: Iterable[Hashable]) -> list[str]:
    """A distinct name for each vertex. If 1 and "1" are both vertices, the later is `1 (2)`."""
    plain = [str(vertex) for vertex in vertices]
    taken = set(plain)
    if len(taken) == len(plain):
        return plain
    seen: Counter[str] = Counter()
    names = []
    for name in plain:
        seen[name] += 1
        unique = name
        if seen[name] > 1:
            while (unique := f"{name} ({seen[name]})") in taken:
                seen[name] += 1
            taken.add(unique)
        names.append(unique)
    return names


def count(number: int, one: str, many: str | None = None) -> str:
    return f"{number:,} {one if number == 1 else many or one + 's'}"


def vertex_count(number: int) -> str:
    return count(number, "vertex", "vertices")


def listing(items: Sequence[object]) -> str:
    """The items with commas between them, cut short for a message."""
    text = ", ".join(map(str, items[:_LISTED]))
    return text if len(items) <= _LISTED else f"{text} and {len(items) - _LISTED:,} more"


def write_order(names: Iterable[str], commas: bool = False) -> str:
    """The names on one line, quoted where `read_order` needs it."""
    names = list(names)
    together = "".join(names)
    separator = ", " if commas or re.search(r"\s", together) else " "
    if separator == " " and all(names) and not re.search(r'[,;"]', together):
        return separator.join(names)
    return separator.join(
        '"' + name.replace('"', '""') + '"' if re.search(r'[,;"\r\n]|^\s|\s$|^$', name) else name
        for name in names
    )


def split_names(text: str, known: Iterable[str] = ()) -> list[str]:
    """The names in a typed list. A name in double quotes, or alone and in `known`, stays whole.

    Names are separated by line ends, and by commas, or else semicolons, or else tabs, or else
    spaces.
    """
    text = text.strip()
    known = set(known)
    if text in known:
        return [text]
    bare = re.sub(r'"[^"]*"', "", text)
    delimiter = next((mark for mark in ",;\t" if mark in bare), " ")
    if delimiter == " " and known.issuperset(lines := text.splitlines()):
        return lines
    try:
        rows = list(
            csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
        )
    except csv.Error as error:
        raise OrderError(f"The ordering cannot be read: {error}.") from None
    cells = (cell if cell in known else cell.strip() for row in rows for cell in row)
    return [cell for cell in cells if cell or cell in known]


def positions_of(order: Iterable[Hashable], index: "dict[Hashable, int]", what: str) -> list[int]:
    """The number that `index` gives to each vertex of `order`.

    Raises `OrderError` unless `order` holds each vertex exactly once. The message starts with
    `what`, such as "The tie order".
    """
    order = list(order)
    try:
        numbers = [index[vertex] for vertex in order]
        if len(numbers) == len(index) == len(set(numbers)):
            return numbers
    except KeyError:
        pass
    except TypeError:
        raise OrderError(f"{what} holds a value that cannot be a vertex.") from None
    counts = Counter(order)
    faults = {
        "names vertices that are not in the graph": [v for v in counts if v not in index],
        "repeats": [v for v, count in counts.items() if count > 1 and v in index],
        "misses": [v for v in index if v not in counts],
    }
    causes = "; it ".join(f"{verb}: {listing(found)}" for verb, found in faults.items() if found)
    raise OrderError(f"{what} {causes}.", [v for found in faults.values() for v in found])


def read_order(text: str, names: Sequence[str], what: str) -> list[int]:
    """A typed ordering of all of `names`, as indices into them."""
    index: dict[Hashable, int] = {name: i for i, name in enumerate(names)}
    return positions_of(split_names(text, names), index, what)
