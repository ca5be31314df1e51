"""What commands write: to their two streams, and to files."""

import io
import json
import os
import re
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from pathlib import Path
from typing import TextIO, cast

from cclex.errors import CclexError

# Terminal control characters and those that change the text's direction, but not tab or line feed.
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    r"""The text with its control characters escaped as in JSON, so JSON output keeps its value.

    >>> print(printable("\x1b[2Jgone"))
    \u001b[2Jgone
    """
    return _CONTROLS.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def print_json(value: object) -> None:
    print(json.dumps(value, ensure_ascii=False))


class Stream(io.TextIOBase):
    """Wraps the stream `raw`, and escapes control characters in what is written to it.

    After a write error, `fault` holds the error and further text is dropped, so a command whose
    pipe is closed still reaches its exit status. With `stop_early`, the error is raised instead.
    """

    encoding = "utf-8"

    def __init__(self, raw: TextIO | None) -> None:
        if isinstance(raw, io.TextIOWrapper):
            raw.reconfigure(encoding="utf-8", errors="backslashreplace")
        self.raw, self.stop_early = raw, False
        self.fault: OSError | None = None

    def write(self, text: str) -> int:
        try:
            if self.raw and not self.fault:
                self.raw.write(printable(text))
        except OSError as error:
            self._fail(error)
            if self.stop_early:
                raise
        return len(text)

    def flush(self) -> None:
        try:
            if self.raw and not self.fault:
                self.raw.flush()
        except OSError as error:
            self._fail(error)

    def close(self) -> None:
        """Does nothing, because `raw` belongs to the caller and must stay open."""

    def _fail(self, error: OSError) -> None:
        self.fault = error
        # Python would flush the buffer again on exit, fail, and change the exit status.
        with suppress(OSError), open(os.devnull, "w") as nowhere:
            os.dup2(nowhere.fileno(), cast("TextIO", self.raw).fileno())


@contextmanager
def guarded_streams() -> Iterator[Stream]:
    """Wraps standard output and standard error in `Stream`s, and yields that of standard output."""
    out, errors = Stream(sys.stdout), Stream(sys.stderr)
    with redirect_stdout(cast("TextIO", out)), redirect_stderr(cast("TextIO", errors)):
        try:
            yield out
        finally:
            errors.flush()


def write_file(target: Path, data: bytes | str) -> None:
    """Writes the file whole or not at all, so that a full disk leaves an older file unchanged."""
    data = data.encode() if isinstance(data, str) else data
    place = target.resolve()
    draft = place.with_name(f".{os.getpid()}.cclex")
    try:
        if place.exists() and not (place.is_file() and os.access(place, os.W_OK)):
            place.write_bytes(data)  # works for a device; a folder or read-only file raises
            return
        draft.write_bytes(data)
        if place.exists():
            shutil.copymode(place, draft)
        draft.replace(place)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise CclexError(f"{target} cannot be written: {error.strerror}.") from None
