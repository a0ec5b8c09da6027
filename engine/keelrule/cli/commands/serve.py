import sys
from typing import Annotated

import typer

from keelrule.cli import options
from keelrule.cli.output import deliver, tell
from keelrule.report.json_format import dumped
from keelrule.rulebook.loading import load_rulebook, rule_files
lazy from keelrule.web.server import exposure, listen, server_for, url_of
lazy from keelrule.web.work.queue import Capacity


def run(
    host: Annotated[
        str, typer.Option("--host", metavar="ADDRESS", help="The address to listen on.")
    ] = "127.0.0.1",
    port: Annotated[
        int,
        typer.Option("--port", metavar="PORT", min=0, max=65535, help="With 0, any free port."),
    ] = 8000,
    workers: Annotated[
        int | None,
        typer.Option(
            "--workers",
            metavar="N",
            min=1,
            max=64,
            help="How many calculations may run at once. Default: 2 to 4, by the processor.",
        ),
    ] = None,
    rules: options.Rules = None,
    format: options.Format = None,
) -> None:
    """Start the web app and its JSON API. It stores nothing and has no login.

    Example: keelrule serve --port 8080
    """
    capacity = Capacity(workers) if workers else None
    server = server_for(load_rulebook(rules), rule_files(rules), capacity)
    with listen(host, port) as listener:
        address, port = listener.getsockname()[:2]
        if warning := exposure(address):
            tell(warning)
        url = url_of(address, port)
        text = f"Keelrule is at {url}\nIt stores nothing and has no login. Ctrl+C stops it.\n"
        deliver({"text": lambda: text, "json": lambda: dumped({"url": url})}, format, None)
        sys.stdout.flush()
        server.run([listener])
