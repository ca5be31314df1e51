"""The events that CCLexDFS reports. Each says only what changed, so a run's size is O(n + m).

`kind` is the event's name in a saved trace. `line` is (algorithm, line) in the paper's numbering.
Classes count from 1, as the paper's P_i do.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, ClassVar, NamedTuple, TypeAlias

Line: TypeAlias = tuple[int, int]

# The annotations tell the trace format and the debugger which fields hold vertices.
Vertex: TypeAlias = Annotated[int, "vertex"]
Vertices: TypeAlias = Annotated[tuple[int, ...], "vertices"]


@dataclass(frozen=True, slots=True)
class OrderTaken:
    """The run starts from the ordering `sigma`."""

    kind: ClassVar[str] = "order"
    line: ClassVar[Line] = (2, 1)
    sigma: Vertices


@dataclass(frozen=True, slots=True)
class Labelled:
    """`vertex` has `label` non-neighbours to its right in sigma."""

    kind: ClassVar[str] = "label"
    line: ClassVar[Line] = (2, 4)
    vertex: Vertex
    label: int


@dataclass(frozen=True, slots=True)
class BinsFilled:
    """Every vertex is unvisited, and in the bucket of its label."""

    kind: ClassVar[str] = "bins"
    line: ClassVar[Line] = (2, 7)


@dataclass(frozen=True, slots=True)
class ClassFormed:
    """The lowest bucket in use, `label`, is emptied into class number `layer`."""

    kind: ClassVar[str] = "class"
    line: ClassVar[Line] = (2, 10)
    layer: int
    label: int
    vertices: Vertices


@dataclass(frozen=True, slots=True)
class BinMoved:
    """`vertex` moves up to bucket `label`, as its neighbour `by` has been visited."""

    kind: ClassVar[str] = "bin_move"
    line: ClassVar[Line] = (2, 14)
    vertex: Vertex
    by: Vertex
    label: int


@dataclass(frozen=True, slots=True)
class ClassesOrdered:
    """The classes and the adjacency lists are put in the order `pi`. All stacks are empty."""

    kind: ClassVar[str] = "pi"
    line: ClassVar[Line] = (5, 3)
    pi: Vertices


@dataclass(frozen=True, slots=True)
class RefineStarted:
    """Class `layer` starts as a single sub-class."""

    kind: ClassVar[str] = "refine"
    line: ClassVar[Line] = (3, 1)
    layer: int
    vertices: Vertices


@dataclass(frozen=True, slots=True)
class Popped:
    """`pivot` leaves the stack of class `layer`."""

    kind: ClassVar[str] = "pop"
    line: ClassVar[Line] = (3, 4)
    layer: int
    pivot: Vertex


@dataclass(frozen=True, slots=True)
class Pulled:
    """`vertex`, a neighbour of `pivot`, moves forward in its sub-class.

    It goes just after the sub-class's pointer c, or to the front if c is null. Then c points to
    `vertex`.
    """

    kind: ClassVar[str] = "pull"
    line: ClassVar[Line] = (3, 5)
    pivot: Vertex
    vertex: Vertex


@dataclass(frozen=True, slots=True)
class Split:
    """A sub-class is cut in two after its pointer c. `vertices` is the front part."""

    kind: ClassVar[str] = "split"
    line: ClassVar[Line] = (3, 10)
    pivot: Vertex
    vertices: Vertices


@dataclass(frozen=True, slots=True)
class KeptWhole:
    """The sub-class `vertices` is not split, as the pivot is adjacent to all of it."""

    kind: ClassVar[str] = "no_split"
    line: ClassVar[Line] = (3, 7)
    pivot: Vertex
    vertices: Vertices


@dataclass(frozen=True, slots=True)
class Refined:
    """Class `layer` has its final order, which is the next part of tau."""

    kind: ClassVar[str] = "refined"
    line: ClassVar[Line] = (3, 20)
    layer: int
    vertices: Vertices


@dataclass(frozen=True, slots=True)
class Pushed:
    """`pivot` goes on the stack of class `layer`, with its `neighbours` in that class."""

    kind: ClassVar[str] = "push"
    line: ClassVar[Line] = (4, 3)
    layer: int
    pivot: Vertex
    neighbours: Vertices


@dataclass(frozen=True, slots=True)
class Finished:
    """The run ends with the ordering `tau`."""

    kind: ClassVar[str] = "done"
    line: ClassVar[Line] = (5, 9)
    tau: Vertices


class ListNode(NamedTuple):
    vertex: int
    prev: int | None
    next: int | None


class SubClassPointers(NamedTuple):
    """The paper's pointers f, c and l: a sub-class's first, last moved and last vertex."""

    first: int | None
    current: int | None
    last: int | None


@dataclass(frozen=True, slots=True)
class ListLogged:
    """Another program's linked list, as it stands. The engine never reports this."""

    kind: ClassVar[str] = "list"
    line: ClassVar[Line] = (0, 0)  # it is no line of the pseudocode
    layer: int  # 0 if the list may hold several classes
    nodes: tuple[ListNode, ...]
    sub_classes: tuple[SubClassPointers, ...]


Event: TypeAlias = (
    OrderTaken
    | Labelled
    | BinsFilled
    | ClassFormed
    | BinMoved
    | ClassesOrdered
    | RefineStarted
    | Popped
    | Pulled
    | Split
    | KeptWhole
    | Refined
    | Pushed
    | Finished
    | ListLogged
)
Observer: TypeAlias = Callable[[Event], object] | None
