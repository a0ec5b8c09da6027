from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.form import form_for
from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.cli.ship_input import flagged
from keelrule.report.ship.ship_file import ship_file, ship_json
from keelrule.rulebook.fact_parsing import name_finder
from keelrule.rulebook.loading import load_rulebook
from keelrule.ships.reading import read_ship
from keelrule.values.errors import refuse


def run(
    type: options.ShipType = None,
    contract: options.Contract = None,
    keel: options.Keel = None,
    delivery: options.Delivery = None,
    facts: options.Facts = None,
    as_of: options.AsOf = None,
    rules: options.Rules = None,
    format: options.Format = None,
    output: options.Output = None,
) -> None:
    """Write a ship file to fill in, with only the data that this ship needs.

    Example: keelrule new --type "bulk carrier" --keel 2012-03-01 --output ship.yaml
    """
    if output and output.is_file() and output.stat().st_size:
        raise refuse(str(output), "this file exists already; choose another name, or remove it")
    rulebook, entries = load_rulebook(rules), flagged(facts, type, contract, keel, delivery)
    form = form_for(Inquiry(read_ship({}, rulebook, entries), rulebook, options.as_of_day(as_of)))
    find = name_finder(rulebook.facts)
    given = {find(key.text) or key.text: value.text for key, value in entries}
    makers = {"text": lambda: ship_file(form, given), "json": lambda: ship_json(form, given)}
    deliver(makers, format, output)
