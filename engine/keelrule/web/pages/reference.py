"""The pages that need no ship: the rulebook, the amendments and the help."""

import json
from collections import defaultdict

from fastapi import APIRouter, Request, Response

from keelrule.assess.amendments.instruments import amendments_in
from keelrule.assess.rulebook.catalogue import Rule, find_rules
from keelrule.report.amendments.diff.html import diff_body
from keelrule.report.amendments.html import amendments_body
from keelrule.report.page.templating import stylesheet
from keelrule.report.phrases import sentence, short_cite
from keelrule.rulebook.lookup import find_subjects, natural_order
from keelrule.rulebook.vocabulary import with_fields
from keelrule.values.dates import today
from keelrule.values.errors import InputError
from keelrule.web.answers.amendments import compared
from keelrule.web.pages.inputs import regimes, type_groups
from keelrule.web.pages.templating import page
from keelrule.web.responses import BAD_INPUT
from keelrule.web.uploads import Book

router = APIRouter()


def _errors(error: InputError, *fields: str) -> dict[str, list[str]]:
    """The messages by the field that each is about. The others come under the empty name."""
    errors = defaultdict(list)
    for problem in error.problems:
        name = problem.place.file.lstrip("-").replace("-", "_")
        if name in fields:
            errors[name].append(problem.message)
        else:
            errors[""].append(str(problem))
    return errors


def _order(rule: Rule) -> tuple[bool, list[tuple[str, int]]]:
    """A regulation's own paragraphs, then the notes that explain them."""
    cite = rule.versions[0].cite
    return short_cite(cite) == cite, natural_order(cite)


@router.get("/report.css")
def report_css() -> Response:
    return Response(str(stylesheet()), media_type="text/css")


@router.get("/rules")
def rules(rulebook: Book, q: str = "", regime: str = "", type: str = "") -> Response:
    groups: dict[str, list[Rule]] = defaultdict(list)
    errors = {}
    try:
        found = find_rules(rulebook, q.split(), regime=regime, type=type)
    except InputError as error:
        found, errors = [], _errors(error, "regime", "type")
    for rule in sorted(found, key=_order):
        groups[rule.regulation].append(rule)
    return page(
        "reference/rules",
        BAD_INPUT if errors else 200,
        groups=sorted(groups.items(), key=lambda group: natural_order(group[0])),
        count=len(found),
        rulebook=rulebook,
        given={"q": q, "regime": regime, "type": type},
        errors=errors,
        regimes=regimes(rulebook),
        types=type_groups(rulebook),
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
    labels = {f.name.rpartition(".")[2]: f.label for f in with_fields(rulebook.facts)}
    labels |= {name: fact.label for name, fact in rulebook.facts.items()}
    return page("reference/rule", rule=found, examples=examples, labels=labels)


@router.get("/compare")
def compare(rulebook: Book, old: str = "", new: str = "", type: str = "") -> Response:
    body, errors = None, {}
    try:
        body = diff_body(compared(rulebook, old, new, type, None)) if old and new else None
    except InputError as error:
        errors = _errors(error, "type")
    known = regimes(rulebook)
    return page(
        "reference/compare",
        BAD_INPUT if errors else 200,
        body=body,
        given={"old": old or known[-2:][0][0], "new": new or known[-1][0], "type": type},
        errors=errors,
        regimes=known,
        types=type_groups(rulebook),
    )


@router.get("/amendments")
def amendments(rulebook: Book, instrument: str = "") -> Response:
    try:
        found = amendments_in(rulebook, instrument or None, today())
    except InputError as error:
        return page("missing_page", 404, message=str(error))
    instrument = instrument and found.instruments[0].id
    body = amendments_body(found, in_full=bool(instrument), linked=True)
    return page("reference/amendments", body=body, instrument=instrument)


@router.get("/help")
def help_page() -> Response:
    return page("help/help")


@router.get("/glossary")
def glossary(rulebook: Book) -> Response:
    entries = sorted(rulebook.guide.glossary, key=lambda entry: sentence(entry.term).casefold())
    return page("help/glossary", entries=entries)


@router.get("/docs")
def docs(request: Request) -> Response:
    return page("help/api", spec=request.app.openapi(), origin=str(request.base_url).rstrip("/"))
