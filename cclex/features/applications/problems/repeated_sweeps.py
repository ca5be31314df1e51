"""LexDFS+ or LexBFS+ on its own output, again and again, until an ordering repeats."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from cclex.engine.adjacency_lists import inverse
from cclex.engine.linear_applications import sweeps
from cclex.engine.searches import SEARCHES, until_repeat
from cclex.features.applications.application import Application
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.scenes.film import Chapter, Frame, Slides, Table, Words
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import row, sub
from cclex.scenes.palette import Role
from cclex.scenes.pictures.arc_diagrams import tiers_for
from cclex.scenes.pictures.flow_layout import FlowLayout, Group
from cclex.scenes.pseudocode import Listing
from cclex.scenes.scene import Room, Scene, Sketch, fitted, spread
from cclex.vertex_names import count, vertex_count

LEXDFS, LEXBFS = "LexDFS⁺", "LexBFS⁺"
_SWEEP = {
    LEXDFS: "A sweep is one run of LexDFS⁺, which settles each tie by taking the vertex that is "
    "furthest right in the previous ordering.",
    LEXBFS: "A sweep is one run of LexBFS⁺, which prefers vertices whose visited neighbours came "
    "earliest. A tie goes to the vertex furthest right in the previous ordering.",
}
_WHY = {
    LEXDFS: "The paper ends by asking whether further sweeps reveal more structure. Each ordering "
    "is again umbrella-free, so each sweep takes linear time. There are finitely many orderings, "
    "so they must repeat. By Lemma 4, each sweep reverses every non-adjacent pair, so the period "
    "is even if the graph has such a pair.",
    LEXBFS: "Lexicographic breadth-first search (LexBFS) takes linear time on any graph. Like "
    "LexDFS⁺, LexBFS⁺ turns an umbrella-free ordering into another, and reverses every "
    "non-adjacent pair. There are finitely many orderings, so they must repeat, and the period is "
    "even if the graph has such a pair.",
}

MOST = 100  # sweeps
_ROWS = 4
_LINES = 60  # on a graph with more vertices, lines follow only some of them
_LEFT = 42


def _listing(search: str) -> Listing:
    return Listing(
        f"Repeated {search}",
        (
            (1, 0, "τ_{0} ← σ"),
            (2, 0, "for k = 1, 2, …:"),
            (3, 1, f"τ_{{k}} ← {search}(τ_{{k−1}})"),
            (4, 1, "stop if that ordering has been seen before"),
        ),
    )


def _orders(doc: Document, search: str) -> tuple[list[tuple[int, ...]], int | None]:
    """The orderings, with the first repeat if there is one, and the index of what it repeats."""
    if search == LEXDFS:
        return sweeps(doc.adjacency, doc.problem.sigma, MOST)
    orders, period = until_repeat(doc.adjacency, doc.problem.sigma, SEARCHES["lexbfs"], MOST)
    return ([*orders, orders[-period]], len(orders) - period) if period else (orders, None)


class Sweeps(Slides):
    def __init__(self, doc: Document, search: str = LEXDFS) -> None:
        self.doc, self.search, self.listing = doc, search, _listing(search)
        self.orders, self.again = _orders(doc, search)
        self.places = [inverse(order) for order in self.orders]
        last = len(self.orders)
        chapters = [Chapter("σ", 0), Chapter("Sweeps", 1), Chapter("Answer", last)]
        legend: dict[Role, str] = {"current": "not where it was two sweeps ago"}
        self.plan("Repeated sweeps", last + 1, chapters, legend)

    def moved(self, k: int) -> list[int]:
        """The vertices whose position after sweep k differs from that after sweep k − 2.

        Comparing with sweep k − 1 would say little, as each sweep roughly reverses the ordering.
        """
        pairs = zip(self.orders[k], self.orders[k - 2], strict=True) if k > 1 else ()
        return [now for now, then in pairs if now != then]

    def slide(self, index: int) -> Frame:
        k = min(index, len(self.orders) - 1)
        highlights = Highlights().light(self.moved(k), "current")
        limit = max(self.doc.limit, 460 // self.doc.cell)
        rows = tuple(
            (
                sub("τ", j),
                row(self.orders[j], limit, " "),
                f"{len(self.moved(j)):,}" if j > 1 else "",
            )
            for j in range(max(0, k - 6), k + 1)
        )
        header = ("Sweep", "Order", "Vertices moved")
        return Frame(
            Words(self._sentence(index), _SWEEP[self.search], _WHY[self.search]),
            highlights,
            partial(self._picture, k, index > k),
            Table("The orderings", header, (10, 64, 26), rows, len(rows) - 1),
            self.listing,
            4 if index > k else 3 if k else 1,
        )

    def _sentence(self, k: int) -> str:
        last, name = len(self.orders) - 1, sub("τ", k)
        if not k:
            return f"Start from {name} = σ, and run {self.search} on each result in turn."
        if k > last:
            if self.again is None:
                return f"No ordering has been repeated within {count(last, 'sweep')}."
            return (
                f"{sub('τ', last)} equals {sub('τ', self.again)}: the orderings repeat from "
                f"{sub('τ', self.again)} on, with period {last - self.again}."
            )
        if k == 1:
            return f"Sweep 1 gives {name}, in which every non-adjacent pair has changed its order."
        moved = vertex_count(len(self.moved(k))) if self.moved(k) else "no vertex"
        return f"Sweep {k} gives {name}, with {moved} in a different place from {sub('τ', k - 2)}."

    def _picture(self, k: int, ended: bool, room: Room) -> Scene:
        doc, sketch = self.doc, Sketch(self.doc, Highlights(), room)
        named = tiers_for(sketch, doc.n, room.width - _LEFT - 10) == 1
        if not named and doc.n <= WHOLE_UP_TO:
            return fitted(doc, Highlights(), room, partial(self._in_boxes, k, ended))
        pitch = (room.height - 48) / (_ROWS - 1)
        ys = {j: 24 + pitch * i for i, j in enumerate(range(max(0, k + 1 - _ROWS), k + 1))}
        xs = spread(doc.n, _LEFT, room.width - 10, sketch.cell + 34)
        half = sketch.chip / 2 if named else 5

        def x_of(u: int, j: int) -> float:
            # Without chips, odd sweeps are mirrored, or all the lines would cross in the middle.
            return xs[self.places[j][u] if named or j % 2 == 0 else -1 - self.places[j][u]]

        for j, y in ys.items():
            cycling = ended and self.again is not None and j >= self.again
            sketch.text(
                f"name{j}", 8, y, sub("τ", j), "current" if cycling else "plain", 19, "start"
            )
            if cycling or not named:
                sketch.box(
                    f"row{j}", _LEFT - 4, y - half - 4, room.width - _LEFT, 2 * half + 8, cycling
                )
            moved = set(self.moved(j))
            for place, u in enumerate(self.orders[j] if named else ()):
                sketch.vertex(u, xs[place], y, f"row{j}", "current" if u in moved else "plain")
        for above, below in pairwise(ys):
            moved = set(self.moved(below))
            for u in self._followed(sorted(moved)):
                start = (x_of(u, above), ys[above] + half + (0 if named else 4))
                end = (x_of(u, below), ys[below] - half - (0 if named else 4))
                sketch.line(f"{below}:{u}", start, end, "current" if u in moved else "edge")
        some = "Each line follows a vertex" if doc.n <= _LINES else "The lines follow some vertices"
        turned = "" if named else ". Odd sweeps run from right to left"
        return sketch.scene(f"{some} from one ordering to the next{turned}")

    def _in_boxes(self, k: int, ended: bool, sketch: Sketch) -> Scene:
        flow = FlowLayout(sketch)
        for j in range(
            max(0, k - 2 + (self.doc.n * (sketch.cell + 4) > 1.8 * sketch.width)), k + 1
        ):
            cycling = ended and self.again is not None and j >= self.again
            roles: dict[int, Role] = dict.fromkeys(self.moved(j), "current")
            flow.new_line()
            flow.add(Group(f"row{j}", sub("τ", j), self.orders[j], cycling, f"row{j}", roles=roles))
        return sketch.scene("The latest orderings", flow.reach)

    def _followed(self, moved: Sequence[int]) -> Sequence[int]:
        if self.doc.n <= _LINES:
            return range(self.doc.n)
        evenly = self.orders[0][:: -(-self.doc.n // (_LINES // 2))]
        return sorted({*evenly, *moved[:: len(moved) // 12 + 1]})


APPLICATION = Application(
    "sweeps",
    "Repeated sweeps",
    Sweeps,
    variants=(
        Application("sweeps", LEXDFS, Sweeps),
        Application("lexbfs-sweeps", LEXBFS, partial(Sweeps, search=LEXBFS)),
    ),
)
