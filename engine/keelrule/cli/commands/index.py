from pathlib import Path
from typing import Annotated

import typer

from keelrule.assess.results import Report
from keelrule.assess.stability.deterministic import Stability, without_an_index
from keelrule.assess.stability.index import IndexReport, index_of
from keelrule.cli import options, register_input
from keelrule.cli.output import Makers, deliver, table_makers
from keelrule.cli.ship_input import ship_from
from keelrule.report.fingerprints import fingerprints
from keelrule.report.json_format import dumped
from keelrule.report.stability.deterministic.json import without_an_index_json
from keelrule.report.stability.deterministic.text import stability_lines
from keelrule.report.stability.index.json import index_json
from keelrule.report.stability.index.sheets import index_sheets, main_sheet
from keelrule.report.stability.index.text import index_lines
from keelrule.rulebook.loading import load_rulebook
from keelrule.tables import table_bytes
lazy from keelrule.report.stability.index.html import index_document


def run(
    file: options.ShipFile,
    results: Annotated[
        Path | None,
        typer.Option(
            "--results", metavar="FILE", help="Damage results to use in place of the ship's own."
        ),
    ] = None,
    facts: options.Facts = None,
    columns: register_input.ResultColumns = None,
    as_of: options.AsOf = None,
    rules: options.Rules = None,
    format: options.FormatOfTableOrPage = None,
    output: options.Output = None,
) -> None:
    """Calculate the attained index from a ship's hull and rooms, or from its damage results.

    It also prints the damage to assume, the named results and the limiting GM, with or without A.

    Exit status: 0 all listed requirements are assessed and none fails, 1 one fails, 2 bad input,
    3 none fails but one is not yet assessed.

    Example: keelrule index examples/damage/cargo-ship.yaml
    """
    rulebook = load_rulebook(rules)
    ship = ship_from(file, rulebook, facts, columns=columns)
    day = options.as_of_day(as_of)
    makers: Makers
    answer: IndexReport | tuple[Report, Stability]
    if results is None and (alone := without_an_index(ship, rulebook, day)):
        report, stability = answer = alone
        makers = {
            "text": lambda: stability_lines(report, stability),
            "json": lambda: dumped(without_an_index_json(report, stability)),
        }
    else:
        found = answer = index_of(ship, rulebook, day, results)
        report = found.report
        makers = {"text": lambda: index_lines(found), "json": lambda: index_json(found)}
    read = [*ship.companions.used, *filter(None, [results])]

    def as_html() -> str:
        return index_document(answer, inputs=fingerprints(read))

    every = {**makers, "html": as_html, **table_makers(lambda: main_sheet(answer), output)}
    every["xlsx"] = lambda: table_bytes("xlsx", *index_sheets(answer))
    deliver(every, format, output, read)
    raise typer.Exit(report.exit_status)
