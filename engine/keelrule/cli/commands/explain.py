from pathlib import Path
from typing import Annotated

import typer

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.explain import explain
from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.cli.ship_input import ship_from
from keelrule.report.json_format import dumped
from keelrule.report.ship.json import explanation_json
from keelrule.report.ship.text import explanation_lines
from keelrule.rulebook.loading import load_rulebook
from keelrule.values.errors import refuse


def run(
    arguments: Annotated[
        list[str],
        typer.Argument(
            metavar="[SHIP] ID",
            help="A ship file, unless you use flags; then a requirement's id or paragraph.",
        ),
    ],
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
    """Show each step from a ship's data to one result.

    Example: keelrule explain examples/coaster-2012.yaml well-clearance
    """
    *files, id = arguments
    if len(files) > 1 or (not files and Path(id).is_file()):
        hint = "`keelrule check` shows the ids"
        raise refuse("ID", f"name one ship file and one requirement, such as `II-1/9.2`; {hint}")
    file = Path(files[0]) if files else None
    rulebook = load_rulebook(rules)
    ship = ship_from(
        file, rulebook, facts, type=type, contract=contract, keel=keel, delivery=delivery
    )
    found = explain(Inquiry(ship, rulebook, options.as_of_day(as_of), typical=assume_typical), id)
    deliver(
        {"text": lambda: explanation_lines(found), "json": lambda: dumped(explanation_json(found))},
        format,
        output,
        ship.companions.used,
    )
