"""How vertices are written for people, and how typed orderings are read back."""

import ast
import csv
import io
import json
import re
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence

from cclex.errors import OrderError

_LISTED = 12

# What cclex prints in front of an ordering, such as `τ so far:`, `σ =` or `"tau":`.
_LABEL = re.compile(
    r"(?:A cocomparability graph\. )?"
    r'(?:[στπ][₀-₉0-9]*(?: so far)?|P[₀-₉0-9]+|"?(?:sigma|tau|pi|ties|layers)"?|Class|Expected|Got'
    r"|Your program printed|Forbidden subgraph)\s*[:=]\s*"
)
_NOTES = re.compile(r"\n# [A-Z].*", re.DOTALL)  # the sentences under τ in its download
# Brackets around the whole list, or a bar or dash that stands alone.
_IS_NOTATION = re.compile(r"^[(\[{].*[)\]}][.,]?$|\s[|–→]\s", re.DOTALL)
_PUNCTUATION = re.compile(r"[\s,;|()\[\]{}]|(?:[–→/]|and)(?=\s)|\.$")
_END_OF_NAME = re.compile(r"[\s,;|()\[\]{}]|\.?$")
_QUOTED = re.compile(r""" "(?:[^"\\]|\\.|"")*" | '(?:[^'\\\n]|\\[\\'nrtxuU])*' """, re.VERBOSE)
# A name that the graph lacks. It may hold brackets, as f(x) does, and between commas also spaces.
_WORD = re.compile(r"(?:[^\s,;|()\[\]{}]|(?<=\w)\([^()]*\))+")
_WORDS = re.compile(rf"{_WORD.pattern}(?: +(?![–→/]\s){_WORD.pattern})*")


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


def read_names(text: str, known: Iterable[str] = ()) -> list[str]:
    """The names in a list that was typed, or pasted from anything that cclex prints.

    That includes `['e', 'c']`, `τ: h k | j`, `((d, f)(e))` and `a – b`. A name in `known` wins over
    such notation. If no reading has only known names, the one with the fewest others is returned.
    """
    text, known = text.strip(), set(known)
    if (notes := _NOTES.search(text)) and not any(name.startswith("#") for name in known):
        text = text[: notes.start()].strip()
    label = _LABEL.match(text)
    unlabelled = text[label.end() :] if label else text
    if not known:
        is_notation = _IS_NOTATION.search(unlabelled) and not re.fullmatch(r'".*"', unlabelled)
        return list(_in_notation(unlabelled, known)) if is_notation else split_names(unlabelled)
    readings = []
    for part in dict.fromkeys((text, unlabelled)):
        for read in (split_names, _all_quoted, _in_notation, _json_tuples):
            names = list(read(part, known))
            if names and known.issuperset(names):
                return names
            readings += [names] if names else []
    return min(readings, key=lambda names: sum(name not in known for name in names), default=[])


def _all_quoted(text: str, known: set[str]) -> list[str]:
    """The names in a list such as `['e', 'c']`, or none if some name in it is not quoted."""
    if _QUOTED.sub("", text).strip("[](), \t\r\n"):
        return []
    return [_unquoted(quoted, known) for quoted in _QUOTED.findall(text)]


def _in_notation(text: str, known: set[str]) -> Iterator[str]:
    """The names among brackets, bars, dashes and quotes. The longest known name is taken first."""
    lengths = sorted({len(name) for name in known} - {0}, reverse=True)
    word = _WORDS if "," in text else _WORD
    at = 0
    while at < len(text):
        pieces = (text[at : at + n] for n in lengths if _END_OF_NAME.match(text, at + n))
        if name := next((piece for piece in pieces if piece in known), None):
            yield name
            at += len(name)
        elif found := _PUNCTUATION.match(text, at):
            at = found.end()
        elif found := _QUOTED.match(text, at):
            yield _unquoted(found[0], known)
            at = found.end()
        else:
            found = word.match(text, at)
            assert found  # any character that is not punctuation starts a word
            yield found[0]
            at = found.end()


def _unquoted(quoted: str, known: set[str]) -> str:
    """A name as `write_order`, JSON or Python quotes it."""
    inside = quoted[1:-1].replace('""', '"')
    try:
        name = str(json.loads(quoted) if quoted[0] == '"' else ast.literal_eval(quoted))
    except (ValueError, SyntaxError):
        return inside
    return inside if inside in known and name not in known else name


def _json_tuples(text: str, known: set[str]) -> list[str]:
    """The names in a JSON list of vertices such as (0, 1), which JSON writes as [0, 1]."""

    def vertex(item: object) -> object:
        return tuple(map(vertex, item)) if isinstance(item, list) else item

    try:
        items = json.loads(text)
        names = [str(vertex(item)) for item in items] if isinstance(items, list) else []
    except (ValueError, RecursionError):
        return []
    return names if known.issuperset(names) else []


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
    """A typed or pasted ordering of all of `names`, as indices into them."""
    index: dict[Hashable, int] = {name: i for i, name in enumerate(names)}
    return positions_of(read_names(text, names), index, what)
