from typing import Annotated

import typer

from keelrule.assess.amendments.api import amendments
from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.report.amendments.history import amendment_lines, instruments_lines
from keelrule.report.amendments.json import amendment_json
from keelrule.report.json_format import dumped
from keelrule.report.terminal import Line


def run(
    instrument: Annotated[
        str | None, typer.Argument(metavar="INSTRUMENT", help="Such as MSC.436(99), or 436.")
    ] = None,
    every: Annotated[
        bool, typer.Option("--all", help="Show every requirement, and which ships it is for.")
    ] = False,
    as_of: options.AsOfToday = None,
    rules: options.Rules = None,
    format: options.Format = None,
    output: options.Output = None,
) -> None:
    """List the instruments, or show what one of them does.

    Example: keelrule amendments "MSC.421(98)"
    """
    found = amendments(instrument, as_of=options.as_of_day(as_of), rules=rules)

    def text() -> list[Line]:
        in_full = every or instrument is not None
        return amendment_lines(found, every=every) if in_full else instruments_lines(found)

    deliver({"text": text, "json": lambda: dumped(amendment_json(found))}, format, output)
