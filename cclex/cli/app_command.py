"""`cclex app`. Without a file or a step, the server starts before any graph code is imported."""

import gc
import os
from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from cclex.cli.output import printable
from cclex.engine.gc_pause import gc_paused
from cclex.errors import CclexError

if TYPE_CHECKING:
    from cclex.graph.raw_input import RawInput


def app(args: Namespace) -> int:
    with gc_paused():  # importing makes many objects and little garbage
        from cclex.cli.app_server import launch

        gc.freeze()
    raw_input = None
    if args.file is not None:
        data = _trace_in(args.file)
        raw_input = _open_trace(data, args) if data else _open_graph(args)
    if args.step is not None:
        _open_at(args.step, raw_input)
    launch(raw_input, args.host, args.port, not args.no_browser)
    return 0


def _open_graph(args: Namespace) -> "RawInput":
    from cclex.cli.graph_input import Input
    from cclex.graph.raw_input import RawInput

    source = Input(args, drawn=True)
    raw_input = RawInput(source.data, source.name or "Graph", options=source.options)
    raw_input.take(source.reading)
    # The app reads some tables in another way than the commands do.
    source.options = raw_input.options
    source.reading = replace(
        source.reading, notes=raw_input.notes, doubts=raw_input.doubts, offers=raw_input.offers
    )
    source.report()
    return raw_input


def _open_at(step: int, raw_input: "RawInput | None") -> None:
    from cclex.graph.samples import samples
    from cclex.run.recording import record
    from cclex.scenes.walkthrough.run_step import levels_of
    from cclex.ui import opening
    from cclex.ui.workspace import Cursor

    doc = (raw_input and raw_input.doc) or samples()["figure-2"]
    doc.require_playable()
    ticks = levels_of(record(doc.problem).events)["step"]
    if not 0 <= step < len(ticks):
        raise CclexError(f"There is no step {step}: the run has steps 0 to {len(ticks) - 1}.")
    opening.starting.cursor = Cursor("step", ticks[step])


def _trace_in(file: str) -> bytes | None:
    """The file's bytes if it is a trace, or else None.

    A pipe can be read only once, so it is not read here and is taken to hold a graph.
    """
    from cclex.formats.reading import load
    from cclex.run import trace_jsonl

    if not os.path.isfile(file):
        return None
    data = load(Path(file))
    return data if trace_jsonl.is_trace(data) else None


def _open_trace(data: bytes, args: Namespace) -> "RawInput":
    """Prints the verdict and opens the trace in the Debugger. Returns the trace's graph."""
    from cclex.features.debugger.loaded_trace import document_of
    from cclex.graph.raw_input import RawInput
    from cclex.judge.trace_verdict import describe
    from cclex.run import trace_jsonl
    from cclex.ui import opening
    from cclex.ui.workspace import TraceFile

    if args.step is not None:
        raise CclexError("A trace opens at its first wrong step, so it takes no --step.")
    name, loaded = Path(args.file).name, trace_jsonl.loads(data)
    doc = document_of(loaded, name)
    print(printable(describe(loaded)))
    opening.starting.trace = TraceFile.of(name, data, doc)
    return RawInput(data, name, doc=doc)
