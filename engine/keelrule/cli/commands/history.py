from typing import Annotated

import typer

from keelrule.assess.amendments.api import history
from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.report.amendments.history import history_lines
from keelrule.report.amendments.json import amendment_json
from keelrule.report.json_format import dumped


def run(
    id: Annotated[
        str,
        typer.Argument(metavar="ID", help="A requirement, a formula, or a regulation's number."),
    ],
    every: Annotated[bool, typer.Option("--all", help="Show each version in full.")] = False,
    as_of: options.AsOfToday = None,
    rules: options.Rules = None,
    format: options.Format = None,
    output: options.Output = None,
) -> None:
    """Show each version of a rule, and the ships to which it applies.

    An old number leads to its successor.

    Example: keelrule history 25-9
    """
    found = history(id, as_of=options.as_of_day(as_of), rules=rules)
    deliver(
        {
            "text": lambda: history_lines(found, every=every),
            "json": lambda: dumped(amendment_json(found)),
        },
        format,
        output,
    )
