"""`cclex app`. Streamlit is imported only when it is asked for."""

import os
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from cclex.cli.output import printable
from cclex.cli.source import Input
from cclex.errors import CclexError
from cclex.formats.reading import load
from cclex.run import jsonl

if TYPE_CHECKING:
    from cclex.model.offered import Offered

_HEADER = 2_000_000  # bytes; the header of any graph that the player takes is shorter


def app(args: Namespace) -> int:
    from cclex.cli.launch import launch
    from cclex.model.offered import Offered
    from cclex.model.samples import samples
    from cclex.run.record import record
    from cclex.ui import session
    from cclex.views.moment import levels_of

    offered = None
    if data := _trace_in(args.file):
        offered = _open_trace(data, args)
    elif args.file is not None:
        source = Input(args, drawn=True)
        offered = Offered(source.data, source.name or "Graph", options=source.options)
        offered.take(source.reading)
        source.report()
    if args.step is not None:
        doc = (offered and offered.doc) or samples()["figure-2"]
        doc.require_playable()
        ticks = levels_of(record(doc.problem).events)["step"]
        if not 0 <= args.step < len(ticks):
            raise CclexError(f"There is no step {args.step}: the run has 0 to {len(ticks) - 1}.")
        session.opening_cursor[:] = [session.Cursor("step", ticks[args.step])]
    launch(offered, args.host, args.port, not args.no_browser)
    return 0


def _trace_in(file: str | None) -> bytes | None:
    """A pipe can be read only once, so it is left to the reader of graphs."""
    if file is None or not os.path.isfile(file):
        return None
    data = load(Path(file))
    return data if jsonl.is_trace(data[:_HEADER]) else None


def _open_trace(data: bytes, args: Namespace) -> "Offered":
    """Gives the trace's graph, for the other pages."""
    from cclex.judge.trace_verdict import describe
    from cclex.model.offered import Offered
    from cclex.ui import session
    from cclex.ui.shelf import TraceFile
    from cclex.views.saved import document_of

    if args.step is not None:
        raise CclexError("A trace opens at its first wrong step, so it takes no --step.")
    name, loaded = Path(args.file).name, jsonl.loads(data)
    doc = document_of(loaded, name)
    print(printable(describe(loaded)))
    session.opening_trace[:] = [TraceFile.of(name, data, doc)]
    return Offered(data, name, doc=doc)
