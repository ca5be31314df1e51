"""The Lesson page: the course, or practice on a fresh graph."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from cclex.features.course.course_html import (
    COURSE_STATIC,
    COURSE_STYLES,
    course_article,
    course_file,
)
from cclex.features.course.latex.course_deck import course_deck
from cclex.features.course.latex.course_notes import course_notes
from cclex.features.course.slide_links import SLIDE_ANCHORS
from cclex.features.homework import page as practice_page
from cclex.ui import page_layout, share_menu
from cclex.ui.components import component, last_call
from cclex.ui.kept_widgets import kept
from cclex.ui.page_list import Page
from cclex.ui.session import Session

_PARTS = ("Course", "Practice")
_DOWNLOADS = (
    ("Course as HTML", course_file, "lexdfs-course.html"),
    ("Course as a deck", course_deck, "lexdfs-course.tex"),
    ("Course as notes", course_notes, "lexdfs-notes.tex"),
)


def show() -> None:
    session, beside = page_layout.begin(Page.LESSON, COURSE_STATIC / "lesson_page.css")
    linked = session.from_link("show") or _anchor_of_linked_slide(session)
    exercise = practice_page.linked_exercise(linked)
    linked_part = "Practice" if exercise else "Course" if linked else None
    with beside:
        part = st.segmented_control(
            "Part",
            _PARTS,
            key=kept("lesson part", "Course", linked_part, _PARTS),
            required=True,
            label_visibility="collapsed",
        )
    if part == "Course":
        _course(session, beside, linked)
    else:
        practice_page.show(session, beside, exercise)


def _course(session: Session, beside: DeltaGenerator, linked: str) -> None:
    # Any change to the component's data would send the whole course again.
    anchor = session.keep("course opening", None, lambda: linked)
    session.place = {}
    with st.container(key="busy"), st.spinner("Drawing the figures…"):
        article = course_article()
    data = {"course": article.data, "anchor": anchor}
    component(
        COURSE_STATIC / "course_mount.js",
        "course",
        data,
        html=article.html,
        styles=COURSE_STYLES,
        on_call=lambda: _follow_link(session),
    )
    with beside, st.container(key="share-box", width="content"):
        _share_menu()


def _follow_link(session: Session) -> None:
    match last_call("course"):
        case {"show": str(shown), "anchor": str(anchor)}:
            session.place = {"show": anchor}  # as in the address bar, which `go_to` must match
            session.follow_link(Page.COMPARE, shown)


def _share_menu() -> None:
    with st.popover("Share"), st.container(width=400, gap="xsmall"):
        st.caption("A link to this place in the course")
        share_menu.link_field()
        st.caption("The whole course: a web page that works offline, or LaTeX slides or notes")
        with st.container(horizontal=True):
            for title, make, file_name in _DOWNLOADS:
                st.download_button(title, make, file_name, on_click="ignore")


def _anchor_of_linked_slide(session: Session) -> str:
    slide = int(session.from_link("step") or 0)
    return SLIDE_ANCHORS[min(slide, len(SLIDE_ANCHORS) - 1)] if slide else ""
