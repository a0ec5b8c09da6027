from typing import Annotated

import typer

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.check import check
from keelrule.cli import options, register_input
from keelrule.cli.output import deliver
from keelrule.cli.ship_input import ship_from
from keelrule.report.fingerprints import fingerprints
from keelrule.report.json_format import dumped
from keelrule.report.ship.json import report_json
from keelrule.report.ship.markdown import check_markdown
from keelrule.report.ship.text import check_lines
from keelrule.rulebook.loading import load_rulebook
from keelrule.rulebook.lookup import names_a_part
lazy from keelrule.report.ship.html import check_document


def run(
    file: options.OptionalShipFile = None,
    every: Annotated[bool, typer.Option("--all", help="Show every result.")] = False,
    only: options.Only = None,
    type: options.ShipType = None,
    contract: options.Contract = None,
    keel: options.Keel = None,
    delivery: options.Delivery = None,
    facts: options.Facts = None,
    columns: register_input.ResultColumns = None,
    assume_typical: options.AssumeTypical = False,
    as_of: options.AsOf = None,
    rules: options.Rules = None,
    format: options.FormatOfReport = None,
    output: options.Output = None,
) -> None:
    """Check a ship against the requirements that apply to it.

    Exit status: 0 everything is assessed and nothing fails, 1 a requirement fails, 2 bad input,
    3 nothing fails but something is not yet assessed.

    Example: keelrule check examples/coaster-2012.yaml --only II-1/9
    """
    rulebook = load_rulebook(rules)
    ship = ship_from(
        file,
        rulebook,
        facts,
        type=type,
        contract=contract,
        keel=keel,
        delivery=delivery,
        columns=columns,
    )
    inquiry = Inquiry(ship, rulebook, options.as_of_day(as_of), typical=assume_typical)
    # A whole part is too long to show in full unasked.
    every = every or (bool(only) and not any(map(names_a_part, only or ())))
    report = check(inquiry, only or ())

    def as_html() -> str:
        return check_document(report, inquiry, inputs=fingerprints(ship.companions.used))

    deliver(
        {
            "text": lambda: check_lines(report, every=every),
            "json": lambda: dumped(report_json(report)),
            "markdown": lambda: check_markdown(report, every=every),
            "html": as_html,
        },
        format,
        output,
        ship.companions.used,
    )
    raise typer.Exit(report.exit_status)
