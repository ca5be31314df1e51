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
from cclex.ui.kept_widgets import kept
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
_LARGEST_SEED = 999_999_999


class LinkedExercise(NamedTuple):
    kind: str
    seed: int


def linked_exercise(name: str) -> LinkedExercise | None:
    """The exercise or drill that a link names, if it names one."""
    found = _LINK.fullmatch(name)
    return LinkedExercise(found[1], int(found[2])) if found else None


def show(session: Session, beside: DeltaGenerator, linked: LinkedExercise | None) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        chosen = st.segmented_control(
            "What to practise",
            list(_KINDS),
            format_func=lambda kind: _KINDS[kind].title,
            key=kept("practice kind", "practice", linked.kind if linked else None, _KINDS),
            required=True,
            wrap=True,
            label_visibility="collapsed",
        )
        kind = chosen or "practice"
        seed = _chosen_seed(session, kind, linked.seed if linked else None)
    name = f"{kind}-{seed}"
    showing = PlayerOptions(
        "practice",
        name,
        lambda: _KINDS[kind].make(seed),
        place={"show": name},
        above=page_layout.BANNER,
    )
    play(session, beside, showing)


def _chosen_seed(session: Session, kind: str, linked: int | None) -> int:
    """Each kind has its own seed, so that a new graph in one leaves the others as they were."""
    key = f"practice seed of {kind}"
    st.text("Exercise number")
    field = st.container(width=150)
    if st.button("New graph") or (linked is None and key not in session.choices.fields):
        linked = random.randrange(1_000_000)
    return field.number_input(
        "Exercise number",
        min_value=0,
        max_value=_LARGEST_SEED,
        key=kept(key, None, linked),
        label_visibility="collapsed",
    )
