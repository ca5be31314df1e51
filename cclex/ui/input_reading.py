"""Reads the file or text that the user gave, and reads it again if they choose another way."""

from dataclasses import replace
from functools import partial

import streamlit as st

from cclex.errors import CclexError
from cclex.formats import ReadOptions, TooLargeError, within
from cclex.graph.raw_input import RawInput
from cclex.ui import page_layout, worker_progress, worker_tasks
from cclex.ui.page_list import Page
from cclex.ui.session import Session, current


def chosen_options(way: str) -> ReadOptions:
    return ReadOptions(*(st.session_state.get(f"{option}-{way}") for option in ("format", "kind")))


def read_again(way: str, options: ReadOptions | None = None) -> None:
    """Has the input from `way` ("upload" or "paste") read again, with new options.

    If there is no such input yet, it notes that the selected options are meant for the next.
    """
    session = current()
    if session.raw_input and session.raw_input.way == way:
        session.raw_input = session.raw_input.again(options or chosen_options(way))
    else:
        st.session_state[f"chosen-ahead-{way}"] = True


def read_pending(session: Session, raw_input: RawInput) -> None:
    if raw_input.doc or raw_input.error:
        return
    try:
        with within(worker_tasks.QUICK):
            raw_input.read()
    except TooLargeError:
        key, task = f"read-{id(raw_input)}", partial(worker_tasks.read, raw_input)
        cancel = partial(setattr, raw_input, "error", "You cancelled the reading.")
        try:
            done = worker_progress.run(session, key, "Reading", task, on_cancel=cancel)
        except CclexError as error:
            done = replace(raw_input, error=str(error))
        vars(raw_input).update(vars(done), data=raw_input.data)
    if raw_input.doc:
        session.choose(raw_input.doc)
        if raw_input.doc.answer:
            page_layout.go_to(session, Page.DEBUGGER)
        st.rerun()  # the navigation's links were drawn for the previous graph


def offer_other_reading(session: Session) -> bool:
    """Shows a row if the graph's file can be read another way. Says whether it did."""
    raw_input = session.raw_input
    with st.container(key="doubt", horizontal=True, vertical_alignment="center"):
        if raw_input is None:
            return False
        read_pending(session, raw_input)
        if raw_input.error and not raw_input.settled:
            st.text(
                f"That reading fails, so the graph is unchanged. {raw_input.error}", width="stretch"
            )
        elif (
            raw_input.doc is session.doc
            and not raw_input.settled
            and raw_input.doubts + raw_input.offers
        ):
            doubt = (raw_input.doubts + raw_input.offers)[0]
            st.text(doubt.text, width="stretch")
            if doubt.offer:
                args = [raw_input.way, doubt.options]
                st.button(doubt.offer, type="primary", on_click=read_again, args=args)
        else:
            return False
        st.button("Keep this reading", on_click=setattr, args=[raw_input, "settled", True])
    return True
