"""The hand-in: a student's name and answers, with the graph that they belong to.

The player writes it, by adding the name and the answers to `heading`. See docs/homework.md.
"""

import json
from collections.abc import Mapping
from typing import NamedTuple

from cclex.errors import FormatError
from cclex.formats.common.message_text import quoted
from cclex.graph.document import Document

FORMAT = "cclex-hand-in"
VERSION = 1
MAX_BYTES = 100_000  # a real hand-in has about 2,000 bytes
_LONGEST_NAME = 200


class HandIn(NamedTuple):
    name: str
    doc: Document
    answers: Mapping[str, object]  # the tries at each question, as unchecked JSON


def heading(doc: Document) -> dict[str, object]:
    names = doc.names
    graph = {
        "vertices": names,
        "edges": [[names[u], names[w]] for u, w in doc.edges],
        "sigma": [names[u] for u in doc.problem.sigma],
        "ties": [names[u] for u in doc.problem.ties],
    }
    return {"format": FORMAT, "version": VERSION, "exercise": doc.title, "graph": graph}


def read_hand_in(data: bytes) -> HandIn:
    """Keys that the format does not have, such as a score, are ignored."""
    content = _content(data)
    version = content.get("version")
    if type(version) is not int or version < 1:
        raise damaged("its version is not a whole number from 1")
    if version > VERSION:
        raise FormatError(
            f"It is a hand-in of version {quoted(version)}, and this cclex reads only version "
            f"{VERSION}. Upgrade cclex to mark it."
        )
    name, title = _text(content, "name"), _text(content, "exercise")
    if not isinstance(answers := content.get("answers"), dict):
        raise damaged("it has no answers")
    return HandIn(name, _document(title, content.get("graph")), answers)


def damaged(cause: str) -> FormatError:
    return FormatError(f"The hand-in is damaged: {cause}.")


def _content(data: bytes) -> dict[str, object]:
    if len(data) > MAX_BYTES:
        raise FormatError(f"It is not a hand-in: it is larger than {MAX_BYTES:,} bytes.")
    if not data.removeprefix(b"\xef\xbb\xbf").strip():
        raise FormatError("It is empty. Ask the student to download the hand-in again.")
    try:
        content = json.loads(data, object_pairs_hook=_without_repeats)
    except FormatError:
        raise
    except (ValueError, RecursionError):
        if FORMAT.encode() in data:
            raise damaged("its JSON is cut off or malformed") from None
        raise FormatError("It is not a hand-in: it is not JSON.") from None
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise FormatError(f'It is not a hand-in: its "format" is not "{FORMAT}".')
    return content


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    content: dict[str, object] = {}
    for key, value in pairs:
        if key in content:
            raise FormatError(f"It is not a valid hand-in: the key {quoted(key)} occurs twice.")
        content[key] = value
    return content


def _text(content: Mapping[str, object], key: str) -> str:
    text = content.get(key)
    if not isinstance(text, str) or not 0 < len(text.strip()) <= _LONGEST_NAME:
        raise damaged(f'its "{key}" is not a text of 1 to {_LONGEST_NAME} characters')
    return text.strip()


def _document(title: str, graph: object) -> Document:
    if not isinstance(graph, dict):
        raise damaged("it has no graph")
    names = graph.get("vertices")
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise damaged("its vertices are not a list of names")
    index = {name: u for u, name in enumerate(names)}
    if len(index) < len(names):
        raise damaged("two of its vertices have the same name")

    def vertices(listed: object, size: int, fault: str) -> tuple[int, ...]:
        if isinstance(listed, list) and all(isinstance(u, str) and u in index for u in listed):
            found = tuple(index[u] for u in listed)
            if len(found) == len(set(found)) == size:
                return found
        raise damaged(fault)

    if not isinstance(listed := graph.get("edges"), list):
        raise damaged("its edges are not a list")
    pairs = (vertices(edge, 2, "an edge does not join two of its vertices") for edge in listed)
    edges = tuple(sorted({(min(pair), max(pair)) for pair in pairs}))
    sigma, ties = (
        vertices(graph.get(key), len(names), f'its "{key}" does not list each vertex once')
        for key in ("sigma", "ties")
    )
    doc = Document(title, tuple(names), edges)
    return doc.with_orders(sigma, None if ties == sigma[::-1] else ties)
