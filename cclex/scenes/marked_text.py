"""Marked-up text: `⟦3⟧` is vertex 3 by its short name, such as BR, and `_{i}` is a subscript.

`⟦3+⟧` gives both names, as in "Budget review (BR)". `⟦3=⟧` gives only the full name. It is for the
player, where the reader can look up a short name at any time.

A vertex is written by number, and its name is put in only when the text is painted. So no name is
ever parsed, whatever it holds.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Literal

from cclex.graph.document import Document
from cclex.graph.short_names import ems

_TOKEN = re.compile(r"⟦(\d+)([+=]?)⟧|_\{([^}]*)\}")
_LIST = re.compile(r"⟦\d+⟧(?:(?:, | and | – )⟦\d+⟧)*")
_SPACED = re.compile(r"(?<=⟧) (?=⟦)")
_SHORT = re.compile(r"⟦(\d+)⟧")
SENTENCE_EMS = 112  # two lines of the narration on a laptop


def v(vertex: int) -> str:
    return f"⟦{vertex}⟧"


def sub(letter: str, index: object) -> str:
    return f"{letter}_{{{index}}}"


def more(count: int) -> str:
    """The words "7 more", for what a list leaves out. In a run's tables they become a button."""
    return f"{count:,} more"


def row(vertices: Sequence[int], limit: int | None = None, separator: str = ", ") -> str:
    """`a, b, c`, or `a, b and 7 more` past the limit."""
    if limit is None or len(vertices) <= limit + 1:
        return separator.join(map(v, vertices))
    return f"{separator.join(map(v, vertices[:limit]))} and {more(len(vertices) - limit)}"


def phrase(vertices: Sequence[int], limit: int = 5) -> str:
    """`a, b and c`, or `a, b and 7 more` past the limit."""
    if len(vertices) > limit + 1:
        return row(vertices, limit)
    return f"{row(vertices[:-1])} and {v(vertices[-1])}" if len(vertices) > 1 else row(vertices)


def separated(text: str, doc: Document) -> str:
    """Puts commas between the vertices of an ordering, if their names may contain spaces."""
    return _SPACED.sub(", ", text) if doc.needs_commas else text


def with_names(sentence: str, doc: Document) -> str:
    """Marks each vertex to show its full name at its first mention, as far as there is room.

    In a list of vertices, either all the new vertices get their full names or none does.
    """
    sentence = separated(sentence, doc)
    if not doc.has_short_names:
        return sentence
    room = SENTENCE_EMS - ems(plain(sentence, doc.short_names)) - 0.8 * sentence.count("⟦")
    named: set[int] = set()

    def name(found: re.Match[str]) -> str:
        nonlocal room
        listed = map(int, re.findall(r"\d+", found[0]))
        new = {u for u in listed if u not in named and doc.short_names[u] != doc.names[u]}
        width = sum(ems(doc.names[u]) + 0.5 for u in new)
        in_formula = sentence[: found.start()].endswith(("((", ")("))
        if in_formula or (width > room and (named or len(new) > 1 or width > SENTENCE_EMS)):
            return found[0]
        room -= width
        named.update(new)
        return re.sub(r"\d+", lambda u: f"{u[0]}+" if int(u[0]) in new else u[0], found[0])

    return _LIST.sub(name, sentence)


def in_full(text: str) -> str:
    """Marks every vertex to show its full name in place of its short name."""
    return _SHORT.sub(r"⟦\1=⟧", text)


def full_width(text: str, doc: Document) -> float:
    """The width in ems of the text when it is written `in_full`."""
    pieces = _SHORT.split(text)
    names = sum(_piece_ems(doc.names[int(u)]) for u in pieces[1::2])
    return names + sum(map(_piece_ems, pieces[::2]))


@lru_cache(4096)
def _piece_ems(piece: str) -> float:
    return ems(piece)


def spans(text: str) -> Iterator[tuple[Literal["text", "sub", "vertex", "named"], str]]:
    done = 0
    for match in _TOKEN.finditer(text):
        if match.start() > done:
            yield "text", text[done : match.start()]
        if match[1]:
            yield "named" if match[2] else "vertex", match[1]
        else:
            yield "sub", match[3]
        done = match.end()
    if done < len(text):
        yield "text", text[done:]


def vertices_in(text: str) -> list[int]:
    return [int(piece) for kind, piece in spans(text) if kind in ("vertex", "named")]


def plain(text: str, names: Sequence[str]) -> str:
    """The text without markup: ⟦3⟧ becomes `names[3]`, and P_{4} becomes P4."""
    if _SPACED.search(text) and any(" " in names[u] for u in vertices_in(text)):
        text = _SPACED.sub(", ", text)
    return _TOKEN.sub(lambda match: names[int(match[1])] if match[1] else match[3], text)


def wrapped(
    text: str, short_names: Sequence[str], room: float, names: Sequence[str] = ()
) -> Iterator[str]:
    """Marked-up text in lines of at most `room` ems, unless one word is longer."""
    for paragraph in text.splitlines():
        line: list[str] = []
        used = 0.0
        for word in paragraph.split(" "):
            width = ems(plain(word, short_names)) + 0.32 + 0.2 * word.count("⟦")
            width += sum(ems(names[int(u)]) + 1.2 for u in re.findall(r"⟦(\d+)\+", word))
            if line and used + width > room:
                yield " ".join(line)
                line, used = [], 0
            line.append(word)
            used += width
        yield " ".join(line)
