"""A fleet's designs as new ships: the same particulars, with none of their dates or records."""

import numpy as np
from attrs import evolve

from keelrule.language.terms import Kind
from keelrule.rulebook.apply.fleet import Fleet, Spans
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import Fact
from keelrule.ships.ship import Ship
from keelrule.values.dates import calendar_date


def ship_as_new(ship: Ship, rulebook: Rulebook, day: int) -> Ship:
    design = {n: value for n, value in ship.facts.items() if _is_of_design(rulebook.facts[n])}
    dates = dict.fromkeys(rulebook.building_dates(), (float(day), float(day)))
    return evolve(ship, facts=design | dates, findings={}, reliefs={})


def fleet_as_new(fleet: Fleet, rulebook: Rulebook, day: int) -> Fleet:
    design = {n: column for n, column in fleet.columns.items() if _is_of_design(rulebook.facts[n])}
    days = np.array([float(day)])
    return Fleet(fleet.size, design | dict.fromkeys(rulebook.building_dates(), Spans(days, days)))


def as_new_warning(day: int) -> str:
    return (
        f"Each design is taken as ordered, laid down and delivered on {calendar_date(day)}, with no"
        " survey results or exemptions. A stated figure, such as the index A, is used as it is,"
        " although it may have been calculated by an older method."
    )


def _is_of_design(fact: Fact) -> bool:
    """A list with a date in it is a record of the ship's service, such as past alterations."""
    return not fact.ruling and all(f.type.kind != Kind.DATE for f in (fact, *fact.fields.values()))
