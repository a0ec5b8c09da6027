from pathlib import Path
from typing import Annotated

import typer

from keelrule.cli import options, register_input
from keelrule.cli.output import deliver, table_makers
lazy from keelrule.assess.amendments.fleet_api import impact_for
lazy from keelrule.report.amendments.impact.html import impact_document
lazy from keelrule.report.amendments.impact.text import impact_lines, impact_sheet
lazy from keelrule.report.amendments.json import amendment_json
lazy from keelrule.report.fingerprints import fingerprints
lazy from keelrule.report.json_format import dumped


def run(
    ships: options.Ships,
    rules: Annotated[
        list[Path] | None,
        typer.Option("--rules", metavar="DIR", help="The draft, laid over the built-in rulebook."),
    ] = None,
    amendment: Annotated[
        str | None,
        typer.Option("--amendment", metavar="INSTRUMENT", help="An amendment in the rulebook."),
    ] = None,
    as_new: Annotated[
        str | None,
        typer.Option(
            "--as-new", metavar="DATE", help="Take each design as a new ship ordered on this date."
        ),
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="Name every ship.")] = False,
    columns: register_input.Columns = None,
    facts: options.Facts = None,
    dates: register_input.Dates = None,
    sheet: register_input.Sheet = None,
    encoding: register_input.Encoding = None,
    assume_typical: options.AssumeTypical = False,
    as_of: Annotated[
        str | None,
        typer.Option(
            "--as-of", metavar="DATE", help="By default its entry into force, or today if later."
        ),
    ] = None,
    format: options.FormatOfTableOrPage = None,
    output: options.Output = None,
) -> None:
    """Check a fleet with and without a draft or an amendment.

    Example: keelrule impact examples/fleet.csv --rules examples/draft-amendment
    """
    reading = register_input.register_options(columns, facts, dates, sheet, encoding)
    day = options.as_of_day(as_of)
    impact, files = impact_for(ships, rules, amendment, day, assume_typical, reading, as_new)

    def as_html() -> str:
        return impact_document(impact, inputs=fingerprints(files), every=every)

    deliver(
        {
            "text": lambda: impact_lines(impact, every=every),
            "json": lambda: dumped(amendment_json(impact)),
            "html": as_html,
            **table_makers(lambda: impact_sheet(impact), output),
        },
        format,
        output,
        files,
    )
