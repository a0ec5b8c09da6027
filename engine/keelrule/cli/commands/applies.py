from typing import Annotated

import typer

from keelrule.assess.inquiry import for_applicability
from keelrule.assess.ship.applies import applies
from keelrule.cli import options
from keelrule.cli.output import Makers, deliver, table_makers
from keelrule.cli.ship_input import ship_from
from keelrule.report.applies.json import applies_json
from keelrule.report.applies.sheet import applies_sheet
from keelrule.report.applies.text import applies_lines
from keelrule.report.fingerprints import fingerprints
from keelrule.report.json_format import dumped
from keelrule.rulebook.loading import load_rulebook
lazy from keelrule.report.applies.html import applies_document


def run(
    file: options.OptionalShipFile = None,
    every: Annotated[
        bool, typer.Option("--all", help="List each requirement, also those that do not apply.")
    ] = False,
    only: options.Only = None,
    type: options.ShipType = None,
    contract: options.Contract = None,
    keel: options.Keel = None,
    delivery: options.Delivery = None,
    facts: options.Facts = None,
    assume_typical: options.AssumeTypical = False,
    as_of: options.AsOf = None,
    rules: options.Rules = None,
    format: options.FormatOfTableOrPage = None,
    output: options.Output = None,
) -> None:
    """List the requirements that apply to a ship, by part and regulation.

    The ship type, dates, gross tonnage, length and number of persons are enough. It does not say
    whether the ship complies: `check` does.

    Example: keelrule applies --type ro-pax --keel 1992-03-15 --set persons=900
    """
    rulebook = load_rulebook(rules)
    ship = ship_from(
        file, rulebook, facts, type=type, contract=contract, keel=keel, delivery=delivery
    )
    inquiry = for_applicability(ship, rulebook, options.as_of_day(as_of), assume_typical)
    found = applies(inquiry, only or ())

    def as_html() -> str:
        return applies_document(found, inputs=fingerprints(ship.companions.used))

    makers: Makers = {
        "text": lambda: applies_lines(found, every=every),
        "json": lambda: dumped(applies_json(found)),
        "html": as_html,
        **table_makers(lambda: applies_sheet(found), output),
    }
    deliver(makers, format, output, ship.companions.used)
