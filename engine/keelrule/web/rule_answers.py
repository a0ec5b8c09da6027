"""The questions about the rulebook, each from its request. They mirror the commands."""

from typing import Annotated

from attrs import evolve
from fastapi import Query

from keelrule.assess.amendments.api import day_or_today
from keelrule.assess.amendments.diff.changes import Diff
from keelrule.assess.amendments.diff.differences import compare
from keelrule.assess.amendments.diff.sides import side_of
from keelrule.assess.rulebook.catalogue import find_facts, find_rules
from keelrule.report.amendments.diff.html import diff_document
from keelrule.report.amendments.json import amendment_json
from keelrule.report.json_format import dumped
from keelrule.report.rulebook.catalogue import fact_json, rules_json
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import TYPE
from keelrule.ships.reading import read_ship
from keelrule.values.documents import Scalar
from keelrule.values.errors import Place, refuse
from keelrule.web.responses import Answer
from keelrule.web.uploads import AsOf, Book

Type = Annotated[str | None, Query(description="A ship type, such as `bulk carrier`.")]


def rules(
    rulebook: Book,
    q: Annotated[str, Query(description="An id, a regulation, or words to search for.")] = "",
    regime: Annotated[str | None, Query(description="Such as `solas-2020`.")] = None,
    type: Type = None,
    as_of: AsOf = None,
) -> Answer:
    """The requirements, each with its versions, formulas and examples."""
    found = find_rules(rulebook, q.split(), regime=regime, type=type, as_of=as_of)
    return Answer("rules", {"json": lambda: dumped(rules_json(found))})


def facts(
    rulebook: Book,
    q: Annotated[str, Query(description="A fact's name, or words to search for.")] = "",
) -> Answer:
    """What a ship file can say."""
    found = find_facts(rulebook, q.split())
    return Answer("facts", {"json": lambda: dumped({"facts": list(map(fact_json, found))})})


def compared(rulebook: Rulebook, old: str, new: str, type: str | None, as_of: str | None) -> Diff:
    """Never through `diff_for`, to which a side may also be a folder of the server."""
    sides = [side_of(name, rulebook, day_or_today(as_of, rulebook)) for name in (old, new)]
    if as_of and not any(side.regime for side in sides):
        raise refuse("as-of", "each side is a day already; leave this out")
    typed = [(Scalar(Place(TYPE), TYPE), Scalar(Place(TYPE), type))] if type else []
    ship = read_ship({}, rulebook, typed)
    return compare(*(evolve(side, ship=ship) for side in sides))


def diff(
    rulebook: Book,
    old: Annotated[str, Query(description="A regime, such as `solas-2009`, or a day.")],
    new: Annotated[str, Query(description="Likewise.")],
    type: Type = None,
    as_of: AsOf = None,
) -> Answer:
    """What changes between two regimes or two days."""
    found = compared(rulebook, old, new, type, as_of)
    return Answer(
        "diff",
        {"json": lambda: dumped(amendment_json(found)), "html": lambda: diff_document(found)},
    )
