from typing import Annotated, Any

import typer

from keelrule.assess.results import STILL_OPEN
from keelrule.assess.stability.gz.floating import gz_of
from keelrule.assess.stability.gz.request import Request
from keelrule.assess.stability.gz.result import NOT_CONVERGED
from keelrule.cli import options
from keelrule.cli.output import deliver
from keelrule.cli.ship_input import ship_from
from keelrule.report.fingerprints import fingerprints
from keelrule.report.json_format import dumped
from keelrule.report.stability.gz.json import gz_json
from keelrule.report.stability.gz.text import gz_lines
from keelrule.rulebook.loading import load_rulebook
lazy from keelrule.report.stability.gz.html import gz_document
lazy from keelrule.report.stability.gz.sheets import gz_sheets
lazy from keelrule.tables import table_bytes


def _option(metavar: str, help: str, *names: str) -> Any:
    return typer.Option(*names, metavar=metavar, help=help)


def run(
    file: options.ShipFile,
    draught: Annotated[
        str | None, _option("M", "The intact draught amidships.", "--draught", "--draft")
    ] = None,
    trim: Annotated[
        str | None, _option("M", "Draught aft less draught forward. Default 0.")
    ] = None,
    displacement: Annotated[str | None, _option("T", "In place of the draught.")] = None,
    lcg: Annotated[str | None, _option("M", "Forward of the aft perpendicular.")] = None,
    tcg: Annotated[str | None, _option("M", "Positive to port. Default 0.")] = None,
    kg: Annotated[str | None, _option("M", "The centre of gravity above the baseline.")] = None,
    gm: Annotated[str | None, _option("M", "The corrected intact GM, in place of KG.")] = None,
    free_surface_moment: Annotated[str | None, _option("TM", "Of all tanks, in t·m.")] = None,
    condition: Annotated[str | None, _option("NAME", "A condition of the ship file.")] = None,
    flood: Annotated[
        list[str] | None, _option("ROOM", "Open this room to the sea. May be repeated.")
    ] = None,
    side: Annotated[
        str | None, _option("SIDE", "Port or starboard. Default: the side of the list.", "--side")
    ] = None,
    step: Annotated[str, _option("DEG", "Between the angles of the table.")] = "5",
    facts: options.Facts = None,
    rules: options.Rules = None,
    format: options.FormatOfWorkbookOrPage = None,
    output: options.Output = None,
) -> None:
    """Calculate the equilibrium and the GZ curve of one condition, intact or damaged.

    The ship file needs a hull. The command calculates and gives no verdict: `check` does that.

    Exit status: 0 calculated, even if the ship is lost; 2 bad input; 3 no convergence.

    Example: keelrule gz examples/hulls/cargo-ship.yaml --draught 6 --kg 7
    """
    rulebook = load_rulebook(rules)
    ship = ship_from(file, rulebook, facts)
    figures = {"draught": draught, "trim": trim, "displacement": displacement, "lcg": lcg}
    figures |= {"tcg": tcg, "kg": kg, "gm": gm, "free_surface_moment": free_surface_moment}
    found = gz_of(ship, rulebook, Request(figures, condition, flood or (), side, step))

    def as_xlsx() -> bytes:
        return table_bytes("xlsx", *gz_sheets(found))

    def as_html() -> str:
        return gz_document(found, inputs=fingerprints(ship.companions.used))

    deliver(
        {
            "text": lambda: gz_lines(found),
            "json": lambda: dumped(gz_json(found)),
            "xlsx": as_xlsx,
            "html": as_html,
        },
        format,
        output,
        ship.companions.used,
    )
    if found.outcome == NOT_CONVERGED:
        raise typer.Exit(STILL_OPEN)
