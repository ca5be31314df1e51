"""What a property of a run must provide, and the small run that it looks at."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from string import ascii_lowercase
from typing import NamedTuple

from cclex.caching import cached_property
from cclex.engine.adjacency_lists import Adjacency
from cclex.engine.cclexdfs import cclexdfs
from cclex.engine.events import Event

NAMES = ascii_lowercase


class SmallRun:
    """The run with LexDFS⁺ ties on a graph whose σ is 0, 1, 2, …, and whose names are `NAMES`."""

    def __init__(self, adjacency: Adjacency) -> None:
        self.adjacency, self.sigma = adjacency, range(len(adjacency))

    @cached_property
    def layers(self) -> list[list[int]]:
        return cclexdfs(self.adjacency, self.sigma)

    @cached_property
    def events(self) -> list[Event]:
        events: list[Event] = []
        cclexdfs(self.adjacency, self.sigma, None, events.append)
        return events


class Sighting(NamedTuple):
    """Where a property shows. The sentence stays on the screen, so it must hold at every step."""

    tick: int
    sentence: str


@dataclass(frozen=True)
class Property:
    name: str
    title: str
    look: Callable[[SmallRun], Sighting | None]
    application: str = ""  # the application whose film shows it, if the walkthrough does not
    tries: int = 1_000  # random graphs, before an earlier example is shown again


def written(vertices: Iterable[int]) -> str:
    return f"({', '.join(NAMES[v] for v in vertices)})"
