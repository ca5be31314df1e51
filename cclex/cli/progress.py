"""A line on a terminal that says what a long command is doing."""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count

from cclex.cli.output import printable

_TICK = 0.25  # seconds; a command that is done sooner shows nothing
_LINE_EVERY = 2


@contextmanager
def progress(stages: int) -> Iterator[Callable[[str], None]]:
    """Gives a function to call as each stage begins."""
    numbers = count(1)
    with progress_reporter(quietly=True) as report:
        yield lambda stage: report(f"[{next(numbers)}/{stages}] {stage}")


@contextmanager
def progress_reporter(quietly: bool = False) -> Iterator[Callable[[str], None]]:
    """Yields a function that sets the progress message, which is shown on standard error.

    A terminal's line is updated in place. A file gets a line every few seconds, unless `quietly`.
    """
    now = [""]
    stream = getattr(sys.stderr, "raw", sys.stderr)  # the wrapper would escape a carriage return
    is_terminal, start, done = bool(stream and stream.isatty()), time.monotonic(), threading.Event()

    def show() -> None:
        width = 0
        while not done.wait(_TICK if is_terminal else _LINE_EVERY):
            line = f"{printable(now[0])} ... {time.monotonic() - start:.0f} s"
            if is_terminal:
                width = max(width, len(line))
                print(f"\r{line:{width}}", end="", file=stream, flush=True)
            else:
                print(line, file=sys.stderr, flush=True)
        if width:
            print(f"\r{'':{width}}\r", end="", file=stream, flush=True)

    ticker = threading.Thread(target=show if is_terminal or not quietly else None, daemon=True)
    ticker.start()
    try:
        yield lambda text: now.__setitem__(0, text)
    finally:
        done.set()
        ticker.join()
