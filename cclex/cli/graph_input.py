"""The graph that a command is given."""

import os
import shlex
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cclex.caching import cached_property
from cclex.cli.output import printable
from cclex.engine.first_ordering import Arrangement
from cclex.errors import NotCocomparabilityError
from cclex.formats import MAX_BYTES, Doubt, Reading, ReadOptions, read_bytes
from cclex.formats.common.origin_data import Origin, of_graph
from cclex.formats.reading import load
from cclex.graph.origin_checks import agrees
from cclex.graph.own_files import read_hand_in
from cclex.graph.reading_flags import flags_for
from cclex.run.indexed_graph import Indexed
from cclex.vertex_names import display_names, read_order, write_order

if TYPE_CHECKING:
    from cclex.graph.document import Document

_READING_FLAGS = [field.name for field in fields(ReadOptions)]
_TRY_POSET = (
    "If the file says what must come before what, as prerequisites do, pass --kind poset. Two "
    "items are then adjacent if they can be done in either order, which always gives a "
    "cocomparability graph."
)


def read_options(args: Namespace) -> ReadOptions:
    return ReadOptions(**{name: getattr(args, name) for name in _READING_FLAGS})


class Input:
    """The graph in FILE, with the orderings from the flags or else from the file.

    `reading` is given for a graph that has been read from FILE already.
    """

    def __init__(
        self, args: Namespace, drawn: bool = False, reading: Reading | None = None
    ) -> None:
        self.args, self.options = args, read_options(args)
        piped = args.file == "-"
        self.name, self.data = "" if piped else os.path.basename(args.file), b""
        if reading is None:
            data = sys.stdin.buffer.read(MAX_BYTES + 1) if piped else load(Path(args.file))
            self.data = data if drawn else b""
            reading = read_hand_in(data) or read_bytes(data, self.name, self.options)
        self.reading = reading
        simple = self.reading.simple
        self.graph = Indexed.of_lists(simple.names, simple.adjacency())
        self.saved: dict[str, Any] = dict(simple.about)

    @cached_property
    def names(self) -> list[str]:
        return display_names(self.graph.vertices)

    def typed(self, flag: str) -> list[int] | None:
        """The ordering given with --`flag`, as vertex numbers, or None if the flag is absent.

        A name may be typed as it is, or with the escapes that it is printed with.
        """
        if (text := getattr(self.args, flag, None)) is None:
            return None
        names = self.names
        if "\\u" in text and len(set(printed := list(map(printable, names)))) == len(names):
            names = printed
        return read_order(text, names, f"--{flag}")

    def sigma(self) -> list[int]:
        typed = self.typed("sigma")
        saved = self.saved.get("sigma")
        with self._advising():
            return self.graph.sigma(saved if typed is None else self.graph.named(typed))

    def arranged(self) -> Arrangement:
        """The graph with its sigma. If sigma is computed, the graph may be renumbered for speed."""
        if getattr(self.args, "sigma", None) is None and self.saved.get("sigma") is None:
            with self._advising():
                return self.graph.arranged()
        return Arrangement(self.graph.adjacency, range(len(self.graph.vertices)), self.sigma())

    @property
    def advice(self) -> str:
        """What to try if this is not a cocomparability graph. It may be empty."""
        as_poset = any(offer.options.kind == "poset" for offer in self.reading.offers)
        return _TRY_POSET if as_poset else ""

    @contextmanager
    def _advising(self) -> Iterator[None]:
        try:
            yield
        except NotCocomparabilityError as error:
            message = f"{error} {self.advice}".strip()
            raise NotCocomparabilityError(message, error.vertices) from None

    def ties(self) -> list[int] | None:
        """The tie order from --ties or else the file, or None for LexDFS+.

        A file's ties belong to the file's sigma, so they are ignored if --sigma is given.
        """
        if (typed := self.typed("ties")) is not None or getattr(self.args, "sigma", None):
            return typed
        return self.graph.ties(self.saved.get("ties"))

    def origin(self) -> Origin | None:
        found = of_graph(self.saved, {vertex: v for v, vertex in enumerate(self.graph.vertices)})
        return found if found and agrees(found, self.graph.adjacency) else None

    def document(self) -> "Document":
        from cclex.graph.document import Document

        return Document.from_graph(self.reading.graph, self.name or "Graph")

    def line(self, vertices: Iterable[int]) -> str:
        return write_order(self.names[v] for v in vertices)

    def _flags(self, doubt: Doubt) -> list[str]:
        return flags_for(doubt.options, self.options)

    def doubts(self) -> list[dict[str, object]]:
        """The doubts about the file, for --json. Each has the flags for its other reading."""
        return [
            {"code": doubt.code, "text": doubt.text, "flags": self._flags(doubt)}
            for doubt in self.reading.doubts
        ]

    def report(self) -> None:
        """Prints to stderr how the file was read, with the doubts last."""
        reading = self.reading
        print(f"note: {' '.join(reading.notes)}", file=sys.stderr)
        if reading.count > 1 and self.options.index is None:
            choice = f"Pass --index 0 to {reading.count - 1} to choose another graph."
            if "all" in self.args:
                choice += " Pass --all for every graph."
            print(f"note: {choice}", file=sys.stderr)
        for label, doubts in (("note", reading.offers), ("doubt", reading.doubts)):
            for doubt in doubts:
                way = f" For the other reading, pass {shlex.join(self._flags(doubt))}."
                print(f"{label}: {doubt.text}{way if doubt.offer else ''}", file=sys.stderr)
