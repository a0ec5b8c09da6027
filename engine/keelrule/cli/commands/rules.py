from typing import Annotated

import typer

from keelrule.assess.rulebook.catalogue import find_rules
from keelrule.cli import options
from keelrule.cli.output import Makers, deliver
from keelrule.report.json_format import dumped
from keelrule.report.rulebook.catalogue import rules_json, rules_lines
from keelrule.rulebook.loading import load_rulebook


def run(
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="[WORDS]", help="An id, a regulation, or words to search for."),
    ] = None,
    regime: Annotated[
        str | None, typer.Option("--regime", metavar="REGIME", help="Such as solas-2020.")
    ] = None,
    type: options.ShipType = None,
    as_of: options.AsOf = None,
    rules: options.Rules = None,
    format: options.Format = None,
    output: options.Output = None,
) -> None:
    """List and search the rulebook, or show one rule with its versions.

    Example: keelrule rules double bottom --regime solas-2020 --type "cargo ship"
    """
    day = options.as_of_day(as_of)
    found = find_rules(load_rulebook(rules), words or (), regime=regime, type=type, as_of=day)
    makers: Makers = {"text": lambda: rules_lines(found), "json": lambda: dumped(rules_json(found))}
    deliver(makers, format, output)
