from typing import Annotated

import typer

from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.report.json_format import dumped
from keelrule.report.rulebook.coverage import coverage_json, coverage_lines
from keelrule.rulebook.loading import load_rulebook
from keelrule.rulebook.lookup import find_regulations


def run(
    regulation: Annotated[
        str | None, typer.Argument(metavar="REGULATION", help="Such as II-1/13, or 13.")
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="Show every paragraph.")] = False,
    rules: options.Rules = None,
    format: options.Format = None,
    output: options.Output = None,
) -> None:
    """Show how each numbered paragraph is covered: calculated, for survey, or why not.

    Example: keelrule coverage II-1/9
    """
    rulebook = load_rulebook(rules)
    found, left_out = find_regulations(rulebook, regulation), rulebook.not_covered
    deliver(
        {
            "text": lambda: coverage_lines(found, left_out, every=every or bool(regulation)),
            "json": lambda: dumped(coverage_json(found, left_out)),
        },
        format,
        output,
    )
