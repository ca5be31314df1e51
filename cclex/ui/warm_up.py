"""Imports the first page's code while the browser is still loading Streamlit's own scripts."""

import gc
import sys
import threading
from collections.abc import Sequence
from importlib import import_module

from starlette.concurrency import run_in_threadpool
from starlette.types import ASGIApp, Receive, Scope, Send

from cclex.engine.gc_pause import gc_paused

_TURN = 0.0002  # seconds; with Python's 5 ms, the server would wait that long after each read


class WarmUp:
    """Middleware that imports `modules` in a thread, and holds back the pages until that is done.

    Two threads that import a circle of modules at once can each be given a half-made module.
    """

    def __init__(self, app: ASGIApp, modules: Sequence[str]) -> None:
        self._app = app
        self._thread = threading.Thread(target=_import_all, args=[modules])
        self._thread.start()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "websocket" and self._thread.is_alive():
            await run_in_threadpool(self._thread.join)
        await self._app(scope, receive, send)


def _import_all(modules: Sequence[str]) -> None:
    usual = sys.getswitchinterval()
    sys.setswitchinterval(_TURN)
    try:
        with gc_paused():
            for name in modules:
                import_module(name)
            gc.freeze()  # modules live as long as the server, so no collection need visit them
    finally:
        sys.setswitchinterval(usual)
