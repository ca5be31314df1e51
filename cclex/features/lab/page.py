"""The Lab page: Refine (Algorithm 3) alone, on a class and pivots that the user types."""

from dataclasses import dataclass
from functools import partial
from urllib.parse import urlencode

import streamlit as st

from cclex.errors import CclexError
from cclex.features.lab.refine_lab import (
    APPENDIX_CLASS,
    APPENDIX_PIVOTS,
    FIRST_CLASS,
    FIRST_PIVOTS,
    Lab,
    read_exercise,
)
from cclex.formats.own.link import MAX_LINK
from cclex.ui import page_layout
from cclex.ui.embedded_player import PlayerOptions, film_of, play
from cclex.ui.kept_widgets import kept
from cclex.ui.page_list import Page
from cclex.ui.session import Session
from cclex.ui.workspace import Cursor


@dataclass
class LabInput:
    """The texts that the player shows. The fields may hold later ones, unsent or unreadable."""

    members: str = FIRST_CLASS
    pivots: str = FIRST_PIVOTS


def show() -> None:
    session, beside = page_layout.begin(Page.LAB)
    shown = session.record(LabInput)
    linked_members, linked_pivots = _from_link(session, shown)
    if wants_appendix := st.session_state.get("lab-appendix", False):
        linked_members, linked_pivots = APPENDIX_CLASS, APPENDIX_PIVOTS
    page_layout.introduction(
        "This page runs one part of the algorithm, Refine, on a class of vertices that you type. "
        "Each pivot splits the class by moving its neighbours to the front."
    )
    left, right = st.columns([1, 4.2], gap="small")
    with left:
        with st.form("lab-form", border=False):
            members = st.text_input(
                "The class, in the order π",
                key=kept("lab-class", FIRST_CLASS, linked_members),
                help="π is the order in which the class starts. It settles any ties that remain.",
            )
            label = "Pivots and their neighbours, top of the stack first"
            key = kept("lab-pivots", FIRST_PIVOTS, linked_pivots)
            pivots = st.text_area(label, height=150, key=key)
            submitted = st.form_submit_button("Refine", type="primary")
        try:
            read_exercise(members, pivots)
        except CclexError as error:
            text = f"{error} The player still shows the earlier class and pivots."
            page_layout.notice("error", "The class or the pivots cannot be read", text, "lab")
        else:
            if submitted or linked_members is not None:
                shown.members, shown.pivots = members, pivots
        st.caption(
            "Write one pivot on each line: “x: 2 4” means that pivot x is adjacent to 2 and 4. "
            "Under More, the levels of detail “panel” and “pointer” show the linked list."
        )
        st.button(
            "Open the paper’s example",
            key="lab-appendix",
            help="At the level “panel”, its pictures are the paper’s Figures 4 to 6.",
        )
        place = _place_or_own_link(session, shown)
    with right:
        doc, size = read_exercise(shown.members, shown.pivots)
        key, make = f"{doc.key}-{size}", partial(Lab, doc, size)
        if wants_appendix:
            session.choices.cursors["lab"] = key, Cursor("panel", 1)
        elif step := session.from_link("step"):
            _open_at(session, key, film_of(session, "lab", key, make), int(step))
        above = page_layout.INTRODUCTION
        play(session, beside, PlayerOptions("lab", key, make, place=place, above=above))


def _open_at(session: Session, key: str, lab: Lab, tick: int) -> None:
    """A link names no level, so this takes the user's, or else the first that stops at `tick`."""
    before, left = session.choices.cursors.get("lab", ("", Cursor()))
    levels = lab.outline.levels
    choices = [lab.level(left.level), *levels] if before == key else list(levels)
    level = next((level for level in choices if tick in levels[level]), choices[0])
    session.choices.cursors["lab"] = key, Cursor(level, tick)


def _from_link(session: Session, shown: LabInput) -> tuple[str, str] | tuple[None, None]:
    """A link's class and pivots. After a reload they are those shown, and spare unsent text."""
    members, pivots = session.from_link("class"), session.from_link("pivots") or ""
    if members is None or (members, pivots) == (shown.members, shown.pivots):
        return None, None
    return members, pivots


def _place_or_own_link(session: Session, shown: LabInput) -> dict[str, str] | None:
    """The address's parameters for this class, if they fit beside those of the tab's graph.

    If they do not, Share has no link, so this shows a link without the graph.
    """
    place = {"class": shown.members, "pivots": shown.pivots}
    query, graph = urlencode(place), session.doc.link
    if graph and len(graph) + len(query) <= MAX_LINK:
        return place
    session.place = {}
    if len(query) <= MAX_LINK:
        st.caption("This link opens the Lab on this class and these pivots.")
        st.code(f"{st.context.url or ''}?{query}", language=None)
    else:
        st.caption("This class and its pivots are too long for a link. Share them as text.")
    return None
