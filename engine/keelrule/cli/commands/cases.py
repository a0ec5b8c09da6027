from keelrule.assess.stability.cases import cases_of
from keelrule.cli import options
from keelrule.cli.output import deliver, table_makers
from keelrule.cli.ship_input import ship_from
from keelrule.report.stability.index.cases import cases_json, cases_lines, cases_sheet
from keelrule.rulebook.loading import load_rulebook


def run(
    file: options.ShipFile,
    facts: options.Facts = None,
    as_of: options.AsOf = None,
    rules: options.Rules = None,
    format: options.FormatOfTable = None,
    output: options.Output = None,
) -> None:
    """List a ship's damage cases with p and v, or write them as a table to fill in.

    Example: keelrule cases examples/damage/cargo-ship.yaml --output cases.xlsx
    """
    rulebook = load_rulebook(rules)
    ship = ship_from(file, rulebook, facts)
    found = cases_of(ship, rulebook, options.as_of_day(as_of))
    deliver(
        {
            "text": lambda: cases_lines(found),
            "json": lambda: cases_json(found),
            **table_makers(lambda: cases_sheet(found), output),
        },
        format,
        output,
        ship.companions.used,
    )
