"""`cclex judge`: find the first wrong step in the trace of someone's own program."""

import shlex
import sys
from argparse import Namespace
from pathlib import Path

from cclex.cli.output import print_json
from cclex.formats import MAX_BYTES
from cclex.formats.reading import load
from cclex.judge.trace_verdict import first_fault, verdict
from cclex.run import trace_jsonl


def judge(args: Namespace) -> int:
    is_piped = args.file == "-"
    loaded = trace_jsonl.loads(
        sys.stdin.buffer.read(MAX_BYTES) if is_piped else load(Path(args.file))
    )
    fault = first_fault(loaded)
    if args.json:
        found = {key: fault and getattr(fault, key) for key in ("event", "phase", "cause")}
        line = fault and loaded.lines[fault.event - 1]
        print_json({"correct": fault is None, **found, "line": line})
    else:
        print(verdict(loaded, fault))
        if fault and is_piped:
            print("To step through it, save the trace and give the file to `cclex app`.")
        elif fault:
            print(f"To see that step in the Debugger:\n  cclex app {shlex.quote(args.file)}")
    return 1 if fault else 0
