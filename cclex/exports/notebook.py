"""`cclex.show` and `cclex.trace`, whose results a notebook displays as the player.

A trace need not be displayed, so the pictures are imported only when they are asked for.
"""

from __future__ import annotations

import html
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

import networkx as nx

from cclex.engine.adjacency_lists import edges_of
from cclex.engine.gc_pause import gc_paused
from cclex.errors import OrderError
from cclex.run import recording
from cclex.run.indexed_graph import Indexed, V
from cclex.vertex_names import write_order

if TYPE_CHECKING:
    from cclex.scenes.film import Film

_HEIGHT = 790  # pixels; enough for the tallest rooms, as standalone.html lays them out
_LISTED = 50  # the most vertices of tau that the summary lists
_IF_EMPTY = "If no player appears below, run this cell again, or mark the notebook as trusted."


@dataclass(frozen=True, repr=False)
class Player:
    """A film that a notebook displays as the player. Elsewhere it prints as one line of text."""

    _film: Film

    def __repr__(self) -> str:
        return f"<cclex player: {self._film.outline.title}, {self._film.doc.size}>"

    def _repr_html_(self) -> str:
        """The player in an iframe, so that each on a page has its own keys, styles and step."""
        from cclex.exports import player_html

        film = self._film
        page = player_html.to_html(film, player_html.levels_that_fit(film), narrow=True)
        return (
            f"<p>{self._summary()} {_IF_EMPTY}</p>"
            f'<iframe title="{html.escape(film.outline.title)}" width="100%" height="{_HEIGHT}" '
            'frameborder="0" sandbox="allow-scripts allow-forms" allowfullscreen '
            f'srcdoc="{html.escape(page)}"></iframe>'
        )

    def _summary(self) -> str:
        """The result in one sentence, for an untrusted notebook, which drops the iframe."""
        doc = self._film.doc
        if doc.order is None:
            return "This is not a cocomparability graph."
        if doc.umbrella:
            return "The given ordering σ has an umbrella."
        tau = [doc.names[v] for layer in doc.layers for v in layer]
        more = f" and {len(tau) - _LISTED:,} more" if len(tau) > _LISTED else ""
        # Inside <code>, a notebook does not typeset a name such as $x$.
        return f"The result is τ = <code>{html.escape(write_order(tau[:_LISTED]))}</code>{more}."


def show(
    G: nx.Graph[V], sigma: Iterable[V] | None = None, *, ties: Iterable[V] | None = None
) -> Player:
    """Returns a player that steps through `lexdfs(G)`, for a Jupyter notebook to display.

    The picture, positions, sigma and ties that are saved in G are used, as in the app. Saved ties
    go with the saved sigma, so `sigma` alone gives LexDFS+. If G is not a cocomparability graph,
    or sigma has an umbrella, the player shows why. Raises `CclexError` if G is too large for it.

    >>> show(nx.path_graph("abc"))
    <cclex player: LexDFS in linear time, 3 vertices and 2 edges>
    """
    from cclex.graph.document import Document
    from cclex.scenes.verdicts.why_no_run import BadSigma, WhyNot
    from cclex.scenes.walkthrough.walkthrough_film import Walkthrough

    graph = Indexed(G)
    view = cast("nx.Graph[Hashable]", G.copy(as_view=True))
    view.graph = {key: value for key, value in G.graph.items() if key != "answer"}
    view.graph["name"] = "" if G.name is None else str(G.name)
    for key in ("sigma", "ties"):
        try:
            graph.ordering(view.graph.get(key, G), key)
        except OrderError:  # saved before the vertices changed, or not an order at all
            del view.graph[key]
    if sigma is not None:
        view.graph.update(sigma=sigma, ties=None)
    if ties is not None:
        view.graph.update(ties=ties)
    doc = Document.from_graph(view)
    doc.require_playable()
    if doc.order is None:
        return Player(WhyNot(doc))
    return Player(BadSigma(doc) if doc.umbrella else Walkthrough(doc))


class Trace(recording.Trace):
    """The `events` of a run, which a notebook displays as the player.

    In an event, the vertex i stands for `vertices[i]`. `named_events` has the same events as dicts,
    with the vertices themselves, and with the keys of a trace file.
    """

    def _repr_html_(self) -> str | None:
        """The player's HTML, or None if the graph is too large. A notebook then shows the repr."""
        from cclex.graph.document import Document
        from cclex.scenes.walkthrough.walkthrough_film import Walkthrough

        problem = self.problem
        doc = Document("Graph", problem.vertices, tuple(sorted(edges_of(problem.adjacency))))
        if not doc.playable:
            return None
        ties = None if problem.ties == problem.sigma[::-1] else problem.ties
        return Player(Walkthrough(doc.with_orders(problem.sigma, ties)))._repr_html_()


@gc_paused()
def trace(
    G: nx.Graph[V], sigma: Iterable[V] | None = None, *, ties: Iterable[V] | None = None
) -> Trace:
    """Runs `lexdfs` and returns its trace: a record of every event, such as a push or a split.

    A run has O(n + m) events.

    >>> run = trace(nx.path_graph("abc"))
    >>> run.tau, run.events[1]
    (['c', 'b', 'a'], Labelled(vertex=2, label=0))
    >>> run.named_events[1]
    {'event': 'label', 'line': [2, 4], 'vertex': 'c', 'label': 0}
    """
    run = recording.record(Indexed(G).problem(sigma, ties))
    return Trace(run.problem, run.events)
