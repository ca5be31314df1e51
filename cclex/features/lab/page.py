"""The Lab page: Refine (Algorithm 3) alone, on a class and pivots that the user types."""

from dataclasses import dataclass
from urllib.parse import urlencode

import streamlit as st

from cclex.errors import CclexError
from cclex.features.lab.refine_lab import APPENDIX_CLASS, APPENDIX_PIVOTS, Lab, read_exercise
from cclex.formats.own.link import MAX_LINK
from cclex.ui import page_layout
from cclex.ui.embedded_player import PlayerOptions, play
from cclex.ui.kept_widgets import kept
from cclex.ui.page_list import Page
from cclex.ui.session import Session


@dataclass
class LabInput:
    """The texts that the player shows. The fields may hold later ones, unsent or unreadable."""

    members: str = APPENDIX_CLASS
    pivots: str = APPENDIX_PIVOTS


def show() -> None:
    session, beside = page_layout.begin(Page.LAB)
    shown = session.record(LabInput)
    linked_members, linked_pivots = _from_link(session, shown)
    page_layout.introduction(
        "This page runs one part of the algorithm, Refine, on a class of vertices that you type. "
        "Each pivot splits the class by moving its neighbours to the front."
    )
    left, right = st.columns([1, 4.2], gap="small")
    with left:
        st.markdown("**Refine, on its own**")
        with st.form("lab-form", border=False):
            members = st.text_input(
                "The class, in the order π",
                key=kept("lab-class", APPENDIX_CLASS, linked_members),
                help="π is the order in which the class starts. It settles any ties that remain.",
            )
            label = "Pivots and their neighbours, top of the stack first"
            key = kept("lab-pivots", APPENDIX_PIVOTS, linked_pivots)
            pivots = st.text_area(label, height=190, key=key)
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
            "Write one pivot on each line: “x: b a” means that pivot x is adjacent to b and a. "
            "The page opens on the example in the paper’s appendix. At the level of detail "
            "“panel”, each pivot gets three pictures, as in the paper’s Figures 4 to 6."
        )
        place = _place_or_own_link(session, shown)
    with right:
        doc, size = read_exercise(shown.members, shown.pivots)
        showing = PlayerOptions(
            "lab",
            f"{doc.key}-{size}",
            lambda: Lab(doc, size),
            place=place,
            above=page_layout.INTRODUCTION,
        )
        play(session, beside, showing)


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
