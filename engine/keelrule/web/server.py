"""Listens on an address, and runs the app there behind its queue of workers."""

import errno
import ipaddress
import os
import socket

import uvicorn

from keelrule.rulebook.loading import Contents
from keelrule.rulebook.model import Rulebook
from keelrule.values.errors import quoted, refuse
from keelrule.web.app import create_app
from keelrule.web.guards import Guarded
from keelrule.web.work.queue import Capacity, Queued


def listen(host: str, port: int) -> socket.socket:
    """Called before the server starts, to report a bad address and to learn the port chosen."""
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        return socket.create_server(address, family=family)
    except (OSError, UnicodeError) as error:
        number = getattr(error, "errno", None)
        if number in (errno.EADDRINUSE, errno.EACCES):
            cause = "is in use" if number == errno.EADDRINUSE else "is not permitted for this user"
            raise refuse("--port", f"port {port} {cause}; choose another, or 0 for any") from None
        fix = "give an address of this computer, such as 127.0.0.1"
        raise refuse("--host", f"cannot listen on {quoted(host)}; {fix}") from None


def url_of(address: str, port: int) -> str:
    return f"http://{f'[{address}]' if ':' in address else address}:{port}"


def exposure(address: str) -> str:
    """The warning for an address that other computers can reach. Empty for a loopback one."""
    if ipaddress.ip_address(address).is_loopback:
        return ""
    return (
        f"Warning: {address} is not a loopback address. Keelrule has no login and no\n"
        "encryption: anyone who can reach this port can use it, and data is sent as plain text."
    )


def usual_workers() -> int:
    """At least two, so that one long calculation does not hold up every other request."""
    return min(max(os.cpu_count() or 0, 2), 4)


def server_for(
    rulebook: Rulebook, files: Contents | None = None, capacity: Capacity | None = None
) -> uvicorn.Server:
    capacity = capacity or Capacity(usual_workers())
    settings = rulebook, files, capacity.memory_bytes
    config = uvicorn.Config(
        Guarded(Queued(create_app(rulebook, files), capacity, settings)),
        log_level="warning",
        access_log=False,  # it would store what users searched for, and their column names
        ws="none",
        timeout_graceful_shutdown=3,
    )
    return uvicorn.Server(config)
