"""Changing the current graph: on its picture, in a table, and by typing an ordering."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import pandas as pd
import streamlit as st

from cclex.errors import CclexError
from cclex.graph import editing
from cclex.graph.document import Document
from cclex.player import payload
from cclex.scenes import drawing_chips, pyvis_networks
from cclex.scenes.highlights import Highlights
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.verdicts import order_faults
from cclex.scenes.verdicts.why_no_run import witness_lights
from cclex.ui import page_layout
from cclex.ui.components import PARTS, component, figure, last_call
from cclex.ui.kept_widgets import kept
from cclex.ui.session import Session
from cclex.vertex_names import read_order, write_order

_STATIC = Path(__file__).parents[1] / "static"


def picture(session: Session) -> None:
    doc = session.doc

    def drawn() -> str:
        drawing = pyvis_networks.drawn(doc)
        view = {**payload.graph_view(drawing), "chips": drawing_chips.view_chips(doc, drawing)}
        highlights = payload.highlights(witness_lights(doc))
        return payload.dumps(
            {"cast": payload.names_and_styles(doc), "view": view, "lights": highlights}
        )

    def apply_edits() -> None:
        edits = last_call("editor").get("edits")
        edits = edits if isinstance(edits, list) else []
        for edit in edits:
            if edit["id"] in st.session_state.get("edits-done", []):
                continue
            if travel := {"undo": session.undo, "redo": session.redo}.get(edit["edit"]):
                travel()
            else:
                try:
                    session.change(_edited(session.doc, edit))
                except CclexError as error:
                    st.session_state["edit-error"] = str(error)
        st.session_state["edits-done"] = [edit["id"] for edit in edits]

    data = {
        "key": doc.key,
        "picture": session.keep("editor", doc.key, drawn),
        "done": st.session_state.get("edits-done", []),
    }
    component(
        _STATIC / "editor.js",
        "editor",
        data,
        html=_STATIC / "editor.html",
        styles=(*PARTS, _STATIC / "editor.css"),
        on_call=apply_edits,
    )
    if error := st.session_state.pop("edit-error", ""):
        page_layout.notice("error", "That change was not made", error, "edit")
    if doc.has_short_names:
        _key(doc)


def _key(doc: Document) -> None:
    pairs = sorted(zip(doc.short_names, doc.names, strict=True), key=lambda p: p[0].casefold())
    with st.expander("Key to the short names"):
        st.caption("A vertex shows its short name until you zoom in far enough for its full name.")
        st.text("\n".join(f"{short}: {name}" for short, name in pairs if short != name))


def _edited(doc: Document, edit: Mapping[str, object]) -> Document:
    match edit:
        case {"names": list(names)} if not set(names) <= set(doc.names):
            raise CclexError("That vertex has been removed.")
        case {"x": float(x), "y": float(y)} if not math.isfinite(x + y):
            raise CclexError("That spot is not on the picture.")
        case {"edit": "add", "name": str(name), "x": float(x) | int(x), "y": float(y) | int(y)}:
            return editing.add_vertex(doc, name, (round(x), round(y)))
        case {"edit": "move", "names": [str(name)], "x": float(x) | int(x), "y": float(y) | int(y)}:
            return editing.move_vertex(doc, doc.names.index(name), (round(x), round(y)))
        case {"edit": "remove", "names": [str(name)]}:
            return editing.remove_vertices(doc, [doc.names.index(name)])
        case {"edit": "edge", "names": [str(u), str(v)]}:
            return editing.toggle_edge(doc, doc.names.index(u), doc.names.index(v))
    raise CclexError("The editor sent an unknown kind of change. Reload the page and try again.")


@dataclass
class _EdgeTable:
    """The state of the edge table. It survives edits in the table, and is replaced after others."""

    base: Document  # the graph that the table was filled from
    shown: Document  # the graph that the table's rows now describe
    rows: list[tuple[str, str]]
    number: int  # part of the widget's key, so that a new number resets the widget


def table(session: Session) -> None:
    sheet: _EdgeTable | None = st.session_state.get("sheet")
    if (
        sheet is None
        or sheet.shown is not session.doc
        or f"sheet-{sheet.number}" not in st.session_state
    ):
        rows = editing.rows_of(session.doc)
        sheet = _EdgeTable(session.doc, session.doc, rows, sheet.number + 1 if sheet else 0)
        st.session_state["sheet"] = sheet
    st.caption(
        "Each row is an edge between two vertices. A row with only one name adds a vertex "
        "without adding an edge."
    )
    frame = pd.DataFrame(editing.rows_of(sheet.base), columns=["From", "To"], dtype="string")
    edited = st.data_editor(
        frame, num_rows="dynamic", key=f"sheet-{sheet.number}", hide_index=True, height=380
    )
    rows = [(u, v) for u, v in edited.fillna("").itertuples(index=False) if u or v]
    if rows != sheet.rows:
        sheet.rows, sheet.shown = rows, editing.from_rows(sheet.base, rows)
        session.change(sheet.shown)
        st.rerun()


def ordering(session: Session) -> None:
    doc = session.doc
    sigma = doc.sigma or doc.order or range(doc.n)
    st.caption(
        "σ is the ordering that the algorithm starts from. It must have no umbrella: no edge may "
        "pass over a vertex that is adjacent to neither of its ends."
    )
    with st.form("sigma-form", border=False):
        key = kept(f"sigma-{session.umbrella_warning}", write_order(doc.names[v] for v in sigma))
        text = st.text_area("σ, with spaces or commas between the names", height=70, key=key)
        submitted = st.form_submit_button("Use this σ")
    with st.container(), page_layout.reporting("That is not an ordering of this graph", "sigma"):
        if submitted:
            session.change(replace(doc, sigma=tuple(read_order(text, doc.names, "σ")), answer=None))
            st.rerun()
    if doc.umbrella:
        scene = order_faults.umbrella(doc, "σ", sigma, doc.umbrella)
    else:
        scene = partial(arc_diagrams.labelling, doc, Highlights(), sigma, {}, None)
    figure("sigma-figure", doc, scene)
