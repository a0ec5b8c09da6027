from typing import Annotated

import typer

from keelrule.assess.stability.limits.api import limits_of
from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.cli.ship_input import ship_from
from keelrule.report.fingerprints import fingerprints
from keelrule.report.json_format import dumped
from keelrule.report.stability.limits.json import limits_json
from keelrule.report.stability.limits.text import limits_lines
from keelrule.rulebook.loading import load_rulebook
lazy from keelrule.report.stability.limits.html import limits_document
lazy from keelrule.report.stability.limits.sheets import limits_sheets
lazy from keelrule.tables import table_bytes


def run(
    file: options.ShipFile,
    draughts: Annotated[
        list[str] | None,
        typer.Option(
            "--draught", "--draft", metavar="M", help="May be repeated. Default: from dl to ds."
        ),
    ] = None,
    trim: Annotated[
        str,
        typer.Option(metavar="M", help="Draught aft less draught forward, for the intact limits."),
    ] = "0",
    permeability: Annotated[
        str | None, typer.Option(metavar="SHARE", help="One figure for the whole floodable length.")
    ] = None,
    facts: options.Facts = None,
    as_of: options.AsOf = None,
    rules: options.Rules = None,
    format: options.FormatOfWorkbookOrPage = None,
    output: options.Output = None,
) -> None:
    """Calculate the limiting GM and KG curves and the floodable length, from the hull.

    If A is less than R, it gives the least rise in GM that is enough. It gives no verdict.

    Example: keelrule limits examples/hulls/cargo-ship.yaml
    """
    rulebook = load_rulebook(rules)
    ship = ship_from(file, rulebook, facts)
    found = limits_of(ship, rulebook, options.as_of_day(as_of), draughts or (), trim, permeability)

    def as_xlsx() -> bytes:
        return table_bytes("xlsx", *limits_sheets(found))

    def as_html() -> str:
        return limits_document(found, inputs=fingerprints(ship.companions.used))

    deliver(
        {
            "text": lambda: limits_lines(found),
            "json": lambda: dumped(limits_json(found)),
            "xlsx": as_xlsx,
            "html": as_html,
        },
        format,
        output,
        ship.companions.used,
    )
