"""The player on a Streamlit page.

It is two components. The player is sent a film's manifest once, and steps on its own. The courier
is invisible: it asks for chunks of frames and reports the cursor, and only it reruns for that.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

import streamlit as st

from cclex.player import assets, payload
from cclex.ui.components import component, last_call
from cclex.ui.session import Cursor, Session
from cclex.views.film import Film

F = TypeVar("F", bound=Film)

_SENT_WHOLE = 12  # a film of so few chunks needs no courier
_NAVIGATION = 58  # pixels, with the page's margins
_MOST_CHUNKS = 4  # in one reply


class Jump(NamedTuple):
    """A pair of buttons and keys that go to the previous and the next of `ticks`."""

    title: str
    keys: tuple[str, str]
    ticks: Sequence[int]


def film_of(session: Session, slot: str, film_key: str, make: Callable[[], F]) -> F:
    return session.keep(f"film {slot}", film_key, make)


def play(
    session: Session,
    slot: str,
    film_key: str,
    make: Callable[[], Film],
    *,
    is_run: bool = False,
    above: int = 0,
    start: Cursor | None = None,
    hidden: Sequence[str] = (),
    beside: bool = False,
    predict: bool = False,
    jumps: Sequence[Jump] = (),
    on_vertex: Callable[[int], None] | None = None,
) -> None:
    """`above` is how many pixels the page puts between the navigation and the player.

    `is_run` marks the run of the session's graph. Its cursor holds across pages, and is in the URL.
    """

    def opening() -> tuple[str, Cursor]:
        cursor = start or (session.cursor if is_run else Cursor(film.outline.level))
        levels = film.outline.levels
        wanted = [(level, k) for level in levels for k in range(payload.chunk_count(film, level))]
        if len(wanted) > _SENT_WHOLE:
            wanted = [(cursor.level, film.index_at(*cursor) // payload.CHUNK)]
        chunks = [payload.chunk(film, *address) for address in wanted]
        return payload.dumps({"manifest": payload.manifest(film), "chunks": chunks}), cursor

    # Any change to a component's data sends all of it again, so the live cursor stays out.
    with st.container(key="busy"), st.spinner("Drawing…", show_time=True):
        film = film_of(session, slot, film_key, make)
        sent, first = session.keep(f"opening {slot}", film_key, opening)
    options = {
        "above": _NAVIGATION + above,
        "hidden": hidden,
        "beside": beside,
        "predict": predict,
        **first._asdict(),
    }
    component(
        "mount",
        "player",
        {"slot": "run" if is_run else slot, "film": film_key, "opening": sent, "options": options},
        html=assets.STATIC / "player.html",
        styles=[assets.STATIC / "marks.css", assets.STATIC / "player.css"],
    )
    _courier(session, is_run, film_key, film, jumps, on_vertex)


@st.fragment
def _courier(
    session: Session,
    is_run: bool,
    film_key: str,
    film: Film,
    jumps: Sequence[Jump],
    on_vertex: Callable[[int], None] | None,
) -> None:
    call = last_call("courier")
    if call.get("film") != film_key:
        call = {}

    def answer() -> str:
        level, tick, vertex = call.get("level"), call.get("tick"), call.get("vertex")
        if is_run and level in film.outline.levels and isinstance(tick, int):
            session.cursor = Cursor(str(level), tick)
            session.write_url()
        if on_vertex and isinstance(vertex, int) and 0 <= vertex < film.doc.n:
            on_vertex(vertex)
            stale.append(True)
        want = call.get("want")
        addresses = want[:_MOST_CHUNKS] if isinstance(want, list) else []
        return payload.dumps(
            [
                payload.chunk(film, level, k)
                for level, k in addresses
                if level in film.outline.levels and 0 <= k < payload.chunk_count(film, level)
            ]
        )

    stale: list[bool] = []
    chunks = session.keep("reply", (film_key, call.get("id")), answer)
    if stale:
        st.rerun()
    data = {
        "film": film_key,
        "id": call.get("id"),
        "chunks": chunks,
        "link": session.doc.link if is_run else None,
        "jumps": [jump._asdict() for jump in jumps],
        "clicks": on_vertex is not None,
    }
    with st.container(key="courier-box"):
        component("courier", "courier", data, styles=())
