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


def launch_chromium(playwright):
    # The headless shell is the same engine without a browser's windows, and loads pages faster.
    path = program("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    flags = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
    return playwright.chromium.launch(executable_path=path, args=flags)


def await_server(server, port, output=str):
    """Its URL, once it answers."""
    url = f"http://127.0.0.1:{port}/"
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    deadline = time.monotonic() + 90
    while server.poll() is None and time.monotonic() < deadline:
        try:
            direct.open(url + "_stcore/health").close()
        except OSError:
            time.sleep(0.05)
        else:
            return url
    raise AssertionError(f"The server did not start. {output()}")


@contextmanager
def serving(folder, *arguments, command=(sys.executable, "-m", "cclex"), port=None, path=ROOT):
    """Runs `cclex app` in `folder` and gives its URL. An exception in its log fails the test."""
    port = port or free_port()
    log = Path(folder, f"server-{port}.log")
    with log.open("w") as output:
        server = subprocess.Popen(
            [*command, "app", *arguments, "--no-browser", "--port", str(port)],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": str(path)},
            stdout=output,
            stderr=subprocess.STDOUT,
            # The app's workers have the lowest priority. Linux shares the processor out by
            # session first, so in a session of their own they are not starved by other tests.
            start_new_session=True,
        )
    try:
        yield await_server(server, port, log.read_text)
    finally:
        server.terminate()
        server.wait()
    assert "Traceback" not in log.read_text(), log.read_text()
