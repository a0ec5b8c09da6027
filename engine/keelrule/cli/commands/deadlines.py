from typing import Annotated

import typer

from keelrule.cli import options, register_input
from keelrule.cli.output import deliver, table_makers, tell
lazy from keelrule.assess.amendments.deadlines.deadline_results import Urgency
lazy from keelrule.assess.amendments.fleet_api import deadlines_for
lazy from keelrule.report.amendments.deadlines import deadlines_lines, deadlines_sheet
lazy from keelrule.report.amendments.icalendar_file import calendar_of
lazy from keelrule.report.amendments.json import amendment_json
lazy from keelrule.report.json_format import dumped


def run(
    ships: options.Ships,
    every: Annotated[bool, typer.Option("--all", help="Show every deadline in full.")] = False,
    columns: register_input.Columns = None,
    facts: options.Facts = None,
    dates: register_input.Dates = None,
    sheet: register_input.Sheet = None,
    encoding: register_input.Encoding = None,
    assume_typical: options.AssumeTypical = False,
    as_of: options.AsOfToday = None,
    rules: options.Rules = None,
    format: options.FormatOfTableOrCalendar = None,
    output: options.Output = None,
) -> None:
    """List what falls due for a ship or a fleet, the overdue first.

    For a ship on order it also gives the delivery date from which newer rules would apply.

    Example: keelrule deadlines examples/fleet.csv --output deadlines.ics
    """
    reading = register_input.register_options(columns, facts, dates, sheet, encoding)
    found, files = deadlines_for(ships, rules, options.as_of_day(as_of), assume_typical, reading)

    def calendar() -> str:
        if unknown := sum(deadline.status == Urgency.UNKNOWN for deadline in found.deadlines):
            tell(f"Left out of the calendar for want of facts: {unknown:,}")
        return calendar_of(found)

    deliver(
        {
            "text": lambda: deadlines_lines(found, every=every),
            "json": lambda: dumped(amendment_json(found)),
            **table_makers(lambda: deadlines_sheet(found), output),
            "ics": calendar,
        },
        format,
        output,
        files,
    )
