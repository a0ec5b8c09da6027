"""The pages about a register, and the ship that one of its rows opens."""

import json
from collections.abc import Iterator
from typing import Annotated

import numpy as np
from attrs import asdict
from fastapi import APIRouter, Depends, Response

from keelrule.assess.fleet.overview import ShipFilter
from keelrule.assess.fleet.summary import Standing
from keelrule.language.columns import NONE
from keelrule.language.terms import Kind
from keelrule.report.fleet.html import fleet_body
from keelrule.rulebook.apply.fleet import Column, Items, Spans
from keelrule.rulebook.fact_formatting import span_text
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import TYPE, Fact
from keelrule.ships.register import column_facts
from keelrule.ships.register.model import Batch
from keelrule.ships.ship import IMO, NAME
from keelrule.tables.cells import with_one_reading
from keelrule.values.errors import refuse
from keelrule.web.answers.fleet import REGISTER, Checked
from keelrule.web.pages.inputs import inputs, regimes, type_groups
from keelrule.web.pages.templating import page
from keelrule.web.responses import for_page, response
from keelrule.web.uploads import Book, Sent

router = APIRouter()
_NOT_KNOWN = "not known"


def _page(template: str, rulebook: Rulebook, **values: object) -> Response:
    types = [
        (title, [(f"{TYPE}={name}", label) for name, label in group])
        for title, group in type_groups(rulebook)
    ]
    columns = column_facts(rulebook)
    facts = [fact | {"is_column": fact["name"] in columns} for fact in inputs(rulebook)]
    return page(f"fleet/{template}", 200, facts=facts, types=types, **values)


@router.get("/fleet")
def fleet(rulebook: Book) -> Response:
    return _page("check", rulebook, regimes=regimes(rulebook))


@router.get("/fleet/deadlines")
def deadlines(rulebook: Book) -> Response:
    return _page("deadlines", rulebook)


@router.get("/impact")
def impact(rulebook: Book, amendment: str = "") -> Response:
    latest_first = sorted(rulebook.instruments.values(), key=lambda i: i.rank, reverse=True)
    instruments = [(i.id, f"{i.id}: {i.title}" if i.title else i.id) for i in latest_first[:-1]]
    return _page("impact", rulebook, instruments=instruments, amendment=amendment)


@router.post("/page/fleet")
def fleet_report(
    sent: Annotated[Sent, Depends(REGISTER)],
    check: Checked,
    standing: Standing | None = None,
    regime: str = "",
    words: str = "",
) -> Response:
    html = fleet_body(check, inputs=sent.fingerprints(), only=ShipFilter(standing, regime, words))
    return response(for_page(html, columns=list(map(asdict, check.register.columns))), "json")


@router.post("/page/fleet/ship")
def ship_of_row(check: Checked, row: int) -> Response:
    """The row as a draft, with the values as they were read and with no typical range."""
    for batch in check.register.batches():
        if row in batch.rows:
            place = list(batch.rows).index(row)
            return response(json.dumps(dict(_entries(batch, place, check.rulebook))), "json")
    raise refuse("row", f"the register has no ship in row {row}; check the fleet again")


def _entries(batch: Batch, place: int, rulebook: Rulebook) -> Iterator[tuple[str, str]]:
    texts = {NAME: batch.names[place], IMO: batch.imos[place]}
    for name, fact in rulebook.facts.items():
        if name in batch.fleet.columns and not fact.derived:
            texts[name] = _text(fact, batch.fleet.columns[name], place)
            if not texts[name] and _is_in_doubt(fact, batch.fleet.columns[name], place):
                texts[name] = _NOT_KNOWN
    return ((name, text) for name, text in texts.items() if text)


def _is_in_doubt(fact: Fact, column: Column, place: int) -> bool:
    """Left out of a ship file, such a fact would take its default. So the user is asked for it."""
    if fact.default is None or isinstance(column, Items):
        return False
    if isinstance(column, Spans):
        return not np.isnan(column.low[place % len(column.low)])
    return bool(column[place % len(column)])


def _text(fact: Fact, column: Column, place: int) -> str:
    """Empty where the value is missing, or where a ship file could not say the same."""
    if isinstance(column, Items):
        at = place % len(column.given)
        return "none" if column.given[at] and not column.counts[at] and fact.default is None else ""
    if not isinstance(column, Spans):
        bits = int(column[place % len(column)])
        meanings = fact.options.meanings
        covering = (name for name, own in meanings.items() if bits and not bits & ~own)
        return min(covering, key=lambda name: meanings[name].bit_count(), default="")
    low, high = (float(end[place % len(end)]) for end in (column.low, column.high))
    if np.isnan(low):
        return ""
    if fact.type.kind != Kind.NUMBER or high <= NONE:
        text = span_text(fact.type, low, high)
        return "" if " " in text else text
    unit = fact.type.unit
    number = with_one_reading(f"{low / unit.factor:.12g}")
    return f"{number} {unit.symbol}".strip() if low == high else ""
