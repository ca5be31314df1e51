"""The Share menu beside a player: a link to its step, and the exports."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import streamlit as st

from cclex.errors import CclexError
from cclex.formats import write_graph
from cclex.graph.document import Document
from cclex.player import payload
from cclex.scenes.film import Film
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from cclex.ui import worker_progress, worker_tasks
from cclex.ui.components import STATIC, component
from cclex.ui.kept_widgets import kept
from cclex.ui.session import Session
from cclex.ui.workspace import Cursor

if TYPE_CHECKING:  # the exports are imported when the menu is first opened
    from cclex.exports.export_registry import Export, ExportedStep
    from cclex.exports.panel_layout import Panel

_SLOW = ("html", "beamer")  # a worker writes these exports if the film has over _QUICK steps
_QUICK = 1_000
_PANELS: dict[str, Panel | None] = {
    "Whole step": None,
    "Graph": "graph",
    "Picture": "picture",
    "Table": "table",
}


def is_open() -> bool:
    return bool(st.session_state.get("share"))


def menu(session: Session, film: Film, key: str, cursor: Cursor, view: int, has_link: bool) -> None:
    opened = st.popover("Share", key="share", on_change="rerun")
    if not opened.open:
        return
    from cclex.exports.export_registry import EXPORTS, ExportedStep

    shot = ExportedStep(film, cursor.level, film.index_at(*cursor), view=view)
    if st.context.theme.type == "dark":
        shot = shot._replace(theme="dark")
    groups: dict[str, list[str]] = {}
    for name, kind in EXPORTS.items():
        if isinstance(film, Walkthrough) or not kind.needs_run:
            groups.setdefault(kind.heading.format(step=_number(shot)), []).append(name)
    with opened, st.container(width=400, gap="xsmall"):
        if has_link and session.doc.link:
            st.caption("This link opens this step. All that it needs is stored in the link.")
            link_field()
        elif has_link:
            st.caption(
                "This graph is too large for a link. Share it as a file, which also holds its "
                "ordering σ."
            )
            graph_download("Download the graph", film.doc)
        for caption, names in groups.items():
            st.caption(caption)
            part = shot._replace(panel=_chosen_panel()) if EXPORTS[names[0]].takes_panel else shot
            with st.container(horizontal=True):
                notes = [_download(session, name, EXPORTS[name], part, key) for name in names]
            for note in dict.fromkeys(filter(None, notes)):
                st.text(note)


def _chosen_panel() -> Panel | None:
    choice = st.radio(
        "What the picture shows",
        list(_PANELS),
        key=kept("share_panel", "Whole step", among=_PANELS),
        horizontal=True,
        label_visibility="collapsed",
    )
    return _PANELS[choice]


def _number(shot: ExportedStep) -> int:
    """The step's number, as the player's counter has it."""
    outline = shot.film.outline
    return outline.levels[shot.level][shot.step] if outline.counts_events else shot.step


def link_field() -> None:
    """The address of what is on the screen, with a button that copies it."""
    component(STATIC / "link.js", "link", {"cast": payload.role_styles()})


def _download(session: Session, name: str, kind: Export, shot: ExportedStep, film_key: str) -> str:
    """Shows the button of one export, and returns a note for the user, or ""."""
    try:
        note, possible = kind.check(shot), True
    except CclexError as error:
        note, possible = str(error), False
    stem = name if kind.extension in (".tex", ".txt") else "run"
    if kind.takes_panel:
        stem = f"step-{_number(shot)}" + (f"-{shot.panel}" if shot.panel else "")
    title, make = kind.title, partial(worker_tasks.export, name, shot)
    data: bytes | Callable[[], bytes] = partial(make, lambda _: None)
    if possible and name in _SLOW and max(map(len, shot.film.outline.levels.values())) > _QUICK:
        key = f"{name}-{film_key}-{shot.level}-{shot.view}"
        if name == "html":  # it opens at the step, whereas the slides hold every step
            key += f"-{shot.step}"
        made_for, data = st.session_state.get("exported", ("", b""))
        if made_for != key:
            place = st.empty()
            if not place.button(title, key=f"make-{name}"):
                return note
            try:
                data = worker_progress.run(session, key, "Writing the file", make)
            except CclexError as error:
                return str(error)
            st.session_state["exported"] = key, data
            place.empty()
        title = f"Ready: save the {kind.extension} file"
    st.download_button(
        title,
        data,
        f"lexdfs-{stem}{kind.extension}",
        key=f"export-{name}",
        disabled=not possible,
        on_click="ignore",
    )
    return note


def graph_download(label: str, doc: Document) -> None:
    st.download_button(
        label,
        lambda: write_graph(doc.to_graph()),
        "graph.json",
        "application/json",
        help="Saves the graph with its ordering σ, its tie order and the positions of its "
        "vertices. Upload the file to get the same run again.",
        on_click="ignore",
    )
