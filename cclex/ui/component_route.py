"""A route on which a page's components ask Python for more, without the page being run again.

A rerun is slower, and Streamlit merges it with whatever the user does in the same moment.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, TypeAlias
from weakref import WeakValueDictionary

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

if TYPE_CHECKING:  # the server imports this module before it listens
    from cclex.ui.session import Session

# A question is the JSON object that a component posts. An `Answer` turns it into a JSON reply.
Answer: TypeAlias = Callable[[Mapping[str, object]], str]

_LONGEST = 1_000_000  # bytes of a question, which may hold the text of a field

_sessions: WeakValueDictionary[str, Session] = WeakValueDictionary()


def offer(session: Session, name: str, answer: Answer) -> dict[str, str]:
    """Registers `answer` under `name`, and returns the fields that a question needs to reach it.

    On the route, `answer` runs outside the page's thread.
    """
    _sessions[session.secret] = session
    session.answers[name] = answer
    return {"session": session.secret, "to": name}


async def _asked(request: Request) -> Response:
    body = b""
    try:
        async for piece in request.stream():
            if len(body := body + piece) > _LONGEST:
                return Response(status_code=413)
        question = dict(json.loads(body))
    except (ValueError, TypeError, RecursionError, ClientDisconnect):
        return Response(status_code=400)
    session = _sessions.get(str(question.get("session")))
    if not (answer := session and session.answers.get(str(question.get("to")))):
        return Response(status_code=410)
    return Response(await run_in_threadpool(answer, question), media_type="application/json")


# Components use a relative URL, so the route may be requested under a base path.
ROUTES = [Route(f"{base}/_cclex", _asked, methods=["POST"]) for base in ("", "/{base:path}")]
