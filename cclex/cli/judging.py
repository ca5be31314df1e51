"""`cclex judge`: find the first wrong step in the trace of someone's own program."""

import sys
from argparse import Namespace
from pathlib import Path

from cclex.cli.output import print_json
from cclex.engine import events as ev
from cclex.formats import MAX_BYTES
from cclex.formats.reading import load
from cclex.judge.traces import Judgement
from cclex.naming import count, display_names
from cclex.run import jsonl


def judge(args: Namespace) -> int:
    data = sys.stdin.buffer.read(MAX_BYTES) if args.file == "-" else load(Path(args.file))
    loaded = jsonl.loads(data)
    events = loaded.trace.events
    fault = Judgement(loaded.trace, display_names(loaded.trace.problem.vertices)).fault
    line = fault and loaded.lines[fault.event - 1]
    if args.json:
        found = fault._asdict() if fault else dict.fromkeys(("event", "phase", "cause"))
        print_json({"correct": fault is None, **found, "line": line})
    elif fault:
        print(f"Event {fault.event}, on line {line}, is wrong ({fault.phase}). {fault.cause}")
        print("To step through it, load the file in the app's Debugger.")
    else:
        is_whole = any(isinstance(event, ev.Finished) for event in events)
        print(f"Correct{'' if is_whole else ' as far as it goes'}: {count(len(events), 'event')}.")
    return 1 if fault else 0
