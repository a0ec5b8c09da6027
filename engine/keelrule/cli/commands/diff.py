from pathlib import Path
from typing import Annotated

import typer

from keelrule.assess.amendments.api import diff_for
from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.cli.ship_input import flagged
from keelrule.report.amendments.diff.text import diff_lines
from keelrule.report.amendments.json import amendment_json
from keelrule.report.fingerprints import fingerprints
from keelrule.report.json_format import dumped
lazy from keelrule.report.amendments.diff.html import diff_document


def run(
    old: Annotated[
        str, typer.Argument(metavar="OLD", help="A regime, a day, a folder of rules or `built-in`.")
    ],
    new: Annotated[str, typer.Argument(metavar="NEW", help="Likewise.")],
    type: options.ShipType = None,
    ship: Annotated[
        Path | None, typer.Option("--ship", metavar="FILE", help="Compare for this ship.")
    ] = None,
    facts: options.Facts = None,
    every: Annotated[bool, typer.Option("--all", help="Show each change in full.")] = False,
    as_of: options.AsOf = None,
    rules: options.Rules = None,
    format: options.FormatOfPage = None,
    output: options.Output = None,
) -> None:
    """Show what changes between two regimes, days or rulebooks.

    Example: keelrule diff solas-2009 solas-2020 --type "passenger ship"
    """
    overrides = flagged(facts, type, None, None, None)
    diff, read = diff_for(old, new, ship, overrides, options.as_of_day(as_of), rules)

    def as_html() -> str:
        return diff_document(diff, inputs=fingerprints(read.companions.used))

    deliver(
        {
            "text": lambda: diff_lines(diff, every=every),
            "json": lambda: dumped(amendment_json(diff)),
            "html": as_html,
        },
        format,
        output,
        read.companions.used,
    )
