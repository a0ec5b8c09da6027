"""The questions about one ship, each from its request. They mirror the commands."""

from typing import Annotated

from fastapi import Depends, Query

from keelrule.assess.alteration.audit import audit_ships
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.applies import applies as applies_inquiry
from keelrule.assess.ship.check import check as check_inquiry
from keelrule.assess.ship.check import report_on
from keelrule.assess.ship.checklist import checklist as checklist_of
from keelrule.assess.ship.explain import explain as explain_inquiry
from keelrule.assess.stability.cases import cases_of
from keelrule.assess.stability.deterministic import without_an_index
from keelrule.assess.stability.index import IndexReport, index_of
from keelrule.report.alteration.html import audit_body, audit_document
from keelrule.report.alteration.json import audit_json
from keelrule.report.applies.html import applies_body, applies_document
from keelrule.report.applies.json import applies_json
from keelrule.report.applies.sheet import applies_sheet
from keelrule.report.json_format import dumped
from keelrule.report.ship.checklist import checklist_json, checklist_sheet
from keelrule.report.ship.html import check_document
from keelrule.report.ship.json import explanation_json, report_json
from keelrule.report.stability.deterministic.json import without_an_index_json
from keelrule.report.stability.index.cases import cases_json, cases_sheet
from keelrule.report.stability.index.html import index_body, index_document
from keelrule.report.stability.index.json import index_json
from keelrule.report.stability.index.sheets import index_sheets
from keelrule.ships.reading import read_ship
from keelrule.tables import table_bytes
from keelrule.web.responses import PAGE, Answer, for_page
from keelrule.web.uploads import FILES, AsOf, AssumeTypical, Book, Parts, Sent

_SHIP = {"ship": "A ship file, in YAML or JSON."}
_NAMED = {FILES: "The files that she names: her base file, results, curves or checklist."}
SHIP = Parts(_SHIP, _NAMED)
SHIP_AND_RESULTS = Parts(_SHIP, {"results": "Her damage results, in place of her own.", **_NAMED})
TWO_SHIPS = Parts(
    {
        "before": "Her file as she is.",
        "after": "Her file as altered. It may name the other under `base`.",
    },
    _NAMED,
)


def _inquiry(
    sent: Annotated[Sent, Depends(SHIP)],
    rulebook: Book,
    as_of: AsOf = None,
    assume_typical: AssumeTypical = False,
) -> Inquiry:
    ship = read_ship(sent["ship"], rulebook, uploads=sent.files)
    return Inquiry(ship, rulebook, as_of, typical=assume_typical)


Asked = Annotated[Inquiry, Depends(_inquiry)]
Only = Annotated[list[str] | None, Query(description="Only this requirement, regulation or part.")]


def regime(inquiry: Asked) -> Answer:
    """Which edition of the rules a ship is under, and why."""
    return Answer("regime", {"json": lambda: dumped(report_json(report_on(inquiry)))})


def applies(sent: Annotated[Sent, Depends(SHIP)], inquiry: Asked, only: Only = None) -> Answer:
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


def check(sent: Annotated[Sent, Depends(SHIP)], inquiry: Asked, only: Only = None) -> Answer:
    """Which requirements bind a ship, and which she meets."""
    report = check_inquiry(inquiry, only or ())
    return Answer(
        "check",
        {
            "json": lambda: dumped(report_json(report)),
            "html": lambda: check_document(report, inquiry, inputs=sent.fingerprints()),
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
    """What a surveyor has still to look at."""
    found = checklist_of(inquiry)
    return Answer(
        "checklist",
        {
            "json": lambda: dumped(checklist_json(found)),
            "xlsx": lambda: table_bytes("xlsx", checklist_sheet(found)),
        },
    )


def cases(sent: Annotated[Sent, Depends(SHIP)], rulebook: Book, as_of: AsOf = None) -> Answer:
    """A ship's damage cases with p and v, or a table of them to fill in."""
    found = cases_of(read_ship(sent["ship"], rulebook, uploads=sent.files), rulebook, as_of)
    return Answer(
        "cases",
        {
            "json": lambda: cases_json(found),
            "xlsx": lambda: table_bytes("xlsx", cases_sheet(found)),
        },
    )


def index(
    sent: Annotated[Sent, Depends(SHIP_AND_RESULTS)], rulebook: Book, as_of: AsOf = None
) -> Answer:
    """The attained index, from a ship's zones and the results of her damage cases."""
    ship, results = read_ship(sent["ship"], rulebook, uploads=sent.files), sent.parts.get("results")
    alone = without_an_index(ship, rulebook, as_of) if results is None else None
    found = alone or index_of(ship, rulebook, as_of, results)

    def as_json() -> str:
        if isinstance(found, IndexReport):
            return index_json(found)
        return dumped(without_an_index_json(*found))

    return Answer(
        "index",
        {
            "json": as_json,
            "xlsx": lambda: table_bytes("xlsx", *index_sheets(found)),
            "html": lambda: index_document(found, inputs=sent.fingerprints()),
            PAGE: lambda: for_page(index_body(found, inputs=sent.fingerprints())),
        },
    )


def audit(
    sent: Annotated[Sent, Depends(TWO_SHIPS)],
    rulebook: Book,
    started: Annotated[
        str | None, Query(description="The day the work began or will begin, by default today.")
    ] = None,
) -> Answer:
    """What an alteration sets off, and whether she still complies."""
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
