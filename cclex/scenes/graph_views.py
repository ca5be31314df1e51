"""The views that a film offers of its graph, with the one that suits the graph best first."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import accumulate
from typing import NamedTuple, TypeAlias

from cclex.engine.labels_and_classes import order_classes, partition_classes
from cclex.formats.common.origin_data import Intervals, Permutation, Poset
from cclex.graph import layout, origin_checks
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.scenes import pyvis_networks
from cclex.scenes.highlights import Highlights, Order, Track
from cclex.scenes.pictures import hasse_picture
from cclex.scenes.pictures.graph_drawing import CLOSE_UP_FROM, close_up
from cclex.scenes.pictures.interval_bars import bars
from cclex.scenes.pictures.matrix_picture import matrix
from cclex.scenes.pictures.permutation_diagram import Crossings
from cclex.scenes.pyvis_networks import GraphView
from cclex.scenes.scene import SMALL, TALL, Room, Scene

CLOSE_UP = "close-up"
_NON_EDGES = "A line leads up from a vertex to a successor. Lines are not edges."
_PREREQUISITES = (
    "A line leads up from a prerequisite to an item that needs it. Lines are not edges."
)
_KEY_HEIGHT = 170  # pixels of a tall panel that the key to the short names takes up


class SceneView(NamedTuple):
    """A view of the whole graph that is drawn as a scene, and not by vis-network."""

    title: str
    draw: Callable[[Highlights, Room], Scene]
    has_names: bool  # whether it shows full names itself, and so needs no key to the short names


View: TypeAlias = GraphView | SceneView


class GraphViews(NamedTuple):
    views: Sequence[View] = ()
    order: Order | None = None  # the ordering to show in a step whose highlights give none
    tall: bool = False  # whether the views get a panel of the player's full height
    spoilers: tuple[str, ...] = ()  # the titles of views that show the classes before they form

    def starting_with(self, view: int) -> "GraphViews":
        return self._replace(
            views=[*self.views[view : view + 1], *self.views[:view], *self.views[view + 1 :]]
        )

    def without_spoilers(self) -> "GraphViews":
        views = [view for view in self.views if view.title not in self.spoilers]
        return self._replace(views=views, spoilers=())


def graph_views(
    doc: Document,
    order: Order | None = None,
    classes: Sequence[Sequence[int]] | None = None,
    drawn_first: bool = False,
) -> GraphViews:
    """The views of the graph for a film. Given a run's `classes`, it adds views by layer."""
    order = order or Order.of("σ", Track("start", doc.problem.sigma))
    small = doc.n <= WHOLE_UP_TO
    drawn, cells = (
        pyvis_networks.drawn(doc),
        SceneView("matrix", partial(matrix, doc, order), small),
    )
    roomy = Room(TALL.width, TALL.height - (_KEY_HEIGHT if doc.has_short_names else 0))
    drawn_first = drawn_first or (doc.repair is not None and not doc.repair.complemented)
    views: list[View] = [drawn, cells] if drawn_first or _drawable(doc, roomy) else [cells, drawn]
    if own := _origin_view(doc, order):
        views.insert(drawn_first, own)
    if classes is not None:
        views.append(pyvis_networks.layered(doc, classes))
        if not doc.umbrella and not isinstance(doc.origin, Poset):
            views.append(_poset(doc, doc.problem.sigma, classes, _NON_EDGES))
    if doc.n > CLOSE_UP_FROM:
        views.append(SceneView(CLOSE_UP, partial(close_up, doc), False))
    whole = doc.repair.original if drawn.ghosts.names and doc.repair else doc
    fits = _drawable(whole, SMALL) if views[0] is drawn else doc.n <= 12
    return GraphViews(views, order, doc.has_short_names or not fits, ("by layer", "poset"))


def classes_of(doc: Document) -> list[list[int]]:
    problem = doc.problem
    return order_classes(partition_classes(problem.adjacency, problem.sigma), problem.ties)


def in_tau(doc: Document) -> Order:
    """The ordering tau, with the bounds of its classes."""
    tau = Track("result", [u for layer in doc.layers for u in layer])
    return Order.of("τ", tau, list(accumulate(map(len, doc.layers), initial=0)))


def _drawable(doc: Document, room: Room) -> bool:
    """Whether each vertex has room for its chip, and the edges are few enough to follow."""
    if doc.n > CLOSE_UP_FROM or len(doc.edges) > max(36, 2.2 * doc.n):
        return False
    box = layout.Box(0, 0, room.width - doc.cell, room.height - 36)
    return layout.clear(layout.stretched(doc.drawing, box, True), 0.62 * doc.cell, 20)


def _origin_view(doc: Document, order: Order) -> View | None:
    """The view of the intervals, permutation or poset that the graph was made from, if any."""
    match origin := doc.origin:
        case Intervals():
            return SceneView("intervals", partial(bars, doc, origin, order), doc.n <= WHOLE_UP_TO)
        case Permutation():
            return SceneView("permutation", Crossings(doc, origin), doc.n <= WHOLE_UP_TO)
        case Poset():
            layers = order_classes(partition_classes(doc.adjacency, origin.order), origin.order)
            numbered = not doc.umbrella and origin_checks.runs_along(
                origin, doc.adjacency, doc.problem.sigma
            )
            return _poset(doc, origin.order, layers, _PREREQUISITES, numbered)
    return None


def _poset(
    doc: Document,
    order: Sequence[int],
    layers: Sequence[Sequence[int]],
    caption: str,
    numbered: bool = True,
) -> View:
    if doc.n > hasse_picture.MOST:
        return pyvis_networks.poset(doc, order, layers, caption, numbered)
    return SceneView(
        "poset", hasse_picture.Hasse(doc, order, layers, caption, numbered), doc.n <= WHOLE_UP_TO
    )
