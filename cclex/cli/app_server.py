"""Starts the app's server."""

import errno
import os
import socket

from streamlit import net_util
from streamlit.web import cli

from cclex.errors import CclexError
from cclex.graph.raw_input import RawInput
from cclex.install_locations import SITE
from cclex.ui import opening

_PORTS = range(8501, 8521)


def launch(offered: RawInput | None, host: str, port: int | None, browser: bool) -> None:
    """Serves the app, with the graph `offered`. The default port is the first free from 8501."""
    free = next((p for p in ([port] if port else _PORTS) if _is_free(host, p)), None)
    if free is None:
        taken = f"Port {port} is" if port else f"Ports {_PORTS[0]} to {_PORTS[-1]} are"
        raise CclexError(f"{taken} in use on {host}. Choose another with --port.")
    opening.starting.source = offered
    # Streamlit would ask a public service for this machine's address when a request comes from an
    # origin that it does not know. No setting turns that off.
    net_util.get_external_ip = lambda: None  # type: ignore[assignment]
    shown = {"0.0.0.0": "127.0.0.1", "::": "localhost"}.get(host, host)
    print(
        f"cclex is at http://{f'[{shown}]' if ':' in shown else shown}:{free}  (Ctrl+C stops it)",
        flush=True,
    )
    settings = {
        "server.address": host,
        "server.port": free,
        "server.headless": not browser,
        "browser.serverAddress": shown,
        "logger.hideWelcomeMessage": True,
    }
    flags = [f"--{name}={value}" for name, value in settings.items()]
    cli.main(["run", str(SITE / "app.py"), *flags], prog_name="streamlit")


def _is_free(host: str, port: int) -> bool:
    try:
        with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as probe:
            if os.name != "nt":  # on Windows this would share a port that is in use
                probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            probe.bind((host, port))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            return False
        raise CclexError(f"Cannot listen on {host}, port {port}: {error.strerror}.") from None
    return True
