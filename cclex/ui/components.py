"""Mounts cclex's own Streamlit components. `figure`, which shows one picture, is the simplest."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import streamlit as st
from streamlit.components.v2.bidi_component import serialization

from cclex.graph.document import Document
from cclex.player import assets, payload
from cclex.scenes.scene import PICTURE_ROOMS, Picture, Room

STATIC = Path(__file__).parent / "static"
PARTS = (assets.STATIC / "marks.css", STATIC / "parts.css")

# Streamlit would import pandas and pyarrow to ask whether each list or dict in a component's data
# is a data frame. Here the data is always plain JSON.
vars(serialization)["is_dataframe_like"] = lambda _: False


def component(
    script: Path,
    key: str,
    data: Mapping[str, object],
    *,
    html: Path | str | None = None,
    styles: Sequence[Path] = PARTS,
    on_call: Callable[[], None] | None = None,
) -> None:
    """Mounts the component in `script`. When the script sets its state "call", `on_call` is run."""
    renderer = st.components.v2.component(
        f"cclex_{script.stem}",
        html=assets.read(html) if isinstance(html, Path) else html,
        css="\n".join(map(assets.read, styles)) or None,
        js=assets.script(script),
    )
    renderer(key=key, data=data, on_call_change=on_call or (lambda: None))


def last_call(key: str) -> Mapping[str, object]:
    call = st.session_state.get(key, {}).get("call")
    return call if isinstance(call, dict) else {}


def figure(key: str, doc: Document, picture: Picture, rooms: Sequence[Room] = ()) -> None:
    scenes = [picture(room)._asdict() for room in rooms or PICTURE_ROOMS.values()]
    component(
        STATIC / "figure.js",
        key,
        {"picture": payload.dumps({"cast": payload.names_and_styles(doc), "scenes": scenes})},
    )
