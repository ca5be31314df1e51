"""The player on a Streamlit page.

It is two components. The player is sent a film's manifest once, and steps on its own. The courier
is invisible: it asks for frames and reports the cursor, through `component_route`.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TypeVar
from urllib.parse import urlencode

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from cclex.player import assets, payload
from cclex.scenes.film import Film, Jump
from cclex.ui import component_route, share_menu, worker_progress, worker_tasks
from cclex.ui.components import STATIC, component, last_call
from cclex.ui.page_list import Page
from cclex.ui.session import Session
from cclex.ui.what_if import WhatIf
from cclex.ui.workspace import Cursor

F = TypeVar("F", bound=Film)

_NAVIGATION = 58  # the height of the navigation in pixels, with the page's margins


@dataclass(frozen=True)
class PlayerOptions:
    """Which film a page shows, and how.

    `slot` names where the session keeps the film. `make` is called again only when `key` changes.
    """

    slot: str
    key: str
    make: Callable[[], Film]
    is_run: bool = False  # whether it is the session graph's run, whose cursor all pages share
    # The URL parameters that select this film, or None if no URL can lead to it.
    place: Mapping[str, str] | None = field(default_factory=dict)
    start: Cursor | None = None
    above: int = 0  # pixels between the navigation and the player
    hidden: Sequence[str] = ()  # the player's panels to leave out
    beside: bool = False  # whether the player shares the page's width with another column
    jumps: Sequence[Jump] = ()
    on_vertex: Callable[[int], None] | None = None
    what_if: bool = False  # whether the session's graph can be edited in the player
    # If the first step offers ways to start, the label of the button that plays the film.
    watch: str | None = None


@dataclass
class _Shown:
    """The number of the graph's view that the browser shows, as the courier last reported it."""

    view: int = 0


def film_of(
    session: Session, slot: str, film_key: str, make: Callable[[], F], slow: bool = False
) -> F:
    """The film kept in `slot`, made anew if `film_key` changed. If `slow`, a worker makes it."""
    task = partial(worker_tasks.without_progress, make)
    made = partial(
        worker_progress.needed, session, f"{slot}-{film_key}", "Preparing the steps", task
    )
    return session.keep(f"film {slot}", film_key, made if slow else make)


def play(session: Session, menu: DeltaGenerator, showing: PlayerOptions) -> None:
    """Shows the player here, and its Share menu in `menu`."""
    slot, key, seeks = showing.slot, showing.key, session.seeks if showing.is_run else 0

    def opening() -> tuple[str, Cursor]:
        cursor = _first_cursor(session, showing, film)
        cursor = cursor._replace(level=film.level(cursor.level))
        # Only the first picture's chunk is made now. The courier fetches the others ahead.
        scenes = list(dict.fromkeys([*session.scenes.get(slot, ()), *payload.usual_scenes(film)]))
        number = film.index_at(*cursor) // payload.CHUNK
        chunks = [payload.chunk(film, cursor.level, number, scenes)]
        session.choices.cursors[slot] = key, cursor
        return payload.dumps({"manifest": payload.manifest(film), "chunks": chunks}), cursor

    # Any change to a component's data sends all of it again, so the live cursor stays out.
    with st.container(key="busy"), st.spinner("Drawing…", show_time=True):
        film = film_of(session, slot, key, showing.make)
        sent, first = session.keep(f"opening {slot}", (key, seeks), opening)
        what_if = WhatIf(session).data() if showing.what_if else None
    # The link identifies the film even after a lost connection, when its key may have changed.
    place, graph = showing.place, session.doc.link
    link = None if place is None or graph is None else urlencode({"g": graph, **place})
    options = {
        "above": _NAVIGATION + showing.above,
        "hidden": showing.hidden,
        "beside": showing.beside,
        "watch": showing.watch,
        **first._asdict(),
    }
    component(
        STATIC / "mount.js",
        "player",
        {
            "slot": "run" if showing.is_run else slot,
            "film": key,
            "link": link,
            "seeks": seeks,
            "opening": sent,
            "options": options,
            "whatIf": what_if,
        },
        html=assets.STATIC / "player.html",
        styles=(*assets.PLAYER_STYLES, STATIC / "whatif.css"),
        on_call=lambda: _receive(session, last_call("player")),
    )
    with menu, st.container(key="share-box", width="content"):
        _courier(session, showing, film)


def _receive(session: Session, call: Mapping[str, object]) -> None:
    match call.get("way"):
        case "ownGraph":
            session.follow_link(Page.GRAPH, "")
        case "course":
            session.follow_link(Page.LESSON, "top")
        case _:
            WhatIf(session).receive(call)


def _first_cursor(session: Session, showing: PlayerOptions, film: Film) -> Cursor:
    """Where the film opens: at a link's step, where the user left it, or else at its start."""
    if showing.is_run and not showing.start:
        return session.cursor
    key, left = session.choices.cursors.get(showing.slot, ("", None))
    left = left if key == showing.key else None
    if step := session.from_link("step"):
        return Cursor(left.level if left else film.outline.level, int(step))
    return left or showing.start or Cursor(film.outline.level)


def _courier(session: Session, showing: PlayerOptions, film: Film) -> None:
    def clicked() -> None:
        vertex = last_call("courier").get("vertex")
        if showing.on_vertex and isinstance(vertex, int) and 0 <= vertex < film.doc.n:
            showing.on_vertex(vertex)

    cursor = session.cursor if showing.is_run else session.choices.cursors[showing.slot][1]
    cursor = cursor._replace(level=film.level(cursor.level))
    if showing.is_run:
        session.cursor, session.place = cursor, {}
    elif showing.place is not None:
        session.place = {**showing.place, "step": str(cursor.tick)}
    shown = session.keep(f"view {showing.slot}", showing.key, _Shown)
    data = {
        "page": session.page,
        "film": showing.key,
        "line": component_route.offer(
            session, showing.slot, partial(_answer, session, showing, film, shown)
        ),
        "url": session.url(),
        "cursorInUrl": showing.place is not None,
        "jumps": [jump._asdict() for jump in showing.jumps],
        # What the menu's exports are of.
        "shared": share_menu.is_open() and {**cursor._asdict(), "view": shown.view},
        "clicks": showing.on_vertex is not None,
    }
    with st.container(key="courier-box"):
        component(STATIC / "courier.js", "courier", data, styles=(), on_call=clicked)
    share_menu.menu(session, film, showing.key, cursor, shown.view, showing.place is not None)


def _answer(
    session: Session,
    showing: PlayerOptions,
    film: Film,
    shown: _Shown,
    question: Mapping[str, object],
) -> str:
    """Answers the courier: records the cursor that it reports, and returns any chunk it wants."""
    levels, asked = film.outline.levels, question.get("scenes")
    if question.get("film") != showing.key or not isinstance(asked, list):
        return "[]"
    scenes = [name for name in payload.painters(film) if name in asked]
    match question:
        case {"level": str(level), "tick": int(tick), "sent": float(sent) | int(sent)} if (
            level in levels and sent > session.heard
        ):
            session.heard = sent
            view = question.get("view")
            if isinstance(view, int) and 0 <= view < len(film.outline.graph_views.views):
                shown.view = view
            session.choices.cursors[showing.slot] = showing.key, Cursor(level, tick)
            session.scenes[showing.slot] = scenes or session.scenes.get(showing.slot, [])
            if showing.is_run and film.doc.key == session.doc.key:
                session.cursor = Cursor(level, tick)
            elif "step" in session.place:
                session.place["step"] = str(tick)
    match question.get("want"):
        case [str(level), int(k), int(size)] if size in (1, payload.CHUNK) and 0 <= k * size < len(
            levels.get(level, ())
        ):
            return payload.dumps([payload.chunk(film, level, k, scenes, size)])
    return "[]"
