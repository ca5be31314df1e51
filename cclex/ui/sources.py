"""The four ways to get a graph: a sample, a file, pasted text and a generator."""

from dataclasses import replace
from functools import partial

import streamlit as st

from cclex.errors import CclexError
from cclex.formats import FORMATS, KINDS, ReadOptions, TooLargeError, within
from cclex.model import generators
from cclex.model.offered import Offered
from cclex.model.samples import samples
from cclex.ui import page, tasks, waiting
from cclex.ui.session import Session, current, opening

_KIND_TITLES = {
    "graph": "a graph",
    "poset": "a poset or DAG",
    "intervals": "intervals",
    "permutation": "a permutation",
}


def show(session: Session) -> None:
    sample_tab, upload_tab, paste_tab, generate_tab = st.tabs(
        ["Samples", "Upload", "Paste", "Generate"], default="Upload" if opening else None
    )
    with sample_tab:
        _samples(session)
    with upload_tab:
        st.file_uploader(
            "A graph in any common format",
            key="upload",
            on_change=_uploaded,
            max_upload_size=tasks.APP.size // 10**6,
        )
        st.caption(
            f"Up to {tasks.APP.vertices:,} vertices and {tasks.APP.edges:,} edges. "
            f"{tasks.ELSEWHERE}"
        )
        _reading_options("upload")
        _outcome(session, "upload")
    with paste_tab:
        with st.form("paste-form", border=False):
            edges, sigma = page.drafted("pasted"), page.drafted("pasted-sigma")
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
        with st.container(key=f"sample-{'chosen-' * chosen}{name}", gap=None):
            st.button(
                doc.title, key=f"use-{name}", type="tertiary", on_click=session.choose, args=[doc]
            )
            st.caption(doc.note)


def _uploaded() -> None:
    if file := st.session_state["upload"]:
        _offer(Offered(file.getvalue(), file.name))


def _pasted() -> None:
    state = st.session_state
    _offer(Offered(state["pasted"].encode(), "", state["pasted-sigma"], way="paste"))


def _offer(offered: Offered) -> None:
    """What was chosen for the file before is not carried over. A choice made since then is."""
    if st.session_state.pop(f"chosen-ahead-{offered.way}", False):
        offered.options = _chosen_options(offered.way)
    current().offered = offered


def _chosen_options(way: str) -> ReadOptions:
    return ReadOptions(*(st.session_state.get(f"{option}-{way}") for option in ("format", "kind")))


def _read_again(way: str, options: ReadOptions | None = None) -> None:
    session = current()
    if session.offered and session.offered.way == way:
        session.offered = session.offered.again(options or _chosen_options(way))
    else:
        st.session_state[f"chosen-ahead-{way}"] = True


def _reading_options(way: str) -> None:
    choices = {
        "format": ("Format", {name: entry.title for name, entry in FORMATS.items()}, "detect it"),
        "kind": ("It describes", {kind: _KIND_TITLES[kind] for kind in KINDS}, "detect it"),
    }
    if (offered := current().offered) and offered.way == way:
        for option, (_, titles, _) in choices.items():
            value = getattr(offered.options, option)
            st.session_state[f"{option}-{way}"] = value if value in titles else None
    for column, (option, (label, titles, default)) in zip(
        st.columns(2), choices.items(), strict=True
    ):
        column.selectbox(
            label,
            list(titles),
            index=None,
            format_func=titles.__getitem__,
            placeholder=default,
            key=f"{option}-{way}",
            on_change=_read_again,
            args=[way],
        )


def _read(session: Session, offered: Offered) -> None:
    if offered.doc or offered.error:
        return
    try:
        with within(tasks.QUICK):
            offered.read()
    except TooLargeError:
        key, task = f"read-{id(offered)}", partial(tasks.read, offered)
        cancel = partial(setattr, offered, "error", "You cancelled the reading.")
        try:
            done = waiting.run(session, key, "Reading", task, on_cancel=cancel)
        except CclexError as error:
            done = replace(offered, error=str(error))
        vars(offered).update(vars(done), data=offered.data)
    if offered.doc:
        session.choose(offered.doc)
        if offered.doc.answer:
            page.go_to(session, "Debugger")
        st.rerun()  # the links at the top were drawn for the graph before


def _outcome(session: Session, way: str) -> None:
    offered = session.offered
    if offered is None or offered.way != way:
        return
    _read(session, offered)
    if offered.count > 1:
        st.session_state[f"index-{way}"] = offered.options.index or 0
        st.number_input(
            f"Which of its {offered.count:,} graphs, from 0",
            0,
            offered.count - 1,
            key=f"index-{way}",
            on_change=lambda: _read_again(
                way, replace(offered.options, index=st.session_state[f"index-{way}"])
            ),
        )
    if offered.error:
        page.notice("error", "This could not be read. The graph is unchanged.", offered.error, way)
        return
    for k, doubt in enumerate((*offered.doubts, *offered.offers)):
        if doubt in offered.doubts:
            page.notice(
                "warning",
                "This can be read in two ways" if doubt.offer else "This may be misread",
                doubt.text,
                f"{way}-{k}",
            )
        else:
            page.notice("info", "This can also be read another way", doubt.text, f"{way}-{k}")
        if doubt.offer:
            st.button(
                doubt.offer, key=f"other-{way}-{k}", on_click=_read_again, args=[way, doubt.options]
            )
    if offered.is_intervals:
        touching = st.session_state[f"touching-{way}"] = offered.options.touching is not False
        st.toggle(
            "Intervals that only touch are adjacent",
            key=f"touching-{way}",
            on_change=_read_again,
            args=[way, replace(offered.options, touching=not touching)],
        )
    page.notice("info", "How it was read", "\n".join((offered.name, *offered.notes)).strip(), way)


def second_thoughts(session: Session) -> bool:
    """A row over the player, while its graph's file has another reading. Whether there is one."""
    offered = session.offered
    with st.container(key="doubt", horizontal=True, vertical_alignment="center"):
        if offered is None:
            return False
        _read(session, offered)
        if offered.error and not offered.settled:
            st.text(
                f"That reading fails, so the graph is unchanged. {offered.error}", width="stretch"
            )
        elif offered.doc is session.doc and not offered.settled and offered.doubts + offered.offers:
            doubt = (offered.doubts + offered.offers)[0]
            st.text(doubt.text, width="stretch")
            if doubt.offer:
                args = [offered.way, doubt.options]
                st.button(doubt.offer, type="primary", on_click=_read_again, args=args)
        else:
            return False
        st.button("Keep this reading", on_click=setattr, args=[offered, "settled", True])
    return True


def _generator(session: Session) -> None:
    with st.form("generate", border=False):
        family = st.selectbox("Family", list(generators.FAMILIES))
        n = st.number_input("Vertices", 1, generators.MAX_SIZE, 14)
        density = st.number_input(
            "Density", 0.0, 1.0, 0.35, 0.05, "%.3f", help="The share of all pairs that are edges."
        )
        seed = st.number_input(
            "Seed", 0, 10**9, 1, help="The same settings always give the same graph."
        )
        submitted = st.form_submit_button("Generate", type="primary")
    with page.reporting("This graph was not made", "generate"):
        if submitted:
            task = partial(tasks.generate, family, n, density, seed)
            session.choose(waiting.run(session, repr(task.args), "Generating", task, n <= 300))
            st.rerun()
