"""The questions about damage stability and about a hull."""

from typing import Annotated, Any

from fastapi import Depends, Query

from keelrule.assess.hull.hydrostatics import hull_report
from keelrule.assess.stability.cases import cases_of
from keelrule.assess.stability.deterministic import without_an_index
from keelrule.assess.stability.gz.floating import gz_of
from keelrule.assess.stability.gz.request import Request
from keelrule.assess.stability.index import IndexReport, index_of
from keelrule.assess.stability.limits.api import limits_of
from keelrule.report.hull.html import hull_body, hull_document
from keelrule.report.hull.json import hull_json
from keelrule.report.hull.sheets import hull_sheets
from keelrule.report.json_format import dumped
from keelrule.report.stability.deterministic.json import without_an_index_json
from keelrule.report.stability.gz.html import gz_body, gz_document
from keelrule.report.stability.gz.json import gz_json
from keelrule.report.stability.gz.sheets import gz_sheets
from keelrule.report.stability.index.cases import cases_json, cases_sheet
from keelrule.report.stability.index.html import index_body, index_document
from keelrule.report.stability.index.json import index_json
from keelrule.report.stability.index.sheets import index_sheets
from keelrule.report.stability.limits.html import limits_body, limits_document
from keelrule.report.stability.limits.json import limits_json
from keelrule.report.stability.limits.sheets import limits_sheets
from keelrule.tables import table_bytes
from keelrule.web.answers.ship import NAMED, SHIP_FILE, ResultColumns, ShipSent, ship_in
from keelrule.web.responses import PAGE, Answer, for_page
from keelrule.web.uploads import AsOf, Book, Parts, Sent

SHIP_AND_RESULTS = Parts(
    SHIP_FILE, {"results": "Damage results, in place of those in the ship file.", **NAMED}
)


def _about(description: str) -> Any:
    return Query(description=description)


def cases(sent: ShipSent, rulebook: Book, as_of: AsOf = None) -> Answer:
    """The damage cases of a ship with p and v, or a table of them to fill in."""
    found = cases_of(ship_in(sent, rulebook), rulebook, as_of)
    return Answer(
        "cases",
        {
            "json": lambda: cases_json(found),
            "xlsx": lambda: table_bytes("xlsx", cases_sheet(found)),
        },
    )


def index(
    sent: Annotated[Sent, Depends(SHIP_AND_RESULTS)],
    rulebook: Book,
    as_of: AsOf = None,
    map: ResultColumns = None,
) -> Answer:
    """The attained index, from a hull with its rooms, or from zones and damage results."""
    ship, results = ship_in(sent, rulebook, map), sent.parts.get("results")
    alone = without_an_index(ship, rulebook, as_of) if results is None else None
    found = alone or index_of(ship, rulebook, as_of, results)

    def as_json() -> str:
        if isinstance(found, IndexReport):
            return index_json(found)
        return dumped(without_an_index_json(*found))

    def as_page() -> str:
        report = found.report if isinstance(found, IndexReport) else found[0]
        asked = [name for question in report.questions for name in question.facts]
        return for_page(index_body(found, inputs=sent.fingerprints()), missing=asked)

    return Answer(
        "index",
        {
            "json": as_json,
            "xlsx": lambda: table_bytes("xlsx", *index_sheets(found)),
            "html": lambda: index_document(found, inputs=sent.fingerprints()),
            PAGE: as_page,
        },
    )


def hull(
    sent: ShipSent,
    rulebook: Book,
    draught: Annotated[
        list[str] | None, _about("A draught for the tables. Default: even steps up to the deck.")
    ] = None,
) -> Answer:
    """A hull and its rooms as they were read, with hydrostatics, cross curves and capacities."""
    found = hull_report(ship_in(sent, rulebook), rulebook, draught or ())
    return Answer(
        "hull",
        {
            "json": lambda: dumped(hull_json(found)),
            "xlsx": lambda: table_bytes("xlsx", *hull_sheets(found)),
            "html": lambda: hull_document(found, inputs=sent.fingerprints()),
            PAGE: lambda: for_page(hull_body(found, inputs=sent.fingerprints())),
        },
    )


def _condition(
    draught: Annotated[str | None, _about("The intact draught amidships, in m.")] = None,
    trim: Annotated[str | None, _about("Draught aft less draught forward. Default: 0.")] = None,
    displacement: Annotated[str | None, _about("In t, in place of the draught.")] = None,
    lcg: Annotated[str | None, _about("In m forward of the aft perpendicular.")] = None,
    tcg: Annotated[str | None, _about("In m, positive to port. Default: 0.")] = None,
    kg: Annotated[str | None, _about("The centre of gravity above the baseline, in m.")] = None,
    gm: Annotated[str | None, _about("The corrected intact GM, in place of KG.")] = None,
    free_surface_moment: Annotated[str | None, _about("Of all tanks, in t·m.")] = None,
    condition: Annotated[str | None, _about("The name of a condition in the ship file.")] = None,
    flood: Annotated[list[str] | None, _about("A room that is open to the sea.")] = None,
    side: Annotated[str | None, _about("Port or starboard. Default: the side of the list.")] = None,
    step: Annotated[str, _about("Between the angles of the table, in degrees.")] = "5",
) -> Request:
    figures = {"draught": draught, "trim": trim, "displacement": displacement, "lcg": lcg}
    figures |= {"tcg": tcg, "kg": kg, "gm": gm, "free_surface_moment": free_surface_moment}
    return Request(figures, condition, flood or (), side, step)


def gz(sent: ShipSent, rulebook: Book, asked: Annotated[Request, Depends(_condition)]) -> Answer:
    """The equilibrium and the GZ curve of one condition, intact or damaged."""
    found = gz_of(ship_in(sent, rulebook), rulebook, asked)
    return Answer(
        "gz",
        {
            "json": lambda: dumped(gz_json(found)),
            "xlsx": lambda: table_bytes("xlsx", *gz_sheets(found)),
            "html": lambda: gz_document(found, inputs=sent.fingerprints()),
            PAGE: lambda: for_page(gz_body(found, inputs=sent.fingerprints())),
        },
    )


def limits(
    sent: ShipSent,
    rulebook: Book,
    draught: Annotated[list[str] | None, _about("In m. Default: from dl to ds.")] = None,
    trim: Annotated[str, _about("Draught aft less draught forward, for the intact limits.")] = "0",
    permeability: Annotated[str | None, _about("One value for the floodable length.")] = None,
    as_of: AsOf = None,
) -> Answer:
    """The limiting GM and KG curves and the floodable length, from the hull."""
    found = limits_of(ship_in(sent, rulebook), rulebook, as_of, draught or (), trim, permeability)
    return Answer(
        "limits",
        {
            "json": lambda: dumped(limits_json(found)),
            "xlsx": lambda: table_bytes("xlsx", *limits_sheets(found)),
            "html": lambda: limits_document(found, inputs=sent.fingerprints()),
            PAGE: lambda: for_page(limits_body(found, inputs=sent.fingerprints())),
        },
    )
