"""Find, for a graph that is too large for the player and so lacks the player's own search."""

import unicodedata

import pandas as pd
import streamlit as st

from cclex.engine.adjacency_lists import inverse
from cclex.engine.cclexdfs import joined
from cclex.graph.document import Document
from cclex.ui.kept_widgets import kept
from cclex.vertex_names import listing, vertex_count

_SHOWN = 50


def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def matches(doc: Document, typed: str) -> list[int]:
    """The vertices whose name contains `typed`, whatever the case and accents. Shortest first."""
    wanted = _folded(typed)
    found = [v for v, name in enumerate(doc.names) if wanted in _folded(name)]
    return sorted(found, key=lambda v: (doc.names[v] != typed, len(doc.names[v])))


def facts(doc: Document, vertices: list[int]) -> pd.DataFrame:
    columns: dict[str, list[str] | list[int]] = {"Vertex": [doc.names[v] for v in vertices]}
    if doc.order is None:
        inside = set(doc.witness)
        columns["In the forbidden subgraph"] = ["yes" if v in inside else "no" for v in vertices]
    elif not doc.umbrella:
        place = inverse(joined(doc.layers))
        layer = {v: i for i, part in enumerate(doc.layers, 1) for v in part}
        columns["Position in τ"] = [place[v] + 1 for v in vertices]
        columns["Layer"] = [layer[v] for v in vertices]
    columns["Neighbours"] = [listing([doc.names[u] for u in doc.adjacency[v]]) for v in vertices]
    return pd.DataFrame(columns)


def show(doc: Document) -> None:
    typed = st.text_input(
        "Find a vertex", key=kept("find-vertex"), placeholder="Any part of a name", width=320
    ).strip()
    if not typed:
        return
    if not (found := matches(doc, typed)):
        st.text(f"No vertex has “{typed}” in its name.")
        return
    cut = f" The table shows {_SHOWN} of them." if len(found) > _SHOWN else ""
    st.text(f"Found {vertex_count(len(found))}.{cut}")
    st.dataframe(facts(doc, found[:_SHOWN]), hide_index=True)
