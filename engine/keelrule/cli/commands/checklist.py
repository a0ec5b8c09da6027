from pathlib import Path

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.checklist import checklist
from keelrule.cli import options
from keelrule.cli.output import Makers, deliver, table_makers
from keelrule.cli.ship_input import ship_from
from keelrule.report.json_format import dumped
from keelrule.report.ship.checklist import checklist_json, checklist_lines, checklist_sheet
from keelrule.rulebook.loading import load_rulebook
from keelrule.ships.findings import is_filled_in
from keelrule.values.errors import refuse


def run(
    file: options.OptionalShipFile = None,
    type: options.ShipType = None,
    contract: options.Contract = None,
    keel: options.Keel = None,
    delivery: options.Delivery = None,
    facts: options.Facts = None,
    as_of: options.AsOf = None,
    rules: options.Rules = None,
    format: options.FormatOfTable = None,
    output: options.Output = None,
) -> None:
    """List what a surveyor has still to inspect, as a form to print and fill in.

    Example: keelrule checklist --type tug --keel 2012 --output survey.xlsx
    """
    rulebook = load_rulebook(rules)
    ship = ship_from(
        file, rulebook, facts, type=type, contract=contract, keel=keel, delivery=delivery
    )
    _keep_findings(output)
    found = checklist(Inquiry(ship, rulebook, options.as_of_day(as_of)))
    makers: Makers = {
        "text": lambda: checklist_lines(found),
        "json": lambda: dumped(checklist_json(found)),
        **table_makers(lambda: checklist_sheet(found), output),
    }
    deliver(makers, format, output, ship.companions.used)


def _keep_findings(output: Path | None) -> None:
    if output and output.is_file() and is_filled_in(output):
        raise refuse(str(output), "this checklist has survey results in it; choose another name")
