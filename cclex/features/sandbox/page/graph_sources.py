"""The menu "Open": a sample, a file, pasted text or a generated graph."""

from dataclasses import replace
from functools import partial

import streamlit as st

from cclex.features.sandbox import thumbnails
from cclex.features.sandbox.page import example_finder, file_reading
from cclex.formats import ReadOptions
from cclex.graph import generators
from cclex.graph.document import Document
from cclex.graph.raw_input import RawInput
from cclex.graph.samples import samples
from cclex.ui import input_reading, page_layout, worker_progress, worker_tasks
from cclex.ui.kept_widgets import kept, note_changes
from cclex.ui.session import Session

_MENU = "open-menu"
_TO_GENERATE = "to-generate"  # the settings, from the press of the button until that run uses them
_GENERATED_HERE = 300  # vertices; the graph is made before a worker would have started


def open_menu(session: Session) -> None:
    """The button "Open", and beside it "How it was read" if the graph came from a file."""
    with st.container(key="open-buttons", horizontal=True, gap="xsmall", width="content"):
        menu = st.popover("Open", key=_MENU, on_change="rerun")
        file_reading.details_menu(session)
    if not menu.open:
        return
    with menu, st.container(key="source-tabs"):
        sample_tab, upload_tab, paste_tab, generate_tab = st.tabs(
            ["Samples", "Upload", "Paste", "Generate"],
            key=kept("source-tab", "Samples"),
            on_change="rerun",
        )
        with sample_tab:
            _samples(session)
        with upload_tab:
            _upload(session)
        with paste_tab:
            _paste(session)
        with generate_tab:
            left, right = st.columns(2, gap="large")
            with left:
                _generator()
            with right:
                example_finder.choices(session)


def reading(session: Session) -> int:
    """Opens what the user asked for, and shows any error or doubt. Returns its height in pixels."""
    # The container is always drawn: an element that appears above a component would remount it.
    with st.container(key="reading", gap=None):
        return _generate(session) + file_reading.rows(session)


def _close() -> None:
    st.session_state[_MENU] = False


def _samples(session: Session) -> None:
    def use(doc: Document) -> None:
        _close()
        session.open(doc)

    with st.container(key="samples"):
        for name, doc in samples().items():
            chosen = doc.title == session.doc.title and doc.edges == session.doc.edges
            key = f"sample-chosen-{name}" if chosen else f"sample-{name}"
            with st.container(key=key, gap=None):
                st.image(thumbnails.thumbnail(doc), width=thumbnails.WIDTH)
                st.button(doc.title, key=f"use-{name}", type="tertiary", on_click=use, args=[doc])
                st.caption(doc.note)


def _upload(session: Session) -> None:
    def uploaded() -> None:
        if file := st.session_state["upload"]:
            _offer(session, RawInput(file.getvalue(), file.name))

    st.file_uploader(
        "A graph in any common format",
        key="upload",
        on_change=uploaded,
        max_upload_size=worker_tasks.TRACE_BYTES // 10**6,
    )
    st.caption(
        f"The app takes a graph of up to {worker_tasks.APP.size // 10**6} MB, with up to "
        f"{worker_tasks.APP.vertices:,} vertices and "
        f"{worker_tasks.APP.edges:,} edges. {worker_tasks.ELSEWHERE}"
    )
    file_reading.format_and_kind(lambda option: kept(f"next-{option}-upload", None))


def _paste(session: Session) -> None:
    def pasted() -> None:
        state = st.session_state
        _offer(session, RawInput(state["pasted"].encode(), "", state["pasted-sigma"], way="paste"))

    with st.form("paste-form", border=False):
        edges, sigma = kept("pasted"), kept("pasted-sigma")
        st.text_area("Edges, one a line", placeholder="a b\nb c\nc d", height=150, key=edges)
        st.text_input("Ordering σ (optional)", placeholder="a b c d", key=sigma)
        st.form_submit_button("Use these edges", type="primary", on_click=pasted)
    file_reading.format_and_kind(lambda option: kept(f"next-{option}-paste", None))


def _offer(session: Session, given: RawInput) -> None:
    """A format or kind that was chosen beforehand applies to this input, and not to the next."""
    _close()
    note_changes(session)
    keys = [f"next-{option}-{given.way}" for option in ("format", "kind")]
    options = ReadOptions(*(session.choices.fields.get(key) for key in keys))
    for key in keys:
        kept(key, None)
        st.session_state[key] = None
    input_reading.offer(session, replace(given, options=options))


def _generator() -> None:
    def ask() -> None:
        _close()
        settings = [st.session_state[key] for key in ("family", "vertices", "density", "seed")]
        st.session_state[_TO_GENERATE] = settings

    st.markdown("**A random graph**")
    st.selectbox(
        "Family", list(generators.FAMILIES), key=kept("family", next(iter(generators.FAMILIES)))
    )
    st.number_input("Vertices", 1, generators.MAX_SIZE, key=kept("vertices", 14))
    st.number_input(
        "Density",
        0.0,
        1.0,
        step=0.05,
        format="%.3f",
        key=kept("density", 0.35),
        help="The fraction of all pairs of vertices that are adjacent, from 0 to 1.",
    )
    st.number_input(
        "Seed",
        0,
        10**9,
        key=kept("seed", 1),
        help="Another seed gives another random graph. The same settings always give the same "
        "graph.",
    )
    st.button("Generate", type="primary", on_click=ask)


def _generate(session: Session) -> int:
    """Makes the graph that was asked for, if any. Returns the height of the error, if it fails."""
    if not (settings := st.session_state.pop(_TO_GENERATE, None)):
        return 0
    with page_layout.reporting("This graph was not made", "generate"):
        task, here = partial(worker_tasks.generate, *settings), settings[1] <= _GENERATED_HERE
        session.open(worker_progress.run(session, repr(settings), "Generating", task, here))
        st.rerun()
    return file_reading.ERROR_HEIGHT
