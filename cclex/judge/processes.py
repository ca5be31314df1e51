"""Running one command within a time limit, and leaving none of its processes behind."""

import contextlib
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import IO, NamedTuple, TypeAlias

from cclex.errors import CclexError

KEPT_ERRORS = 2_000  # bytes, from the end of standard error

_Process: TypeAlias = "subprocess.Popen[bytes]"


class ProcessResult(NamedTuple):
    status: int  # negative for a signal
    output: bytes  # longer than the limit if the command was cut off for printing too much
    errors: bytes
    late: bool
    seconds: float  # CPU time, with the children that it waited for; on Windows, wall time


def run_process(
    words: Sequence[str],
    given: bytes,
    environment: Mapping[str, str],
    seconds: float,
    most_output: int,
) -> ProcessResult:
    started: list[_Process] = []

    def end_started() -> None:
        for process in started:
            _end(process)

    with tempfile.TemporaryFile() as file:  # a pipe would block if the input is not read
        file.write(given)
        file.seek(0)
        with _deferred_signals(end_started) as received:
            pipe = subprocess.PIPE
            try:
                process = subprocess.Popen(
                    words,
                    stdin=file,
                    stdout=pipe,
                    stderr=pipe,
                    env=environment,
                    start_new_session=True,
                )
            except OSError as error:
                raise CclexError(f"{words[0]} cannot be started: {error.strerror}.") from None
            started.append(process)
            if received:  # while the process was being started
                _end(process)
            return _watch(process, seconds, most_output)


@contextlib.contextmanager
def _deferred_signals(clean_up: Callable[[], None]) -> Iterator[list[int]]:
    """Within the block, a signal such as Ctrl+C only calls `clean_up`. It is raised again after.

    The command runs in a process session of its own, so the terminal's signals never reach it.
    """
    received: list[int] = []

    def note(number: int, _: object) -> None:
        received.append(number)
        clean_up()

    before = {}
    if threading.current_thread() is threading.main_thread():
        for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"):
            number = getattr(signal, name, None)
            # A signal that is ignored, as SIGHUP is under nohup, must stay ignored.
            if number and signal.getsignal(number) not in (signal.SIG_IGN, None):
                before[number] = signal.signal(number, note)
    try:
        yield received
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
        if received:
            signal.raise_signal(received[0])


def _watch(process: _Process, seconds: float, most_output: int) -> ProcessResult:
    output, errors, late = bytearray(), bytearray(), threading.Event()

    def drain(stream: IO[bytes], kept: bytearray) -> None:
        with stream:
            while len(output) <= most_output and (data := os.read(stream.fileno(), 1 << 16)):
                kept += data
                del errors[:-KEPT_ERRORS]
            if len(output) > most_output:
                _end(process)

    def cut_off() -> None:
        late.set()
        _end(process)

    streams = ((process.stdout, output), (process.stderr, errors))
    readers = [threading.Thread(target=drain, args=pair, daemon=True) for pair in streams]
    timer = threading.Timer(seconds, cut_off)
    try:
        for thread in (*readers, timer):
            thread.start()
        status, used = _wait(process)
    finally:
        timer.cancel()
        _end(process)
    for reader in readers:
        reader.join(1)
    return ProcessResult(status, bytes(output), bytes(errors), late.is_set(), used)


def _wait(process: _Process) -> tuple[int, float]:
    """The exit status, and the seconds used."""
    if sys.platform == "win32":
        start = time.perf_counter()
        while process.poll() is None:  # an endless wait would not see Ctrl+C
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(0.1)
        return process.wait(), time.perf_counter() - start
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    return process.returncode, usage.ru_utime + usage.ru_stime


def _end(process: _Process) -> None:
    """Kills the process, and every process that it started."""
    if sys.platform == "win32":
        if process.poll() is None:
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True)
        return
    # They are found first, because a process loses its parent when that is killed.
    offspring = _offspring(process.pid)
    with contextlib.suppress(ProcessLookupError, PermissionError):
        os.killpg(process.pid, signal.SIGKILL)
    for pid in offspring:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.kill(pid, signal.SIGKILL)


def _offspring(session: int) -> list[int]:
    """The processes of a session, and their descendants. It is empty on a system with no /proc.

    A wrapper such as `timeout` leaves the command's process group, and `setsid` leaves its session.
    """
    found: list[int] = []
    children: defaultdict[int, list[int]] = defaultdict(list)
    for pid in filter(str.isdecimal, os.listdir("/proc") if os.path.isdir("/proc") else []):
        with contextlib.suppress(OSError, ValueError):
            after_name = Path(f"/proc/{pid}/stat").read_bytes().rpartition(b")")[2]
            parent, _, its_session = map(int, after_name.split()[1:4])
            (found if its_session == session else children[parent]).append(int(pid))
    for member in found:
        found += children.pop(member, [])
    return found
