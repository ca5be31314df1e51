"""The Lab page: Refine (Algorithm 3) alone, on a class and pivots that the user types."""

import streamlit as st

from cclex.features.lab.refine_lab import APPENDIX_CLASS, APPENDIX_PIVOTS, Lab, read_exercise
from cclex.ui import page_layout
from cclex.ui.embedded_player import PlayerOptions, play
from cclex.ui.kept_widgets import kept
from cclex.ui.page_list import Page


def show() -> None:
    session, beside = page_layout.begin(Page.LAB)
    # Kept apart from the widgets, which forget their values on a change of page.
    texts = st.session_state.get("lab", (APPENDIX_CLASS, APPENDIX_PIVOTS))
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
                key=kept("lab-class", texts[0]),
                help="π is the order in which the class starts. It settles any ties that remain.",
            )
            label = "Pivots and their neighbours, top of the stack first"
            pivots = st.text_area(label, height=190, key=kept("lab-pivots", texts[1]))
            submitted = st.form_submit_button("Refine", type="primary")
        with page_layout.reporting("The class or the pivots cannot be read", "lab"):
            if submitted:
                read_exercise(members, pivots)
                st.session_state["lab"] = texts = (members, pivots)
        st.caption(
            "Write one pivot on each line: “x: b a” means that pivot x is adjacent to b and a. "
            "The page opens on the example in the paper’s appendix. At the level of detail "
            "“panel”, each pivot gets three pictures, as in the paper’s Figures 4 to 6."
        )
    with right:
        doc, size = read_exercise(*texts)
        showing = PlayerOptions(
            "lab",
            f"{doc.key}-{size}",
            lambda: Lab(doc, size),
            place=None,
            above=page_layout.INTRODUCTION,
        )
        play(session, beside, showing)
