"""The app's port and printed address. No server is started."""

import errno
import os
import socket
import subprocess
import sys

import pytest

from cclex.cli import app_server
from cclex.errors import CclexError

# Streamlit has read its settings, and has not yet started to listen, when it checks credentials.
UNTIL_CONFIGURED = (
    "import sys; from streamlit.web import cli; from cclex.cli.app_server import launch;"
    "cli.check_credentials = sys.exit; launch(None, '127.0.0.1', None, False)"
)


@pytest.mark.parametrize("reserved", [errno.EACCES, 10013])
def test_a_reserved_port_is_passed_over_unless_it_was_asked_for(monkeypatch, reserved):
    def bind(_, address):
        if fault := {8501: reserved, 8502: errno.EADDRINUSE}.get(address[1]):
            raise OSError(fault, "refused")

    monkeypatch.setattr(socket.socket, "bind", bind)
    assert app_server._free_port("127.0.0.1", None) == 8503
    with pytest.raises(CclexError, match="Port 8501 is reserved on"):
        app_server._free_port("127.0.0.1", 8501)


def test_the_printed_address_has_streamlits_base_path(tmp_path):
    run = subprocess.run(
        [sys.executable, "-c", UNTIL_CONFIGURED],
        env=os.environ | {"STREAMLIT_SERVER_BASE_URL_PATH": "/maths/lexdfs/"},
        capture_output=True,
        text=True,
        check=True,
        cwd=tmp_path,
    )
    assert run.stdout.endswith("/maths/lexdfs  (Ctrl+C stops it)\n")
    assert run.stdout.count("cclex is at http://127.0.0.1:85") == 1
