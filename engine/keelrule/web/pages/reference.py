"""The pages, and the reports that they fetch."""

import json
from collections import defaultdict
from typing import Annotated

from attrs import asdict
from fastapi import APIRouter, Depends, Request, Response

from keelrule.assess.fleet.overview import ShipFilter
from keelrule.assess.fleet.summary import Standing
from keelrule.assess.rulebook.catalogue import Rule, find_rules
from keelrule.report.amendments.diff.html import diff_body
from keelrule.report.fleet.html import fleet_body
from keelrule.report.page.templating import stylesheet
from keelrule.report.phrases import short_cite
from keelrule.rulebook.lookup import find_subjects, natural_order
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import TYPE
from keelrule.ships.register import column_facts
from keelrule.values.errors import InputError
from keelrule.web.answers import fleet as fleet_answer
from keelrule.web.answers.amendments import compared
from keelrule.web.pages.ship import inputs
from keelrule.web.pages.templating import page
from keelrule.web.responses import BAD_INPUT, for_page, response
from keelrule.web.uploads import Book, Sent

router = APIRouter(include_in_schema=False)


def _regimes(rulebook: Rulebook) -> list[tuple[str, str]]:
    return list({r.id: r.title for r in reversed(rulebook.regimes.versions)}.items())


def _types(rulebook: Rulebook) -> list[str]:
    return sorted(rulebook.facts[TYPE].options.meanings)


def _slips(error: InputError, *fields: str) -> dict[str, list[str]]:
    """The messages by the field that each is about. The others come under the empty name."""
    slips = defaultdict(list)
    for problem in error.problems:
        name = problem.place.file.lstrip("-").replace("-", "_")
        if name in fields:
            slips[name].append(problem.message)
        else:
            slips[""].append(str(problem))
    return slips


def _order(rule: Rule) -> tuple[bool, list[tuple[str, int]]]:
    """A regulation's own paragraphs, then the notes that explain them."""
    cite = rule.versions[0].cite
    return short_cite(cite) == cite, natural_order(cite)


@router.get("/report.css")
def report_css() -> Response:
    return Response(str(stylesheet()), media_type="text/css")


@router.get("/")
def ship(rulebook: Book) -> Response:
    return page("ship_page", facts=inputs(rulebook))


@router.get("/fleet")
def fleet(rulebook: Book) -> Response:
    facts = [{"name": name} for name in sorted(column_facts(rulebook))]
    types = [(f"{TYPE}={name}", name) for name in _types(rulebook)]
    return page("fleet_page", facts=facts, types=types, regimes=_regimes(rulebook))


@router.get("/index")
def index() -> Response:
    return page("index_page")


@router.get("/audit")
def audit() -> Response:
    return page("audit_page")


@router.post("/page/fleet")
def fleet_report(
    sent: Annotated[Sent, Depends(fleet_answer.REGISTER)],
    check: fleet_answer.Checked,
    standing: Standing | None = None,
    regime: str = "",
    words: str = "",
) -> Response:
    html = fleet_body(check, inputs=sent.fingerprints(), only=ShipFilter(standing, regime, words))
    return response(for_page(html, columns=list(map(asdict, check.register.columns))), "json")


@router.get("/rules")
def rules(rulebook: Book, q: str = "", regime: str = "", type: str = "") -> Response:
    groups: dict[str, list[Rule]] = defaultdict(list)
    slips = {}
    try:
        found = find_rules(rulebook, q.split(), regime=regime, type=type)
    except InputError as error:
        found, slips = [], _slips(error, "regime", "type")
    for rule in sorted(found, key=_order):
        groups[rule.regulation].append(rule)
    return page(
        "rules_page",
        BAD_INPUT if slips else 200,
        groups=sorted(groups.items(), key=lambda group: natural_order(group[0])),
        count=len(found),
        rulebook=rulebook,
        given={"q": q, "regime": regime, "type": type},
        slips=slips,
        regimes=_regimes(rulebook),
        types=_types(rulebook),
    )


@router.get("/rules/{id}")
def rule(rulebook: Book, id: str) -> Response:
    subjects = rulebook.requirements | rulebook.alterations
    if id not in subjects:
        try:
            find_subjects(subjects, [id])
        except InputError as error:
            return page("missing_page", 404, message=str(error))
        return rules(rulebook, id)
    [found] = find_rules(rulebook, [id])
    examples = [[json.loads(text) for text in version.examples] for version in found.versions]
    return page("rule_page", rule=found, examples=examples)


@router.get("/compare")
def compare(rulebook: Book, old: str = "", new: str = "", type: str = "") -> Response:
    body, slips = None, {}
    try:
        body = diff_body(compared(rulebook, old, new, type, None)) if old and new else None
    except InputError as error:
        slips = _slips(error, "type")
    regimes = _regimes(rulebook)
    return page(
        "compare_page",
        BAD_INPUT if slips else 200,
        body=body,
        given={"old": old or regimes[-2:][0][0], "new": new or regimes[-1][0], "type": type},
        slips=slips,
        regimes=regimes,
        types=_types(rulebook),
    )


@router.get("/docs")
def docs(request: Request) -> Response:
    return page("api_page", spec=request.app.openapi(), origin=str(request.base_url).rstrip("/"))
