"""The first part of Compare: two searches side by side."""

from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from cclex.features.compare import search_links
from cclex.features.compare.moving_partition import CCLEXDFS, TITLES
from cclex.features.compare.search_links import Chosen
from cclex.features.compare.two_searches import TwoSearches
from cclex.graph.document import Document
from cclex.graph.samples import samples
from cclex.ui import page_layout, worker_progress
from cclex.ui.embedded_player import PlayerOptions, film_of, play
from cclex.ui.kept_widgets import kept
from cclex.ui.session import Session
from cclex.ui.workspace import Cursor


def show(session: Session, beside: DeltaGenerator, shown: str | None, above: int) -> None:
    """`shown` is the `show` parameter of the link that opened the tab, if there is one."""
    doc = session.doc
    linked = search_links.read_link(doc, shown or "")
    lexdfs_step = None if linked else session.from_link("step")
    if not linked and (shown or lexdfs_step):
        linked = search_links.read_lexdfs_link(doc, shown)
    with st.container(key="banner", horizontal=True, vertical_alignment="center"):
        left = _pick_search(doc, "left", Chosen().left, linked and linked.left)
        st.markdown("beside", width="content")
        right = _pick_search(doc, "right", Chosen().right, linked and linked.right)
        start = page_layout.pick_vertex(
            "Start vertex",
            doc,
            _start_key(doc),
            "Choose a start vertex",
            label_shown=False,
            linked=linked.start if linked else None,
        )
        chosen = Chosen(left, right, start)
        key, is_slow = f"{doc.key}-{chosen.link}", not worker_progress.is_small(doc, 10_000)
        film = film_of(session, "compare", key, partial(TwoSearches, doc, *chosen), is_slow)
        st.text(_note(film, start), width="stretch")
        st.button(
            "Figure 1",
            help="Open the graph of the paper’s Figure 1, and replay its LexDFS and its table.",
            on_click=_open_figure_1,
            args=[session],
        )
    first = Cursor("step", film.step_of_lexdfs_alone(int(lexdfs_step))) if lexdfs_step else None
    options = PlayerOptions(
        "compare",
        key,
        lambda: film,
        place={"show": chosen.link},
        start=first,
        above=above + page_layout.BANNER,
    )
    play(session, beside, options)


def _pick_search(doc: Document, side: str, default: str, linked: object) -> str:
    names = search_links.searches_for(doc)
    return st.selectbox(
        f"Search on the {side}",
        names,
        format_func=TITLES.__getitem__,
        key=kept(f"search-{side}", default, linked, names),
        label_visibility="collapsed",
        width=140,
    )


def _start_key(doc: Document) -> str:
    return f"start-{doc.graph_key}"


def _note(film: TwoSearches, start: int | None) -> str:
    if film.better_start is not None:
        name = film.doc.names[film.better_start]
        return f"In this LexDFS, no vertex has to pass another. To see that, start at “{name}”."
    if film.doc.order is None:
        return "This is not a cocomparability graph, so the paper’s CCLexDFS is not offered."
    if start is not None and any(r.name == CCLEXDFS and r.order[0] != start for r in film.runs):
        return "CCLexDFS cannot start at this vertex, because the vertex is not in its first class."
    return "Step through two searches, and watch which vertices have to pass others."


def _open_figure_1(session: Session) -> None:
    doc = samples()["figure-1"]
    if doc.key != session.doc.key:
        session.open(doc)
    kept(_start_key(doc), None, 0)
    kept("search-right", Chosen().right, "lexdfs")
