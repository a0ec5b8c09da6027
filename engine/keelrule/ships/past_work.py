"""The alterations that a ship has had, gathered from its own file and from its bases."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import PurePath
from typing import cast

from keelrule.rulebook.fact_parsing import read_value
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import FactValue, ListItem, Span
from keelrule.ships.rulings import RULINGS, read_rulings
from keelrule.ships.ship import Ship
from keelrule.values.documents import Node
from keelrule.values.errors import InputError, Problems, quoted, refuse

ALTERATIONS, STARTED, KEEL = "alterations", "started", "keel_date"


def past_work(ship: Ship) -> tuple[ListItem, ...]:
    return cast(tuple[ListItem, ...], ship.facts.get(ALTERATIONS, ()))


def with_past_work(ship: Ship, rulebook: Rulebook) -> Ship:
    """A newer file adds to the list of its base, so that earlier work is never forgotten."""
    if ALTERATIONS not in rulebook.facts:
        return ship
    found: list[ListItem] = []
    for layer in reversed(ship.layers):
        with suppress(InputError):  # the ship's reader reports it
            earlier = [item.values for item in found]
            found += [item for item in _work_in(layer, rulebook) if item.values not in earlier]
    _refuse_work_before_the_keel(ship, found)
    return ship.with_facts({ALTERATIONS: tuple(found)}) if found else ship


def _refuse_work_before_the_keel(ship: Ship, work: list[ListItem]) -> None:
    """Under a wrong date, the requirements that the work brought in would be left out."""
    keel = cast(Span | None, ship.facts.get(KEEL))
    for item in work:
        started = cast(Span | None, item.values.get(STARTED))
        if keel and started and started[1] < keel[0]:
            cause = f"the alteration {quoted(item.label)} is dated before the keel was laid"
            raise refuse(ship.places.get(ALTERATIONS, ship.source), f"{cause}; correct one date")


def _work_in(layer: Mapping[str, Node], rulebook: Rulebook) -> Iterator[ListItem]:
    """A file that was written for an audit describes work too, although it gives no date."""
    fact, units = rulebook.facts[ALTERATIONS], rulebook.units
    reported = Problems()
    if ALTERATIONS in layer:
        yield from cast(
            tuple[ListItem, ...], read_value(fact, layer[ALTERATIONS], units, reported) or ()
        )
        return
    rulings = read_rulings(layer.get(RULINGS), rulebook, reported)
    values: dict[str, FactValue] = {}
    for name in fact.fields.keys() & set(rulebook.audit.of_this_work):
        if name in rulings.facts:
            values[name], place = rulings.facts[name], rulings.places[name]
        elif name in layer and (
            value := read_value(fact.fields[name], layer[name], units, reported)
        ):
            values[name], place = value, layer[name].place
    if values:
        yield ListItem(f"the work in {PurePath(place.file).name}", values)
