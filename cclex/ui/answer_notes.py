"""What a download must say beside its answer: the graph's repairs, and the open doubts."""

from collections.abc import Sequence

import streamlit as st

from cclex.scenes.verdicts import graph_changes
from cclex.ui import input_reading
from cclex.ui.session import Session
from cclex.vertex_names import write_order


def doubts(session: Session) -> list[str]:
    return [
        f"This depends on how the file was read. {doubt.text}"
        for doubt in input_reading.open_doubts(session).values()
    ]


def caveats(session: Session) -> list[str]:
    """The sentences that go with any result on the current graph."""
    return [*filter(None, [graph_changes.provenance(session.doc)]), *doubts(session)]


def above(notes: Sequence[str], text: str) -> str:
    return "".join(f"{note}\n\n" for note in notes) + text


def below(lines: Sequence[str], notes: Sequence[str]) -> str:
    """A list that a program may read. The notes follow it as comments."""
    comments = [f"# {line}" for note in notes for line in note.splitlines()]
    return "".join(f"{line}\n" for line in [*lines, *comments])


def below_csv(table: bytes, notes: Sequence[str]) -> bytes:
    import pandas as pd  # slow to import, and every page imports this module

    from cclex.exports.csv_files import to_csv

    if not notes:
        return table
    return table + b"\r\n" + to_csv(pd.DataFrame({"Notes": notes})).decode("utf-8-sig").encode()


def tau_download(session: Session, tau: Sequence[str]) -> None:
    notes = caveats(session)
    st.download_button(
        "Download τ",
        lambda: below([write_order(tau)], notes),
        "tau.txt",
        help="Saves the algorithm’s result, the LexDFS ordering τ, on one line.",
        on_click="ignore",
    )
