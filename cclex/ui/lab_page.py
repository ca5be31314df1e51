"""The refinement lab: Refine alone, on a typed class."""

import streamlit as st

from cclex.ui import page_layout
from cclex.ui.embedded_player import PlayerOptions, play
from cclex.ui.page_list import Page
from cclex.views.films.refine_lab import APPENDIX_CLASS, APPENDIX_PIVOTS, Lab, read_exercise


def show() -> None:
    session, beside = page_layout.begin(Page.LAB)
    # Kept apart from the widgets, which forget their values on a change of page.
    texts = st.session_state.get("lab", (APPENDIX_CLASS, APPENDIX_PIVOTS))
    left, right = st.columns([1, 4.2], gap="small")
    with left:
        st.markdown("**Refine, on its own**")
        with st.form("lab-form", border=False):
            members = st.text_input(
                "The class, in the order π", key=page_layout.drafted("lab-class", texts[0])
            )
            label = "Pivots and their neighbours, top of the stack first"
            pivots = st.text_area(
                label, height=190, key=page_layout.drafted("lab-pivots", texts[1])
            )
            submitted = st.form_submit_button("Refine", type="primary")
        with page_layout.reporting("This cannot be refined", "lab"):
            if submitted:
                read_exercise(members, pivots)
                st.session_state["lab"] = texts = (members, pivots)
        st.caption(
            "It opens on the example in the paper’s appendix. At the detail “panel”, each pivot "
            "has the three pictures of Figures 4 to 6."
        )
    with right:
        doc, size = read_exercise(*texts)
        showing = PlayerOptions("lab", f"{doc.key}-{size}", lambda: Lab(doc, size), place=None)
        play(session, beside, showing)
