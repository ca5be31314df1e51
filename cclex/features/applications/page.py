"""The Applications page: problems that the LexDFS ordering tau helps to solve."""

from functools import partial

import streamlit as st

from cclex.errors import CclexError
from cclex.features.applications.application import Application
from cclex.features.applications.application_film import AnswerFilm
from cclex.features.applications.everyday_terms import Terms
from cclex.features.applications.problems import APPLICATIONS, answers_text
from cclex.features.applications.problems.sigma_vs_tau import SigmaAgainstTau
from cclex.graph.samples import samples
from cclex.scenes.film import Film
from cclex.ui import graph_verdict, page_layout, worker_progress
from cclex.ui.embedded_player import PlayerOptions, film_of, play
from cclex.ui.kept_widgets import kept
from cclex.ui.page_list import Page
from cclex.ui.session import Session

# The title and film of each application, by its name in a URL.
FILMS = {application.name: (application.title, application.film) for application in APPLICATIONS}


def show() -> None:
    session, beside = page_layout.begin_on_graph(Page.APPLICATIONS)
    doc = session.doc
    if not graph_verdict.can_play_or_explain(session, answers_text):
        return
    row = st.container(key="choice", horizontal=True, vertical_alignment="center")
    linked = session.from_link("show")
    has_meaning = Terms.of_document(doc) is not None
    opening = next(each for each in APPLICATIONS if each.opens_own_data or not has_meaning)
    name = row.segmented_control(
        "Problem",
        list(FILMS),
        key=kept("problem", opening.name, linked, FILMS),
        required=True,
        format_func=lambda name: FILMS[name][0],
        label_visibility="collapsed",
    )
    application = next(each for each in APPLICATIONS if each.name == name)
    key = f"{doc.key}-{name}"
    with row:
        film = _film(session, application, key)
        if isinstance(film, SigmaAgainstTau) and not film.differs:
            sample = samples()["lexdfs-matters"]
            st.button("Open a graph where σ does worse", on_click=session.open, args=[sample])
        else:
            text = partial(
                answers_text, doc, film.report_lines if isinstance(film, AnswerFilm) else ()
            )
            hint = (
                "Saves the answer that is shown, and the answer to each problem that takes "
                "linear time."
            )
            st.download_button(
                "Download the answers", text, "answers.txt", help=hint, on_click="ignore"
            )
    if isinstance(film, str):
        page_layout.notice("info", "The graph is too large for this problem", film, "large")
        return
    place = {"show": application.name}
    play(
        session,
        beside,
        PlayerOptions("applications", key, lambda: film, place=place, above=page_layout.BANNER),
    )


def _film(session: Session, application: Application, key: str) -> Film | str:
    """The film, or else why the graph is too large for it."""
    doc, slow = session.doc, application.slow
    if slow is None:
        session.stop_job()
        return film_of(session, "applications", key, partial(application.film, doc))
    try:
        slow.check_size(doc.n)
    except CclexError as error:
        return str(error)
    task = partial(slow.film, doc)
    make = partial(
        worker_progress.needed, session, key, application.title, task, worker_progress.is_small(doc)
    )
    # A slot of its own keeps the slow film while the user looks at another problem.
    return session.keep(f"slow film {application.name}", key, make)
