"""The Applications page: problems that the LexDFS ordering tau helps to solve."""

from collections.abc import Callable
from functools import partial

import pandas as pd
import streamlit as st

from cclex.engine.cclexdfs import joined
from cclex.errors import CclexError
from cclex.exports.csv_files import to_csv
from cclex.features.applications import own_answers, whole_table
from cclex.features.applications.application import Application
from cclex.features.applications.application_film import AnswerFilm
from cclex.features.applications.everyday_terms import subject_of
from cclex.features.applications.own_answers import OwnAnswer
from cclex.features.applications.problems import APPLICATIONS, answers_text
from cclex.features.applications.problems.sigma_vs_tau import SigmaAgainstTau
from cclex.graph.document import Document
from cclex.graph.samples import samples
from cclex.scenes.film import Film
from cclex.scenes.verdicts import graph_changes
from cclex.ui import (
    answer_notes,
    graph_repairs,
    graph_verdict,
    input_reading,
    page_layout,
    worker_progress,
)
from cclex.ui.embedded_player import PlayerOptions, film_of, play
from cclex.ui.kept_widgets import kept
from cclex.ui.page_list import Page
from cclex.ui.session import Session

# The title and film of each application, by its name in a URL.
FILMS = {
    variant.name: (application.title, variant.film)
    for application in APPLICATIONS
    for variant in application.variants or [application]
}
_PROBLEM_OF = {variant.name: each.name for each in APPLICATIONS for variant in each.variants}
_OWN = "own"  # the name in a URL of the answer in the user's own terms
_SEARCHED_HERE = 30  # rows; the search ends before a worker would have started
_BEFORE_REPAIR = (
    "This answer is for the table as it was before the graph was repaired. The other problems on "
    "this page use the repaired graph."
)


def show(banner: Callable[[Session], int] = lambda _: 0) -> None:
    """`banner` may draw a row above the problems, and returns that row's height in pixels."""
    session, beside = page_layout.begin_on_graph(Page.APPLICATIONS)
    doc = session.doc
    has_doubt = input_reading.offer_other_reading(session)
    table = own_answers.table_of(doc)
    if not doc.playable or doc.order is None or doc.umbrella:
        top = st.container()  # filled last, so that the ways to go on show during a long search
        graph_verdict.can_play_or_explain(session, answers_text)
        if table:
            with top:
                _own_answer(session, table)
        return
    with st.container(key="banner", gap="xsmall"):
        is_repaired = graph_repairs.what_changed(session)
        extra = banner(session)
    row = st.container(key="choice", horizontal=True, vertical_alignment="center")
    linked = session.from_link("show")
    with row:
        name = _chosen_problem(session, table is not None, _PROBLEM_OF.get(linked or "", linked))
    if table and name == _OWN:
        if session.place != {"show": _OWN}:
            session.place = {"show": _OWN}
            st.rerun()  # the address was written for the previous problem
        _own_answer(session, table)
        with row:
            _downloads(session, None)
        return
    application = next(each for each in APPLICATIONS if each.name == name)
    has_variants = bool(application.variants)
    if has_variants:
        with row:
            application = _chosen_variant(application, linked)
    name = application.name
    key = f"{doc.key}-{name}"
    with row:
        film = _film(session, application, key)
        if isinstance(film, SigmaAgainstTau) and not film.differs:
            sample = samples()["lexdfs-matters"]
            st.button("Open a graph where σ does worse", on_click=session.open, args=[sample])
        elif not has_variants:  # their switch takes the place of the buttons
            _downloads(session, film)
    if isinstance(film, str):
        page_layout.notice("info", "The graph is too large for this problem", film, "large")
        return
    place, above = {"show": name}, page_layout.BANNER * (1 + has_doubt + is_repaired) + extra
    play(
        session, beside, PlayerOptions("applications", key, lambda: film, place=place, above=above)
    )


def _chosen_problem(session: Session, has_table: bool, linked: str | None) -> str:
    titles = {each.name: each.title for each in APPLICATIONS}
    has_meaning = subject_of(session.doc.origin, session.doc.note) is not None
    opening = next(each.name for each in APPLICATIONS if each.opens_own_data or not has_meaning)
    if has_table:
        titles, opening = {_OWN: "Your plan", **titles}, _OWN
    chosen = st.segmented_control(
        "Problem",
        list(titles),
        key=kept("problem", opening, linked, titles),
        required=True,
        format_func=titles.__getitem__,
        label_visibility="collapsed",
    )
    return chosen or opening


def _chosen_variant(application: Application, linked: str | None) -> Application:
    variants, first = {each.name: each for each in application.variants}, application.variants[0]
    chosen = st.segmented_control(
        f"The search for {application.title}",
        list(variants),
        key=kept(f"{application.name}-variant", first.name, linked, variants),
        required=True,
        format_func=lambda name: variants[name].title,
        label_visibility="collapsed",
    )
    return variants[chosen or first.name]


def _downloads(session: Session, film: Film | str | None) -> None:
    doc, notes = session.doc, answer_notes.doubts(session)
    table = own_answers.table_of(doc)
    if table and (known := _known(session, table)):
        own = known[0]
        notes.append("\n".join([own.headline, *own.lines, *_notes(session, table, own)]))
    slow_lines = film.report_lines if isinstance(film, AnswerFilm) else ()
    st.download_button(
        "Download the answers",
        lambda: answer_notes.above(notes, answers_text(doc, slow_lines)),
        "answers.txt",
        help="Saves the answer that is shown, and the answer to each problem that takes linear "
        "time.",
        on_click="ignore",
    )
    answer_notes.tau_download(session, [doc.names[v] for v in joined(doc.layers)])


def _known(session: Session, table: Document) -> list[OwnAnswer]:
    """A list that holds the table's answer once it has been found, and is empty until then."""
    return session.keep("own answer", (table.key, table.note), list)


def _answer(session: Session, table: Document) -> OwnAnswer:
    if table is not session.doc or table.order is None:  # only a "no" is ever repaired
        whole_table.check_size(table.n)
        task = partial(whole_table.most_without_a_clash, table.adjacency)
        key, title = f"whole-{table.graph_key}", "Searching the whole table"
        chosen = worker_progress.needed(session, key, title, task, table.n <= _SEARCHED_HERE)
        return own_answers.by_search(table, chosen)
    return own_answers.by_tau(table)


def _notes(session: Session, table: Document, answer: OwnAnswer) -> list[str]:
    return [
        *([] if table is session.doc else [_BEFORE_REPAIR]),
        *filter(None, [graph_changes.provenance(table)]),
        *answer.notes,
        *own_answers.columns_used(session.source.table if session.source else None),
    ]


def _own_answer(session: Session, table: Document) -> None:
    if not (known := _known(session, table)):
        try:
            known.append(_answer(session, table))
        except CclexError as error:
            page_layout.notice("info", "The whole table is too large", str(error), "whole")
            return
    answer, doubts = known[0], answer_notes.doubts(session)
    frame, notes = (
        pd.DataFrame(answer.rows, columns=list(answer.header)),
        _notes(session, table, answer),
    )
    page_layout.notice("success", "Your plan", answer.headline, "own")
    rows, words = st.columns([3, 2])
    rows.dataframe(frame, hide_index=True, height=min(35 * len(frame) + 38, 423))
    with words:
        st.download_button(
            "Download the spreadsheet",
            lambda: answer_notes.below_csv(to_csv(frame), [answer.headline, *notes, *doubts]),
            "plan.csv",
            type="primary",
            on_click="ignore",
        )
        for note in [*notes, *doubts[1:]]:  # the first doubt is in the row at the top of the page
            st.text(note, width="stretch")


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
