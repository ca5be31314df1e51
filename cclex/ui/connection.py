"""Keeps the address bar true, and an open page alive when it loses the server."""

import hashlib
import json
from collections.abc import Mapping
from functools import partial

import streamlit as st

from cclex.ui import browser_backup, component_route, kept_widgets, opening
from cclex.ui.components import STATIC, component, last_call
from cclex.ui.session import Session

_RELAYED = "relayed reply"
_UNREACHABLE = (
    "The server cannot be reached. Nothing is lost, and this page will go on as soon as the server "
    "answers again."
)
_IF_RESTARTED = " Only if the server has been restarted will you need to load your file again."


def mount(session: Session) -> None:
    """Mounts the invisible components that every page has."""
    address = {
        "page": session.page,
        "session": session.secret,
        "resumes": session.resumes,
        "query": session.url(),
        "cookie": opening.COOKIE,
        "unreachable": _UNREACHABLE,
        "line": component_route.offer(session, "heartbeat", partial(_heartbeat, session)),
    }
    component(STATIC / "address.js", "address", address, styles=())
    match last_call("address"):
        case {"session": str(lost), "query": dict(query), "backup": str(backup)} if lost not in (
            session.secret,
            session.resumes,
        ):
            opening.resume(lost, {str(k): str(value) for k, value in query.items()}, backup)
            st.rerun()
    line = component_route.offer(session, "drafts", partial(kept_widgets.note_typed, session))
    component(STATIC / "drafts.js", "drafts", {"line": line}, styles=())
    _relay(session)


def _relay(session: Session) -> None:
    """Answers components' questions on Streamlit's channel, if the tab cannot reach their route."""

    def asked() -> None:
        call = last_call("relay")
        if isinstance(question := call.get("question"), dict):
            answer = session.answers.get(str(question.get("to")))
            reply = {"id": call.get("id"), "json": answer(question) if answer else "null"}
            st.session_state[_RELAYED] = reply

    component(
        STATIC / "relay.js",
        "relay",
        {"reply": st.session_state.get(_RELAYED)},
        styles=(),
        on_call=asked,
    )


def _heartbeat(session: Session, question: Mapping[str, object]) -> str:
    """Learns the browser's cookie, and sends the page its backup if that has changed."""
    session.choices.browser = str(question.get("browser", ""))[:100]
    backup, is_whole = browser_backup.write(session.workspace)
    version = hashlib.sha256(backup.encode()).hexdigest()[:20]
    if version == question.get("version"):
        return "null"
    unreachable = _UNREACHABLE + ("" if is_whole else _IF_RESTARTED)
    kept = {"backup": backup, "version": version, "unreachable": unreachable}
    return json.dumps(kept | {"query": session.query()})
