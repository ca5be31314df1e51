"""The Practice part of the Lesson page: the whole algorithm, or a drill, on a fresh graph."""

import random
import re
from collections.abc import Callable
from typing import NamedTuple

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from cclex.features.homework.drill_films import FourPointDrill, NextVertexDrill, UmbrellaDrill
from cclex.features.homework.exercises import exercise
from cclex.features.homework.practice import Practice
from cclex.scenes.film import Film
from cclex.ui import page_layout
from cclex.ui.embedded_player import PlayerOptions, play
from cclex.ui.session import Session


class _Kind(NamedTuple):
    title: str
    make: Callable[[int], Film]


# The kinds of practice, by their names in a link, as in `?show=umbrella-7`.
_KINDS = {
    "practice": _Kind("Whole algorithm", lambda seed: Practice(exercise(seed))),
    "next": _Kind("Next vertex", NextVertexDrill),
    "umbrella": _Kind("Umbrella", UmbrellaDrill),
    "four-point": _Kind("4 point condition", FourPointDrill),
}
_LINK = re.compile(f"({'|'.join(_KINDS)})-([0-9]{{1,9}})")
_SEEDS, _CHOSEN, _SWITCH, _FOLLOWED = (
    f"practice {name}" for name in ("seeds", "chosen", "switch", "followed")
)


def is_linked(session: Session) -> bool:
    """Whether the link that led to this page names the exercise or a drill."""
    return _LINK.fullmatch(session.arrival.get("show", "")) is not None


def show(session: Session, beside: DeltaGenerator) -> None:
    state = st.session_state
    # A seed for each kind, so that a new graph in one leaves the others as they were.
    seeds = state.setdefault(_SEEDS, {kind: _fresh_seed() for kind in _KINDS})
    # `session.arrival` is a new dict on each visit, so a link is followed only once a visit.
    if state.get(_FOLLOWED) is not session.arrival:
        state[_FOLLOWED] = session.arrival
        if linked := _LINK.fullmatch(session.arrival.get("show", "")):
            state[_SWITCH], seeds[linked[1]] = linked[1], int(linked[2])
    # Streamlit forgets a control while it is not on the page.
    state.setdefault(_SWITCH, state.get(_CHOSEN, "practice"))
    with st.container(horizontal=True, vertical_alignment="center"):
        st.segmented_control(
            "What to practise",
            list(_KINDS),
            format_func=lambda kind: _KINDS[kind].title,
            key=_SWITCH,
            required=True,
            wrap=True,
            label_visibility="collapsed",
        )
        kind = state[_CHOSEN] = state[_SWITCH]
        if st.button("New graph"):
            seeds[kind] = _fresh_seed()
    seed = seeds[kind]
    name = f"{kind}-{seed}"
    showing = PlayerOptions(
        "practice",
        name,
        lambda: _KINDS[kind].make(seed),
        place={"show": name},
        above=page_layout.BANNER,
    )
    play(session, beside, showing)


def _fresh_seed() -> int:
    return random.randrange(1_000_000)
