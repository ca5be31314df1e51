"""Programs and files that a test needs from the machine, and servers that it starts."""

import os
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
SAMPLES = ROOT / "sample_graphs"
FIGURE_2 = SAMPLES / "01-figure-2.json"


def program(*names):
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not on PATH")
    return path


def corpus_file(name):
    if "CCLEX_CORPUS" not in os.environ:
        pytest.skip("CCLEX_CORPUS does not point to the corpus")
    return Path(os.environ["CCLEX_CORPUS"], "public", name)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def serving(folder, *arguments, command=(sys.executable, "-m", "cclex"), port=None, path=ROOT):
    """Runs `cclex app` in `folder` and gives its URL. An exception in its log fails the test."""
    port = port or free_port()
    url, log = f"http://127.0.0.1:{port}/", Path(folder, f"server-{port}.log")
    with log.open("w") as output:
        server = subprocess.Popen(
            [*command, "app", *arguments, "--no-browser", "--port", str(port)],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": str(path)},
            stdout=output,
            stderr=subprocess.STDOUT,
        )
    try:
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        for _ in range(1200):
            assert server.poll() is None, log.read_text()
            try:
                direct.open(url + "_stcore/health").close()
                break
            except OSError:
                time.sleep(0.05)
        yield url
    finally:
        server.terminate()
        server.wait()
    assert "Traceback" not in log.read_text(), log.read_text()
