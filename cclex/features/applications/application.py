"""What an application of tau must provide, and the lines that its report is made of."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from cclex.engine.adjacency_lists import Adjacency
from cclex.engine.cclexdfs import joined
from cclex.features.applications.everyday_terms import NOT_A_PLAN, Everyday, Terms
from cclex.graph.document import Document
from cclex.scenes.film import Film
from cclex.vertex_names import write_order

Progress: TypeAlias = Callable[[str], None]


class Instance(NamedTuple):
    """A graph to solve a problem on. `layers` are the parts of tau."""

    adjacency: Adjacency
    layers: Sequence[Sequence[int]]
    names: Sequence[str]
    terms: Terms | None = None
    progress: Progress = lambda _: None

    @classmethod
    def of(cls, doc: Document) -> "Instance":
        return cls(doc.adjacency, doc.layers, doc.names, Terms.of_document(doc))

    @property
    def tau(self) -> list[int]:
        return joined(self.layers)

    def listed(self, groups: Iterable[Sequence[int]]) -> Iterator[str]:
        write = self._writer()
        return (f"  {write(group)}" for group in groups if group)

    def _writer(self) -> Callable[[Iterable[int]], str]:
        """A function that lists vertices by name, with commas if any vertex's name has a space."""
        commas = any(" " in name for name in self.names)
        return lambda vertices: write_order((self.names[v] for v in vertices), commas)

    def not_a_plan(self) -> list[str]:
        """The line, if one is needed, that keeps a path from being taken for a plan."""
        subject = self.terms.subject if self.terms else None
        return [NOT_A_PLAN[subject]] if subject in NOT_A_PLAN else []

    def explained(self, everyday: Everyday) -> Iterator[str]:
        """The lines that give an answer in the terms of the user's file."""
        assert self.terms
        write = self._writer()
        yield everyday.answer
        for heading, members in everyday.groups:
            if heading:
                yield f"  {heading}: {write(members)}"
            else:
                for v in members:
                    yield f"  {write_order([self.names[v]])}  {self.terms.detail(v)}".rstrip()


class Result(NamedTuple):
    """A problem's answer: `data` by JSON key, and the `lines` of its report, which may be lazy.

    Only the lines that list vertices are indented.
    """

    data: Mapping[str, Sequence[int] | Sequence[Sequence[int]]]
    lines: Iterable[str]


class Slow(NamedTuple):
    """Describes a problem that takes more than linear time, and so is solved only on request."""

    flag: str  # of `cclex solve`
    help: str
    check_size: Callable[[int], None]  # raises CclexError for too many vertices
    film: Callable[[Document, Progress], Film]  # for a worker to run


@dataclass(frozen=True)
class Application:
    """One choice on the Applications page. With no `solve`, it is only a film."""

    name: str  # in a link, as ?show=name
    title: str
    film: Callable[[Document], Film]
    solve: Callable[[Instance], Result] | None = None
    slow: Slow | None = None
    opens_own_data: bool = False  # whether it is the default for a graph with an everyday meaning
    # The forms to choose among, each with its own name in a link. The first is the default.
    variants: Sequence["Application"] = ()
