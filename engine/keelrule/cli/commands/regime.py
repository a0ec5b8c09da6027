import typer

from keelrule.assess.inquiry import for_applicability
from keelrule.assess.ship.check import report_on
from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.cli.ship_input import ship_from
from keelrule.report.json_format import dumped
from keelrule.report.ship.json import report_json
from keelrule.report.ship.text import regime_lines
from keelrule.rulebook.loading import load_rulebook


def run(
    file: options.OptionalShipFile = None,
    type: options.ShipType = None,
    contract: options.Contract = None,
    keel: options.Keel = None,
    delivery: options.Delivery = None,
    facts: options.Facts = None,
    assume_typical: options.AssumeTypical = False,
    as_of: options.AsOf = None,
    rules: options.Rules = None,
    format: options.Format = None,
    output: options.Output = None,
) -> None:
    """Show which edition of chapter II-1 applies to a ship, and why.

    Example: keelrule regime --type "bulk carrier" --keel 2008-11-20
    """
    rulebook = load_rulebook(rules)
    ship = ship_from(
        file, rulebook, facts, type=type, contract=contract, keel=keel, delivery=delivery
    )
    report = report_on(for_applicability(ship, rulebook, options.as_of_day(as_of), assume_typical))
    deliver(
        {"text": lambda: regime_lines(report), "json": lambda: dumped(report_json(report))},
        format,
        output,
        ship.companions.used,
    )
    raise typer.Exit(report.exit_status)
