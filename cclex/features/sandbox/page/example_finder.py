"""The buttons of "Find me an example", and the row that says what to look at in an example."""

from dataclasses import dataclass, field
from pathlib import Path

import streamlit as st

from cclex.features.sandbox.examples import PROPERTIES, search
from cclex.features.sandbox.examples.run_property import Property, Sighting, SmallRun
from cclex.scenes.walkthrough.run_step import levels_of
from cclex.ui import page_layout
from cclex.ui.page_list import Page
from cclex.ui.session import Session
from cclex.ui.workspace import Cursor

_STYLES = Path(__file__).parents[1] / "static" / "example_row.css"
_REMEMBERED = 50


@dataclass
class FoundExamples:
    found: list[list[str]] = field(default_factory=list)  # the property's name and the `graph_key`
    searches: int = 0
    is_new: bool = False  # whether the latest has yet to be shown at its step


def choices(session: Session) -> None:
    st.markdown("**Find me an example**")
    st.caption(
        "Searches for a small connected graph on which this happens, and opens it at that step. "
        "If any vertex is removed, it no longer happens."
    )
    for wanted in PROPERTIES.values():
        if st.button(wanted.title, width="stretch"):
            _open_another(session, wanted)
            page_layout.go_to(session, _page_of(wanted))


def banner(session: Session) -> int:
    """The row above the player, while the graph is an example. Returns its height in pixels."""
    wanted = _property_shown(session)
    if not wanted or not (sighting := wanted.look(SmallRun(session.doc.adjacency))):
        return 0
    record = session.record(FoundExamples)
    if wanted.application and record.is_new:
        session.arrival = {"show": wanted.application, "step": str(sighting.tick)}
    record.is_new = False
    st.html(_STYLES)
    with st.container(key="example", horizontal=True, vertical_alignment="center"):
        st.text(sighting.sentence, width="stretch")
        st.button("Another", on_click=_open_another, args=[session, wanted])
    return page_layout.BANNER


def _page_of(wanted: Property) -> Page:
    return Page.APPLICATIONS if wanted.application else Page.WALKTHROUGH


def _property_shown(session: Session) -> Property | None:
    """What the graph is an example of on this page, unless its edges, σ or ties have changed."""
    doc = session.doc
    if not doc.plus or FoundExamples.__name__ not in session.choices.records:
        return None
    for name, key in reversed(session.record(FoundExamples).found):
        wanted = PROPERTIES.get(name)
        if wanted and wanted.title in doc.title and key == doc.graph_key:
            is_same_run = doc.sigma == tuple(range(doc.n))
            return wanted if is_same_run and _page_of(wanted) == session.page else None
    return None


def _open_another(session: Session, wanted: Property) -> None:
    record = session.record(FoundExamples)
    seen = [key for name, key in record.found if name == wanted.name]
    doc = search.find(wanted, record.searches, seen)
    record.found = [*record.found[1 - _REMEMBERED :], [wanted.name, doc.graph_key]]
    record.searches += 1
    record.is_new = True
    session.open(doc)
    if not wanted.application and (sighting := wanted.look(SmallRun(doc.adjacency))):
        _seek(session, sighting)


def _seek(session: Session, sighting: Sighting) -> None:
    steps = levels_of(SmallRun(session.doc.adjacency).events)["step"]
    session.seek(Cursor("step", next(tick for tick in steps if tick >= sighting.tick)))
