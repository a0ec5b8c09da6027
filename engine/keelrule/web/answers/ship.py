"""The questions about one ship and its alteration."""

from typing import Annotated

from fastapi import Depends, Query

from keelrule.assess.alteration.audit import audit_ships
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.applies import applies as applies_inquiry
from keelrule.assess.ship.check import check as check_inquiry
from keelrule.assess.ship.check import report_on
from keelrule.assess.ship.checklist import checklist as checklist_of
from keelrule.assess.ship.explain import explain as explain_inquiry
from keelrule.report.alteration.html import audit_body, audit_document
from keelrule.report.alteration.json import audit_json
from keelrule.report.applies.html import applies_body, applies_document
from keelrule.report.applies.json import applies_json
from keelrule.report.applies.sheet import applies_sheet
from keelrule.report.json_format import dumped
from keelrule.report.ship.checklist import checklist_json, checklist_sheet
from keelrule.report.ship.html import check_body, check_document
from keelrule.report.ship.json import explanation_json, report_json
from keelrule.ships.reading import read_ship
from keelrule.ships.ship import Ship
from keelrule.stability.column_map import COLUMN_MAP
from keelrule.tables import table_bytes
from keelrule.values.documents import Node, Scalar, from_python
from keelrule.values.errors import Place
from keelrule.web.responses import PAGE, Answer, for_page
from keelrule.web.uploads import FILES, AsOf, AssumeTypical, Book, Parts, Sent, pairs

SHIP_FILE = {"ship": "A ship file, in YAML or JSON."}
NAMED = {FILES: "The files that the ship file names: base file, hull, results, curves, checklist."}
SHIP = Parts(SHIP_FILE, NAMED)
TWO_SHIPS = Parts(
    {
        "before": "The ship file before the alteration.",
        "after": "The ship file after the alteration. It may name the other under `base`.",
    },
    NAMED,
)
ShipSent = Annotated[Sent, Depends(SHIP)]


ResultColumns = Annotated[
    list[str] | None,
    Query(description="What a column of damage results holds, as `GZMAXR=gz_max`."),
]


def column_map_node(meanings: object) -> Node:
    return from_python(meanings, Place("map"), by_key=False)


def ship_in(sent: Sent, rulebook: Book, map: ResultColumns = None) -> Ship:
    told = [(Scalar(Place("map"), COLUMN_MAP), column_map_node(pairs(map, "map")))] if map else []
    return read_ship(sent["ship"], rulebook, told, sent.files)


def _inquiry(
    sent: ShipSent,
    rulebook: Book,
    as_of: AsOf = None,
    assume_typical: AssumeTypical = False,
) -> Inquiry:
    return Inquiry(ship_in(sent, rulebook), rulebook, as_of, typical=assume_typical)


Asked = Annotated[Inquiry, Depends(_inquiry)]
Only = Annotated[list[str] | None, Query(description="Only this requirement, regulation or part.")]


def regime(inquiry: Asked) -> Answer:
    """The damage stability standard of a ship, and the reason for it."""
    return Answer("regime", {"json": lambda: dumped(report_json(report_on(inquiry)))})


def applies(sent: ShipSent, inquiry: Asked, only: Only = None) -> Answer:
    """Which requirements apply to a ship, by part and regulation."""
    found = applies_inquiry(inquiry, only or ())
    return Answer(
        "applies",
        {
            "json": lambda: dumped(applies_json(found)),
            "html": lambda: applies_document(found, inputs=sent.fingerprints()),
            "csv": lambda: table_bytes("csv", applies_sheet(found)),
            "xlsx": lambda: table_bytes("xlsx", applies_sheet(found)),
            PAGE: lambda: for_page(applies_body(found, inputs=sent.fingerprints())),
        },
    )


def check(sent: ShipSent, inquiry: Asked, only: Only = None) -> Answer:
    """Which requirements apply to a ship, and which it meets."""
    report = check_inquiry(inquiry, only or ())
    return Answer(
        "check",
        {
            "json": lambda: dumped(report_json(report)),
            "html": lambda: check_document(report, inquiry, inputs=sent.fingerprints()),
            PAGE: lambda: for_page(check_body(report, inquiry, inputs=sent.fingerprints())),
        },
    )


def explain(
    inquiry: Asked,
    id: Annotated[str, Query(description="A requirement's id, or its paragraph.")],
) -> Answer:
    """Each step from a ship's facts to one verdict."""
    found = explain_inquiry(inquiry, id)
    return Answer("explain", {"json": lambda: dumped(explanation_json(found))})


def checklist(inquiry: Asked) -> Answer:
    """The survey items that have no result yet."""
    found = checklist_of(inquiry)
    return Answer(
        "checklist",
        {
            "json": lambda: dumped(checklist_json(found)),
            "xlsx": lambda: table_bytes("xlsx", checklist_sheet(found)),
        },
    )


def audit(
    sent: Annotated[Sent, Depends(TWO_SHIPS)],
    rulebook: Book,
    started: Annotated[
        str | None, Query(description="The date on which the work starts. Default: today.")
    ] = None,
) -> Answer:
    """The requirements that an alteration brings in, and whether the ship still complies."""
    old = read_ship(sent["before"], rulebook, uploads=sent.files)
    new = read_ship(sent["after"], rulebook, uploads=[*sent.files, sent["before"]])
    found = audit_ships(old, new, rulebook, started)
    return Answer(
        "audit",
        {
            "json": lambda: dumped(audit_json(found)),
            "html": lambda: audit_document(found, inputs=sent.fingerprints()),
            PAGE: lambda: for_page(audit_body(found, inputs=sent.fingerprints())),
        },
    )
