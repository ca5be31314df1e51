"""The files that `cclex test` leaves in the current folder, and finds there on its next run.

A file is replaced or removed only if it is just as this command wrote it. To tell that, the saved
graph holds a checksum of itself and of each file that was saved beside it.
"""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

import networkx as nx

from cclex.cli.output import write_file
from cclex.formats import MAX_BYTES, write_graph
from cclex.judge.small_cases import Case

_TITLE = "Counterexample"
_NAME = re.compile(r"counterexample(-[0-9]+)?\.(json|jsonl|txt)")


class Saved(NamedTuple):
    """A counterexample file. `case` is its graph, or None if it holds no counterexample."""

    path: Path
    case: Case | None
    is_untouched: bool = False
    companions: Mapping[str, str] = {}  # the checksum of each file saved beside it, by name


def find_saved() -> list[Saved]:
    paths = (path for path in Path().glob("counterexample*.json") if _NAME.fullmatch(path.name))
    return [_read(path) for path in sorted(paths, key=lambda path: (len(path.name), path.name))]


def save(case: Case, about: Mapping[str, object], beside: Mapping[str, bytes]) -> dict[str, Path]:
    """Saves the graph with the attributes `about`, and a file for each suffix in `beside`.

    Returns the path of each file by its suffix, with ".json" for the graph.
    """
    older = next((saved for saved in find_saved() if saved.is_untouched), None)
    ours = [
        Path(name)
        for name, checksum in (older.companions.items() if older else ())
        if _NAME.fullmatch(name) and _checksum(_bytes_of(Path(name))) == checksum
    ]
    paths = {".json": older.path if older else next(filter(_is_free, _names(".json")))}
    for suffix, data in beside.items():
        paths[suffix] = next(path for path in _names(suffix) if path in ours or _is_free(path))
        write_file(paths[suffix], data)
    graph: nx.Graph[int] = nx.empty_graph(case.n)
    graph.graph.update(about, name=_TITLE)
    document = json.loads(write_graph(graph))
    # A bug may show only when the edges come in this order, which networkx would not keep.
    document["edges"] = [{"source": u, "target": v} for u, v in case.edges]
    if about.get("diagnosis"):
        document["graph"]["diagnosis"] = about["diagnosis"]
    document["graph"]["files"] = {paths[s].name: _checksum(data) for s, data in beside.items()}
    document["graph"]["checksum"] = _checksum(json.dumps(document).encode())
    write_file(paths[".json"], json.dumps(document) + "\n")
    for stale in set(ours).difference(paths.values()):
        stale.unlink()
    return paths


def _names(suffix: str) -> Iterator[Path]:
    yield Path(f"counterexample{suffix}")
    yield from (Path(f"counterexample-{k}{suffix}") for k in count(2))


def _is_free(path: Path) -> bool:
    return not path.exists() and not path.is_symlink()


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]


def _bytes_of(path: Path) -> bytes:
    """The file's bytes, or b"" if it is not an ordinary readable file or is too large."""
    try:
        return path.read_bytes() if path.is_file() and path.stat().st_size <= MAX_BYTES else b""
    except OSError:
        return b""


def _read(path: Path) -> Saved:
    try:
        document = json.loads(_bytes_of(path))
        case, about = _case_of(document), document["graph"]
        if about.pop("checksum", None) != _checksum(json.dumps(document).encode()):
            return Saved(path, case)  # the file was edited, so it is the user's now
        return Saved(path, case, True, dict(about["files"]))
    except (ValueError, LookupError, TypeError, RecursionError):
        return Saved(path, None)


def _case_of(document: Any) -> Case:
    """The graph in a counterexample's JSON. Other JSON raises an error that `_read` catches."""
    about, ids = document["graph"], [node["id"] for node in document["nodes"]]
    edges = tuple((edge["source"], edge["target"]) for edge in document["edges"])
    n = len(ids)
    is_whole = (
        (about["format"], about["version"], about["name"]) == ("cclex-graph", 1, _TITLE)
        and n > 0
        and ids == list(range(n))
        and all(type(v) is int and 0 <= v < n for edge in edges for v in edge)
        and len({frozenset(edge) for edge in edges if edge[0] != edge[1]}) == len(edges)
    )
    if not is_whole:
        raise ValueError("not a counterexample")
    return Case(n, edges)
