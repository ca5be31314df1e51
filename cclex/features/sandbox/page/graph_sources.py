"""The four ways to get a graph: a sample, a file, pasted text and a generator."""

from dataclasses import replace
from functools import partial

import streamlit as st

from cclex.formats import FORMATS, KINDS, ReadOptions
from cclex.graph import generators
from cclex.graph.raw_input import RawInput
from cclex.graph.samples import samples
from cclex.ui import input_reading, page_layout, worker_progress, worker_tasks
from cclex.ui.kept_widgets import kept
from cclex.ui.opening import current, starting
from cclex.ui.session import Session

_KIND_TITLES = {
    "graph": "a graph",
    "poset": "a poset or DAG",
    "intervals": "intervals",
    "permutation": "a permutation",
}


def show(session: Session) -> None:
    given = session.workspace.offered
    is_new = given and not given.error  # it may have come from another page's upload field
    shown = given.way.capitalize() if given and is_new else None
    sample_tab, upload_tab, paste_tab, generate_tab = st.tabs(
        ["Samples", "Upload", "Paste", "Generate"],
        key=kept("source-tab", "Upload" if starting.source else "Samples", shown),
        on_change="rerun",
    )
    with sample_tab:
        _samples(session)
    with upload_tab:
        st.file_uploader(
            "A graph in any common format",
            key="upload",
            on_change=_uploaded,
            max_upload_size=worker_tasks.TRACE_BYTES // 10**6,
        )
        st.caption(
            f"The app takes a graph of up to {worker_tasks.APP.size // 10**6} MB, with up to "
            f"{worker_tasks.APP.vertices:,} vertices and "
            f"{worker_tasks.APP.edges:,} edges. {worker_tasks.ELSEWHERE}"
        )
        _reading_options("upload")
        _outcome(session, "upload")
    with paste_tab:
        with st.form("paste-form", border=False):
            edges, sigma = kept("pasted"), kept("pasted-sigma")
            st.text_area("Edges, one a line", placeholder="a b\nb c\nc d", height=150, key=edges)
            st.text_input("Ordering σ (optional)", placeholder="a b c d", key=sigma)
            st.form_submit_button("Use these edges", type="primary", on_click=_pasted)
        _reading_options("paste")
        _outcome(session, "paste")
    with generate_tab:
        _generator(session)


def _samples(session: Session) -> None:
    for name, doc in samples().items():
        chosen = doc.title == session.doc.title and doc.edges == session.doc.edges
        with st.container(key=f"sample-chosen-{name}" if chosen else f"sample-{name}", gap=None):
            st.button(
                doc.title, key=f"use-{name}", type="tertiary", on_click=session.open, args=[doc]
            )
            st.caption(doc.note)


def _uploaded() -> None:
    if file := st.session_state["upload"]:
        _offer(RawInput(file.getvalue(), file.name))


def _pasted() -> None:
    state = st.session_state
    _offer(RawInput(state["pasted"].encode(), "", state["pasted-sigma"], way="paste"))


def _offer(given: RawInput) -> None:
    """The format and kind apply to `given` only if they were not chosen for earlier input."""
    session = current()
    if not _latest(session, given.way):
        given.options = _chosen_options(given.way)
    input_reading.offer(session, given)


def _latest(session: Session, way: str) -> RawInput | None:
    """The input that the tab for `way`, "upload" or "paste", tells about."""
    given = input_reading.latest(session)
    return given if given and given.way == way else None


def _chosen_options(way: str) -> ReadOptions:
    state, is_ahead = st.session_state, not _latest(current(), way)
    return ReadOptions(
        *(state.get(_option_key(name, way, is_ahead)) for name in ("format", "kind"))
    )


def _option_key(option: str, way: str, is_ahead: bool) -> str:
    return f"next-{option}-{way}" if is_ahead else f"{option}-{way}"


def _read_again(way: str, options: ReadOptions | None = None) -> None:
    if _latest(current(), way):
        input_reading.read_again(current(), options or _chosen_options(way))


def _reading_options(way: str) -> None:
    choices = {
        "format": ("Format", {name: entry.title for name, entry in FORMATS.items()}, "detect it"),
        "kind": ("It describes", {kind: _KIND_TITLES[kind] for kind in KINDS}, "detect it"),
    }
    if raw_input := _latest(current(), way):
        for option, (_, titles, _) in choices.items():
            value = getattr(raw_input.options, option)
            st.session_state[f"{option}-{way}"] = value if value in titles else None
            current().choices.set_field(_option_key(option, way, True), None, None)
    for column, (option, (label, titles, default)) in zip(
        st.columns(2), choices.items(), strict=True
    ):
        column.selectbox(
            label,
            list(titles),
            index=None,
            format_func=titles.__getitem__,
            placeholder=default,
            key=f"{option}-{way}" if raw_input else kept(_option_key(option, way, True), None),
            on_change=_read_again,
            args=[way],
        )


def _outcome(session: Session, way: str) -> None:
    if (raw_input := _latest(session, way)) is None:
        return
    input_reading.read_offered(session)
    if raw_input.count > 1:
        st.session_state[f"index-{way}"] = raw_input.options.index or 0
        st.number_input(
            f"Which of the file’s {raw_input.count:,} graphs to open (the first is 0)",
            0,
            raw_input.count - 1,
            key=f"index-{way}",
            on_change=lambda: _read_again(
                way, replace(raw_input.options, index=st.session_state[f"index-{way}"])
            ),
        )
    if raw_input.error:
        page_layout.notice(
            "error", "This could not be read. The graph is unchanged.", raw_input.error, way
        )
        return
    for k, doubt in enumerate((*raw_input.doubts, *raw_input.offers)):
        if doubt in raw_input.doubts:
            page_layout.notice(
                "warning",
                "This can be read in two ways" if doubt.offer else "This may be misread",
                doubt.text,
                f"{way}-{k}",
            )
        else:
            page_layout.notice(
                "info", "This can also be read another way", doubt.text, f"{way}-{k}"
            )
        if doubt.offer:
            st.button(
                doubt.offer, key=f"other-{way}-{k}", on_click=_read_again, args=[way, doubt.options]
            )
    if raw_input.is_intervals:
        touching = st.session_state[f"touching-{way}"] = raw_input.options.touching is not False
        st.toggle(
            "Intervals that only touch are adjacent",
            key=f"touching-{way}",
            on_change=_read_again,
            args=[way, replace(raw_input.options, touching=not touching)],
        )
    page_layout.notice(
        "info", "How it was read", "\n".join((raw_input.name, *raw_input.notes)).strip(), way
    )


def _generator(session: Session) -> None:
    with st.container():
        family = st.selectbox(
            "Family", list(generators.FAMILIES), key=kept("family", next(iter(generators.FAMILIES)))
        )
        n = st.number_input("Vertices", 1, generators.MAX_SIZE, key=kept("vertices", 14))
        density = st.number_input(
            "Density",
            0.0,
            1.0,
            step=0.05,
            format="%.3f",
            key=kept("density", 0.35),
            help="The fraction of all pairs of vertices that are adjacent, from 0 to 1.",
        )
        seed = st.number_input(
            "Seed",
            0,
            10**9,
            key=kept("seed", 1),
            help="Another seed gives another random graph. The same settings always give the same "
            "graph.",
        )
        submitted = st.button("Generate", type="primary")
    with page_layout.reporting("This graph was not made", "generate"):
        if submitted:
            task = partial(worker_tasks.generate, family, n, density, seed)
            session.open(
                worker_progress.run(session, repr(task.args), "Generating", task, n <= 300)
            )
            st.rerun()
