"""What the first page asks of the server: to judge a draft, to load one, and to write one."""

import json
from typing import Annotated

from fastapi import APIRouter, Depends, Response

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.form import ShipForm, form_for
from keelrule.report import phrases
from keelrule.report.json_format import Json
from keelrule.report.rulebook.catalogue import fact_json
from keelrule.report.ship.html import check_body
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import Fact
from keelrule.ships.findings import FINDINGS
from keelrule.ships.reading import BASE, read_ship
from keelrule.ships.rulings import RULINGS
from keelrule.values.errors import InputError
from keelrule.web.answers.ship import SHIP
from keelrule.web.pages.draft import draft_of, field_of, file_of
from keelrule.web.responses import download, for_page, refusal, response
from keelrule.web.uploads import FILES, AsOf, Book, Parts, Sent

router = APIRouter(prefix="/page/ship", include_in_schema=False)
Drafted = Annotated[Sent, Depends(Parts({"draft": ""}, {FILES: ""}))]

_NOT_FACTS = {
    RULINGS: (
        "section",
        "What her Administration decided, each with its reference, written as in a ship file.",
        "- exempt: double-bottom-height\n  reference: Letter 12/2024",
    ),
    FINDINGS: (
        "section",
        "What a surveyor found, by requirement id, or the name of a checklist that is filled in.",
        "double-bottom-extent: satisfactory",
    ),
    BASE: ("text", "The ship file that gives whatever this one leaves out.", ""),
}


def inputs(rulebook: Rulebook) -> list[Json]:
    """All that the form can ask for."""
    others = [
        {"name": name, "label": name.title(), "kind": kind, "options": []}
        | {"definition": definition, "placeholder": example}
        for name, (kind, definition, example) in _NOT_FACTS.items()
    ]
    return [*(_input(f) for f in rulebook.facts.values() if _is_stated(f)), *others]


def _is_stated(fact: Fact) -> bool:
    return not (fact.derived or fact.ruling)


def _input(fact: Fact) -> Json:
    return fact_json(fact) | {
        "label": phrases.sentence(fact.label),
        "cite": phrases.short_cite(fact.cite),
        "fields": [_input(field) for field in fact.fields.values() if _is_stated(field)],
    }


@router.post("")
def judge(sent: Drafted, rulebook: Book, as_of: AsOf = None) -> Response:
    file = sent["draft"]
    try:
        file = file_of(file)
        ship = read_ship(file, rulebook, uploads=sent.files)
        inquiry = Inquiry(ship, rulebook, as_of)
        form = form_for(inquiry) if ship.facts.keys() - {"name", "imo"} else None
    except InputError as error:
        return refusal(error.problems, more=lambda problem: {"field": field_of(problem, file)})
    if form is None:
        return response(for_page("", regime=None, tally="", questions=[], fields={}), "json")
    return response(_page(form, rulebook), "json")


def _page(form: ShipForm, rulebook: Rulebook) -> str:
    report, regime = form.report, form.report.regime
    missing = [*regime.missing, *(name for q in report.questions for name in q.facts)]
    asked = dict.fromkeys(name.partition(".")[0] for name in missing)
    cited = [f"{phrases.short_cite(regime.cite)}, {regime.instrument}"] if regime.cite else []
    outside = report.convention.chapter_applies is False
    reasons = [regime.because, *cited, *([phrases.convention_sentence(report)] if outside else [])]
    entries = (entry for part in form.parts.values() for entry in part if entry.fields)
    return for_page(
        check_body(report),
        regime={
            "title": regime.title,
            "settled": regime.id is not None,
            "because": [phrases.sentence(text) for text in reasons],
        },
        tally=phrases.tally(report.counts),
        questions=[n for n in asked if n in rulebook.facts and _is_stated(rulebook.facts[n])],
        fields={e.fact.name: [f.name.partition(".")[2] for f in e.fields] for e in entries},
    )


@router.post("/draft")
def load(sent: Annotated[Sent, Depends(SHIP)], rulebook: Book) -> Response:
    return response(json.dumps(draft_of(sent["ship"], rulebook)), "json")


@router.post("/file")
def save(sent: Drafted) -> Response:
    """Even a ship with a slip in her is written, so that no work is lost."""
    try:
        return download(file_of(sent["draft"]).content, "ship", "yaml")
    except InputError as error:
        return refusal(error.problems, more=lambda problem: {"field": problem.place.file})
