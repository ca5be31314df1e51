"""Tables as CSV, in which a name stays text when a spreadsheet opens it."""

import csv
from collections.abc import Sequence

import pandas as pd

from cclex.graph.document import Document
from cclex.run.replay import State
from cclex.scenes.citation import CITATION
from cclex.scenes.film import Table
from cclex.scenes.marked_text import plain
from cclex.scenes.verdicts.graph_changes import provenance
from cclex.scenes.walkthrough.paper_tables import table_1, table_2
from cclex.vertex_names import write_order

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n", "＝", "＋", "－", "＠")


def as_text(cell: object) -> object:
    """The cell, with an apostrophe in front if a spreadsheet would run it as a formula."""
    risky = isinstance(cell, str) and cell.lstrip(" ").startswith(_FORMULA_STARTS)
    return f"'{cell}" if risky else cell


def to_csv(*frames: pd.DataFrame) -> bytes:
    """The tables as one CSV file, an empty row apart, with the byte order mark that Excel needs."""
    tables = (
        frame.map(as_text).to_csv(index=False, quoting=csv.QUOTE_NONNUMERIC, lineterminator="\r\n")
        for frame in frames
    )
    return "\r\n".join(tables).encode("utf-8-sig")


def data_frame(table: Table, names: Sequence[str]) -> pd.DataFrame:
    return pd.DataFrame(
        [[plain(cell, names) for cell in cells] for cells in table.rows],
        columns=[title.replace("_{i}", "_i") for title in table.header],
    )


def _notes(notes: Sequence[str]) -> list[pd.DataFrame]:
    return [pd.DataFrame({"Note": notes})] if any(notes) else []


def tables_csv(doc: Document, state: State, notes: Sequence[str] = ()) -> bytes:
    tables = (data_frame(table(state), doc.names) for table in (table_1, table_2))
    return to_csv(*tables, *_notes(notes), pd.DataFrame({"After": [CITATION]}))


def layers_frame(doc: Document, layers: Sequence[Sequence[int]]) -> pd.DataFrame:
    rows = [
        (i, len(part), write_order(doc.names[v] for v in part)) for i, part in enumerate(layers, 1)
    ]
    return pd.DataFrame(rows, columns=["Layer", "Size", "Vertices, in the order τ"])


def layers_csv(doc: Document, layers: Sequence[Sequence[int]]) -> bytes:
    rows = [(doc.names[v], i) for i, part in enumerate(layers, 1) for v in part]
    frame = pd.DataFrame(rows, columns=["Vertex", "Layer"])
    frame.insert(0, "Position in τ", range(1, len(rows) + 1))
    return to_csv(frame, *_notes([provenance(doc)]))
