"""The pages about one ship, and how its draft is opened, written and first assessed."""

import json
from collections.abc import Iterable
from typing import Annotated

from fastapi import APIRouter, Depends, Response

from keelrule.assess.calculation.steps import INDEX, NAMED_DAMAGES
from keelrule.assess.inquiry import Inquiry, calculated
from keelrule.assess.ship.applies import applies
from keelrule.assess.ship.check import particulars
from keelrule.report.applies.html import applies_body
from keelrule.rulebook.model import Rulebook
from keelrule.ships.ship import IMO, NAME, Ship
from keelrule.values.errors import InputError
from keelrule.web.answers.ship import ShipSent, ship_in
from keelrule.web.pages.draft import draft_of, fields_by_line, file_of
from keelrule.web.pages.inputs import inputs, is_entered
from keelrule.web.pages.templating import page
from keelrule.web.responses import for_page, refusal, response
from keelrule.web.uploads import AsOf, Book, Parts, Sent

router = APIRouter()
_TEMPLATES = {
    "/": "applies",
    "/compliance": "compliance",
    "/audit": "alteration",
    "/index": "stability",
    "/deadlines": "deadlines",
    "/data": "data",
}


def _add_page(path: str, template: str) -> None:
    def show(rulebook: Book) -> Response:
        return page(f"ship/{template}", facts=inputs(rulebook))

    router.add_api_route(path, show)


for _path, _template in _TEMPLATES.items():
    _add_page(_path, _template)


def _ship(sent: ShipSent, rulebook: Book) -> Ship:
    return ship_in(sent, rulebook)


SentShip = Annotated[Ship, Depends(_ship)]


def entered(names: Iterable[str], rulebook: Rulebook) -> list[str]:
    """The facts that have a field. A list stands for the fields of its items."""
    facts = (rulebook.facts.get(name.partition(".")[0]) for name in names)
    return list(dict.fromkeys(fact.name for fact in facts if fact and is_entered(fact)))


@router.post("/page/ship/applies")
def what_applies(ship: SentShip, rulebook: Book, as_of: AsOf = None) -> Response:
    """It follows the user's typing, so it leaves out the damage calculations."""
    known = calculated(ship, rulebook, as_of, skip=[NAMED_DAMAGES, INDEX])
    found = applies(Inquiry(known, rulebook, as_of))
    asked = (name for question in found.report.questions for name in question.facts)
    questions = entered([*found.report.regime.missing, *asked], rulebook)
    return response(for_page(applies_body(found), questions=questions), "json")


@router.post("/page/ship/particulars")
def stated(ship: SentShip, rulebook: Book) -> Response:
    """Each fact as it was read, with those that come from a base file."""
    texts = {NAME: ship.name, IMO: ship.imo} | {p.name: p.text for p in particulars(ship, rulebook)}
    return response(json.dumps(texts), "json")


@router.post("/page/ship/draft")
def opened(sent: ShipSent, rulebook: Book) -> Response:
    return response(json.dumps(draft_of(sent["ship"], rulebook)), "json")


@router.post("/page/ship/file")
def written(sent: Annotated[Sent, Depends(Parts({"draft": ""}, {}))]) -> Response:
    """A ship with an error in it is written too, so that no work is lost."""
    try:
        file = file_of(sent["draft"])
        answer = {"text": file.content.decode(), "fields": fields_by_line(file)}
    except InputError as error:
        return refusal(error.problems, more=lambda problem: {"field": problem.place.file})
    return response(json.dumps(answer), "json")
