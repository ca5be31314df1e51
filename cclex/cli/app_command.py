"""`cclex app`. Streamlit is imported only when it is asked for."""

import os
from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from cclex.cli.graph_input import Input
from cclex.cli.output import printable
from cclex.errors import CclexError
from cclex.formats.reading import load
from cclex.run import trace_jsonl

if TYPE_CHECKING:
    from cclex.graph.raw_input import RawInput


def app(args: Namespace) -> int:
    from cclex.cli.app_server import launch
    from cclex.graph.raw_input import RawInput
    from cclex.graph.samples import samples
    from cclex.run.recording import record
    from cclex.scenes.walkthrough.run_step import levels_of
    from cclex.ui import opening
    from cclex.ui.workspace import Cursor

    raw_input = None
    if data := _trace_in(args.file):
        raw_input = _open_trace(data, args)
    elif args.file is not None:
        source = Input(args, drawn=True)
        raw_input = RawInput(source.data, source.name or "Graph", options=source.options)
        raw_input.take(source.reading)
        # The app reads some tables in another way than the commands do.
        source.options = raw_input.options
        source.reading = replace(
            source.reading, notes=raw_input.notes, doubts=raw_input.doubts, offers=raw_input.offers
        )
        source.report()
    if args.step is not None:
        doc = (raw_input and raw_input.doc) or samples()["figure-2"]
        doc.require_playable()
        ticks = levels_of(record(doc.problem).events)["step"]
        if not 0 <= args.step < len(ticks):
            raise CclexError(
                f"There is no step {args.step}: the run has steps 0 to {len(ticks) - 1}."
            )
        opening.starting.cursor = Cursor("step", ticks[args.step])
    launch(raw_input, args.host, args.port, not args.no_browser)
    return 0


def _trace_in(file: str | None) -> bytes | None:
    """The file's bytes if it is a trace, or else None.

    A pipe can be read only once, so it is not read here and is taken to hold a graph.
    """
    if file is None or not os.path.isfile(file):
        return None
    data = load(Path(file))
    return data if trace_jsonl.is_trace(data) else None


def _open_trace(data: bytes, args: Namespace) -> "RawInput":
    """Prints the verdict and opens the trace in the Debugger. Returns the trace's graph."""
    from cclex.features.debugger.loaded_trace import document_of
    from cclex.graph.raw_input import RawInput
    from cclex.judge.trace_verdict import describe
    from cclex.ui import opening
    from cclex.ui.workspace import TraceFile

    if args.step is not None:
        raise CclexError("A trace opens at its first wrong step, so it takes no --step.")
    name, loaded = Path(args.file).name, trace_jsonl.loads(data)
    doc = document_of(loaded, name)
    print(printable(describe(loaded)))
    opening.starting.trace = TraceFile.of(name, data, doc)
    return RawInput(data, name, doc=doc)
