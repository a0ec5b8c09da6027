from typing import Annotated

import typer

from keelrule.assess.hull.hydrostatics import hull_report
from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.cli.ship_input import ship_from
from keelrule.report.fingerprints import fingerprints
from keelrule.report.hull.json import hull_json
from keelrule.report.hull.text import hull_lines
from keelrule.report.json_format import dumped
from keelrule.rulebook.loading import load_rulebook
lazy from keelrule.report.hull.html import hull_document
lazy from keelrule.report.hull.sheets import hull_sheets
lazy from keelrule.tables import table_bytes


def run(
    file: options.ShipFile,
    draught: Annotated[
        list[str] | None,
        typer.Option(
            "--draught",
            "--draft",
            metavar="M",
            help="A draught for the tables. May be repeated. Default: even steps up to the deck.",
        ),
    ] = None,
    facts: options.Facts = None,
    rules: options.Rules = None,
    format: options.FormatOfWorkbookOrPage = None,
    output: options.Output = None,
) -> None:
    """Check a hull and its rooms, and give the hydrostatics, cross curves and capacities.

    It lists what was read, repaired and assumed. As HTML it also draws the body plan, the profile
    and the deck plans.

    Example: keelrule hull examples/hulls/cargo-ship.yaml --draught 7
    """
    rulebook = load_rulebook(rules)
    ship = ship_from(file, rulebook, facts)
    report = hull_report(ship, rulebook, draught or ())

    def as_xlsx() -> bytes:
        return table_bytes("xlsx", *hull_sheets(report))

    def as_html() -> str:
        return hull_document(report, inputs=fingerprints(ship.companions.used))

    deliver(
        {
            "text": lambda: hull_lines(report),
            "json": lambda: dumped(hull_json(report)),
            "xlsx": as_xlsx,
            "html": as_html,
        },
        format,
        output,
        ship.companions.used,
    )
