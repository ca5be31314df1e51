"""Checks a logged linked list: whether its links and its pointers f, c and l fit together."""

from collections.abc import Collection, Iterator, Sequence
from typing import Literal, NamedTuple, TypeAlias

from cclex.engine.events import ListLogged, SubClassPointers

Side: TypeAlias = Literal["next", "prev"]


class ListFault(NamedTuple):
    kind: Literal["cycle", "unmirrored", "outside", "unreachable"]
    cause: str
    vertices: tuple[int, ...]
    links: tuple[tuple[int, Side], ...] = ()  # the faulty links: a vertex, and next or prev
    pointers: tuple[tuple[int, str], ...] = ()  # the index of a sub-class, and f, c or l


class ListCheck:
    """Finds the `faults` of one logged linked list.

    `walks[k]` is sub-class k: the vertices that `next` leads through from its f to its l.
    """

    def __init__(self, event: ListLogged, layer: Sequence[int], names: Sequence[str]) -> None:
        self.event, self.layer, self.names = event, layer, names
        self.links: dict[Side, dict[int, int | None]] = {
            "next": {node.vertex: node.next for node in event.nodes},
            "prev": {node.vertex: node.prev for node in event.nodes},
        }
        self._firsts = {part.first for part in event.sub_classes}
        self._owner: dict[int, int] = {}
        self.walks = [self._walk(k, part) for k, part in enumerate(event.sub_classes)]
        self.unreached = [u for u in self._expected() if u not in self._owner]
        self.faults = [
            *self._cycles("next"),
            *self._unmirrored("next", "prev"),
            *self._unmirrored("prev", "next"),
            *self._cycles("prev"),
            *(fault for k in range(len(self.walks)) for fault in self._pointers(k)),
            *self._lost(),
        ]

    def _walk(self, k: int, part: SubClassPointers) -> list[int]:
        walk: list[int] = []
        u = part.first
        while u is not None and u not in self._owner and not (walk and u in self._firsts):
            walk.append(u)
            self._owner[u] = k
            u = None if u == part.last else self.links["next"].get(u)
        return walk

    def _expected(self) -> Collection[int]:
        """The vertices that the list must hold: those of its class, or of each class in it."""
        if self.event.layer:
            classes = {self.event.layer}
        else:
            classes = {self.layer[u] for u in (*self.links["next"], *self._owner)}
        return [u for u, i in enumerate(self.layer) if i in classes]

    def _name(self, u: int | None) -> str:
        return "null" if u is None else self.names[u]

    def _cycles(self, side: Side) -> Iterator[ListFault]:
        link = self.links[side]
        reached_from: dict[int, int] = {}
        for start in (*self._owner, *link):
            path: list[int] = []
            u: int | None = start
            while u is not None and u not in reached_from:
                reached_from[u] = start
                path.append(u)
                u = link.get(u)
            if u is not None and u in path:
                cycle = path[path.index(u) :]
                last = self.names[cycle[-1]]
                target = "itself" if len(cycle) == 1 else self.names[u]
                cause = (
                    f"The {side} links form a cycle: the {side} of {last} leads back to {target}, "
                    "so a walk along the list never ends."
                )
                yield ListFault("cycle", cause, tuple(cycle), ((cycle[-1], side),))

    def _unmirrored(self, side: Side, back: Side) -> Iterator[ListFault]:
        for u, w in self.links[side].items():
            if w is not None and self.links[back].get(w, u) != u:
                cause = (
                    f"A link is not mirrored: the {side} of {self.names[u]} is {self.names[w]}, "
                    f"but the {back} of {self.names[w]} is {self._name(self.links[back][w])}."
                )
                yield ListFault("unmirrored", cause, (u, w), ((u, side), (w, back)))

    def _pointers(self, k: int) -> Iterator[ListFault]:
        part, walk = self.event.sub_classes[k], self.walks[k]
        for letter, u in (("f", part.first), ("l", part.last), ("c", part.current)):
            if reason := self._why_outside(k, letter, u):
                cause = f"The pointer {letter} of sub-class {k + 1} is {self._name(u)}, {reason}."
                at = walk[-1:] if u is None else [u]
                yield ListFault("outside", cause, tuple(at), pointers=((k, letter),))

    def _why_outside(self, k: int, letter: str, u: int | None) -> str:
        part, walk = self.event.sub_classes[k], self.walks[k]
        if u is None:
            other = {"f": part.last, "l": part.first}.get(letter)
            return "" if other is None else "although the sub-class is not empty"
        if self._owner.get(u, k) != k:
            return f"which is outside it, in sub-class {self._owner[u] + 1}"
        if u not in self._owner:
            if not walk:
                return "but the sub-class has no first vertex of its own"
            return (
                f"which is outside it: from f, the next links lead from {self.names[walk[0]]} "
                f"only as far as {self.names[walk[-1]]} within the sub-class"
            )
        i = self.event.layer or self.layer[walk[0]]
        if self.layer[u] != i:
            return f"which is outside it: it belongs to class {self.layer[u]}, not to class {i}"
        return ""

    def _lost(self) -> Iterator[ListFault]:
        """A fault for each vertex that is in no sub-class.

        If such a vertex is linked to the end of a sub-class, a stale f or l is reported first.
        """
        lost = set(self.unreached)
        for k, (first, _, last) in enumerate(self.event.sub_classes):
            ends: tuple[tuple[str, int | None, Side], ...] = (
                ("f", first, "prev"),
                ("l", last, "next"),
            )
            for letter, end, side in ends:
                u = None if end is None else self.links[side].get(end)
                if u is not None and u in lost:
                    cause = (
                        f"{self.names[u]} cannot be reached within any sub-class. It is the {side} "
                        f"of {self._name(end)}, but the pointer {letter} of sub-class {k + 1} "
                        f"stops at {self._name(end)}."
                    )
                    yield ListFault("unreachable", cause, (u,), pointers=((k, letter),))
        for u in self.unreached:
            cause = (
                f"{self.names[u]} cannot be reached. It belongs to class {self.layer[u]}, but the "
                "next links from f to l do not lead through it in any sub-class."
            )
            yield ListFault("unreachable", cause, (u,))
