"""Starts the app's server."""

import errno
import os
import socket
from typing import TYPE_CHECKING

from streamlit import config, net_util
from streamlit.components.v2 import manifest_scanner
from streamlit.web import cli
from streamlit.web.server.starlette import starlette_server

from cclex.errors import CclexError
from cclex.install_locations import SITE

if TYPE_CHECKING:
    from cclex.graph.raw_input import RawInput

_PORTS = range(8501, 8521)
_WSAEACCES = 10013  # Windows's own number for EACCES
_OBSTACLES = {errno.EADDRINUSE: "in use", errno.EACCES: "reserved", _WSAEACCES: "reserved"}


def launch(offered: "RawInput | None", host: str, port: int | None, browser: bool) -> None:
    """Serves the app, with the graph `offered`. The default port is the first free from 8501."""
    free = _free_port(host, port)
    if offered:
        from cclex.ui import opening

        opening.starting.source = offered
    # Streamlit would ask a public service for this machine's address when a request comes from an
    # origin that it does not know. No setting turns that off.
    net_util.get_external_ip = lambda: None  # type: ignore[assignment]
    # It would also read every installed package's metadata, for components that cclex does not use.
    manifest_scanner.scan_component_manifests = lambda max_workers=None: []
    _reply_without_delay()
    shown = {"0.0.0.0": "127.0.0.1", "::": "localhost"}.get(host, host)

    def announce() -> None:
        stop_listening()
        print(f"cclex is at {_address(shown, free)}  (Ctrl+C stops it)", flush=True)

    # The address depends on Streamlit's settings, which it reads from files and the environment.
    stop_listening = config.on_config_parsed(announce, force_connect=True)
    settings = {
        "server.address": host,
        "server.port": free,
        "server.headless": not browser,
        "browser.serverAddress": shown,
        "logger.hideWelcomeMessage": True,
    }
    flags = [f"--{name}={value}" for name, value in settings.items()]
    cli.main(["run", str(SITE / "app.py"), *flags], prog_name="streamlit")


def _reply_without_delay() -> None:
    """Turns Nagle's algorithm off, which Streamlit's socket leaves on.

    With it, the body of a reply waits about 40 ms for the browser to acknowledge the headers.
    """
    bind = starlette_server._bind_socket

    def bound(address: str, port: int, backlog: int) -> socket.socket:
        listener = bind(address, port, backlog)
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # connections inherit it
        return listener

    starlette_server._bind_socket = bound


def _address(host: str, port: int) -> str:
    scheme = "https" if config.get_option("server.sslCertFile") else "http"
    path = config.get_option("server.baseUrlPath").strip("/")
    return f"{scheme}://{f'[{host}]' if ':' in host else host}:{port}{f'/{path}' if path else ''}"


def _free_port(host: str, wanted: int | None) -> int:
    obstacles = set()
    for port in [wanted] if wanted else _PORTS:
        if not (obstacle := _obstacle(host, port)):
            return port
        obstacles.add(obstacle)
    taken = f"Port {wanted} is" if wanted else f"Ports {_PORTS[0]} to {_PORTS[-1]} are"
    raise CclexError(
        f"{taken} {' or '.join(sorted(obstacles))} on {host}. Choose another with --port."
    )


def _obstacle(host: str, port: int) -> str:
    """Why the port cannot be used, or "" if it is free."""
    try:
        with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as probe:
            if os.name != "nt":  # on Windows this would share a port that is in use
                probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            probe.bind((host, port))
    except OSError as error:
        if error.errno in _OBSTACLES:
            return _OBSTACLES[error.errno]
        raise CclexError(f"Cannot listen on {host}, port {port}: {error.strerror}.") from None
    return ""
