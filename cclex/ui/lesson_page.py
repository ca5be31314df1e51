"""The Lesson page: the course, or practice on a fresh graph."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from cclex.exports.course_html import COURSE_STYLES, course_article
from cclex.features.homework import page as practice_page
from cclex.ui import page_layout, share_menu
from cclex.ui.components import component
from cclex.ui.page_list import Page
from cclex.ui.session import Session
from cclex.views.course.slide_links import SLIDE_ANCHORS

_OPENING = "course opening"


def show() -> None:
    session, beside = page_layout.begin(Page.LESSON)
    with beside:
        part = st.segmented_control(
            "Part",
            ["Course", "Practice"],
            default="Practice" if practice_page.is_linked(session) else "Course",
            required=True,
            label_visibility="collapsed",
        )
    if part == "Course":
        _course(session, beside)
    else:
        practice_page.show(session, beside)


def _course(session: Session, beside: DeltaGenerator) -> None:
    if _OPENING not in st.session_state:
        st.session_state[_OPENING] = _linked_anchor(session)
    session.place = {}
    with st.container(key="busy"), st.spinner("Drawing the figures…"):
        article = course_article()
    data = {"course": article.data, "anchor": st.session_state[_OPENING]}
    component("course_mount", "course", data, html=article.html, styles=COURSE_STYLES)
    with beside, st.container(key="share-box", width="content"):
        share_menu.course_menu()


def _linked_anchor(session: Session) -> str:
    if "show" in session.arrival:
        return session.arrival["show"]
    slide = session.arrived_at()
    return SLIDE_ANCHORS[min(slide, len(SLIDE_ANCHORS) - 1)] if slide else ""
