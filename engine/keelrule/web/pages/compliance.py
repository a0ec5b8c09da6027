"""The Compliance page: each regulation with its data, its results and its records."""

import json
from collections.abc import Iterator

from fastapi import APIRouter, Response

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.results import Report, Result
from keelrule.assess.ship.check import check
from keelrule.assess.ship.form import facts_read
from keelrule.report.json_format import Json
from keelrule.report.ship import grouping
from keelrule.report.ship.html import check_body
from keelrule.rulebook.apply.verdicts import Verdict
from keelrule.rulebook.fact_formatting import fact_text
from keelrule.rulebook.model import Rulebook
from keelrule.ships.findings import DEFICIENT, FINDINGS, SATISFACTORY
from keelrule.ships.rulings import RULINGS
from keelrule.ships.ship import Ship
from keelrule.values.dates import calendar_date
from keelrule.web.pages.ship import SentShip, entered
from keelrule.web.pages.templating import rendered
from keelrule.web.responses import for_page, response
from keelrule.web.uploads import AsOf, Book

router = APIRouter()


@router.post("/page/ship/compliance")
def compliance(ship: SentShip, rulebook: Book, as_of: AsOf = None) -> Response:
    inquiry = Inquiry(ship, rulebook, as_of)
    report = check(inquiry)
    answer = for_page(
        check_body(report),
        regulations=list(_regulations(report, inquiry)),
        warnings=report.warnings,
        powers=rulebook.general_powers,
        records={FINDINGS: _findings(ship), RULINGS: list(_rulings(ship, rulebook))},
    )
    return response(answer, "json")


@router.post("/page/ship/findings")
def survey_results(ship: SentShip) -> Response:
    return response(json.dumps(_findings(ship)), "json")


def _regulations(report: Report, inquiry: Inquiry) -> Iterator[Json]:
    rulebook = inquiry.rulebook
    for part in grouping.by_part(report.results):
        for group in grouping.by_regulation(part.rows):
            missing = [name for result in group.rows for name in result.missing]
            read = list(facts_read(inquiry, group.rows))
            states = grouping.states_of(group.rows)
            state = next(state for state in grouping.STATE_WORDS if states[state])
            known = (rulebook.facts.get(name) for name in (*missing, *read))
            yield {
                "part": f"{part.name}: {part.title}",
                "name": group.name,
                "title": group.title,
                "applies": state != Verdict.NOT_APPLICABLE,
                "state": rendered("ship/state", state=state, count=states[state]),
                "missing": entered(missing, rulebook),
                "facts": entered(read, rulebook),
                "fields": [name for name in dict.fromkeys([*missing, *read]) if "." in name],
                "uses_stability": any(fact and fact.section for fact in known),
                "rows": [_row(result, report, inquiry) for result in group.rows],
            }


def _row(result: Result, report: Report, inquiry: Inquiry) -> Json:
    versions = inquiry.situation.versions(inquiry.rulebook.requirements[result.id])
    return {
        "id": result.id,
        "title": result.title,
        "applies": result.verdict != Verdict.NOT_APPLICABLE,
        "html": rendered("ship/row", result=result, report=report),
        "departure": result.departure,
        "list": next((version.each.list for version in versions if version.each), None),
    }


def _day(day: int | None) -> str:
    return str(calendar_date(day)) if day else ""


def _filled(entry: Json) -> Json:
    return {key: value for key, value in entry.items() if value}


def _findings(ship: Ship) -> Json:
    """As a ship file writes them. They include those from a checklist or a base file."""
    return {
        id: _filled(
            {
                "finding": SATISFACTORY if found.satisfactory else DEFICIENT,
                "date": _day(found.day),
                "reference": found.reference,
                "remark": found.remark,
            }
        )
        for id, found in ship.findings.items()
    }


def _rulings(ship: Ship, rulebook: Rulebook) -> Iterator[Json]:
    for id, relief in ship.reliefs.items():
        details = {"under": relief.under, "date": _day(relief.day), "items": relief.items}
        yield {relief.kind: id, "reference": relief.reference} | _filled(details)
    for name, reference in ship.references.items():
        if name in ship.facts:
            fact = rulebook.facts[name]
            yield {fact.ruling: fact_text(fact, ship.facts[name]), "reference": reference}
