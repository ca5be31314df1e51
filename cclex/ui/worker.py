"""Runs long work in a separate process, where it holds up no other tab and can be killed.

It is not `multiprocessing`, which would run the page that Streamlit has put in `__main__` again.
"""

import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Generic, TypeAlias, TypeVar

from cclex.engine.gc_pause import gc_paused
from cclex.errors import CclexError

T = TypeVar("T")
Report: TypeAlias = Callable[[str], None]
Task: TypeAlias = Callable[[Report], T]  # both a task and its result must be picklable

WORKERS = 4  # the most workers that run at a time, which bounds their memory
PATIENCE = 3.0  # seconds that a job goes on with nobody waiting for it, as during a rerun

_free_workers = threading.Semaphore(WORKERS)


class Job(Generic[T]):
    value: T

    def __init__(self, key: str, task: Task[T]) -> None:
        pickled = pickle.dumps(task)  # before the clock starts, as a large graph takes seconds
        self.key, self.stage, self.error = key, "waiting for other work on the server to finish", ""
        self.began = self._asked = time.monotonic()
        self.stopped, self._ended = False, threading.Event()
        self.process: subprocess.Popen[bytes] | None = None
        threading.Thread(target=self._watch, args=[pickled], daemon=True).start()

    def wait(self, seconds: float) -> bool:
        """Waits up to `seconds`, and returns whether the job has ended. Waiting keeps it alive."""
        self._asked = time.monotonic() + seconds
        return self._ended.wait(seconds)

    def stop(self) -> None:
        self.stopped = True
        if self.process:
            self.process.kill()

    def result(self) -> T:
        if self.error:
            raise CclexError(self.error)
        return self.value

    def _is_wanted(self) -> bool:
        if time.monotonic() > self._asked + PATIENCE:
            self.stop()
        return not self.stopped

    def _watch(self, task: bytes) -> None:
        self.error = "The work ended with no result. The server may be short of memory."
        try:
            while self._is_wanted():
                if _free_workers.acquire(timeout=0.1):
                    try:
                        return self._run(task)
                    finally:
                        _free_workers.release()
        finally:
            self._ended.set()

    def _run(self, task: bytes) -> None:
        words, pipe = [sys.executable, "-P", "-m", __name__], subprocess.PIPE
        env = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "OMP_NUM_THREADS": "1"}
        self.stage, self.process = "", subprocess.Popen(words, stdin=pipe, stdout=pipe, env=env)
        with suppress(OSError), self.process:
            if sys.platform != "win32":
                os.setpriority(os.PRIO_PROCESS, self.process.pid, 19)
            talk = threading.Thread(target=self._send_and_listen, args=[task], daemon=True)
            talk.start()
            while talk.is_alive() and self._is_wanted():
                talk.join(0.1)
            self.process.kill()
            talk.join()

    def _send_and_listen(self, task: bytes) -> None:
        assert self.process and self.process.stdin and self.process.stdout
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            self.process.stdin.write(task)
            self.process.stdin.flush()
            while (message := pickle.load(self.process.stdout))[0] == "stage":
                self.stage = message[1]
            if message[0] == "value":
                self.value, self.error = message[1], ""
            else:
                self.error = message[1]


def _serve() -> None:
    out, sys.stdout = sys.stdout.buffer, sys.stderr

    def send(kind: str, content: object) -> None:
        pickle.dump((kind, content), out)
        out.flush()

    def end_with_the_server() -> None:
        os.read(0, 1)
        os._exit(1)

    task = pickle.load(sys.stdin.buffer)
    threading.Thread(target=end_with_the_server, daemon=True).start()
    try:
        send("value", task(lambda stage: send("stage", stage)))
    except CclexError as error:
        send("error", str(error))


if __name__ == "__main__":
    with suppress(KeyboardInterrupt, EOFError, BrokenPipeError), gc_paused():
        _serve()
