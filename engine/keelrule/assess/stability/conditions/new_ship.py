"""The same hull under today's rules, for figures that the ship's own rules do not give."""

from keelrule.assess.inquiry import Inquiry
from keelrule.hull.model import HullModel
from keelrule.language.terms import Kind
from keelrule.rulebook.fact_parsing import read_option
from keelrule.rulebook.vocabulary import IMPOSED_REGIME, TYPE
from keelrule.ships.ship import Ship
from keelrule.stability.loading.listed import stated_number

_DATES = ("contract_date", "keel_date", "delivery_date")


def as_new_ship(inquiry: Inquiry, model: HullModel, draught: float) -> Ship:
    """A ship that gives no draughts is taken to be at its deepest, and no type means cargo."""
    ship, facts, day = inquiry.ship, inquiry.rulebook.facts, float(inquiry.as_of)
    deepest = stated_number(ship, "deepest_draught") or draught
    usual = {
        "length": model.forward_perpendicular,
        "deepest_draught": deepest,
        "light_service_draught": min(draught, deepest),
    }
    kept = {
        name: value
        for name, value in ship.facts.items()
        if name != IMPOSED_REGIME and facts[name].type.kind != Kind.DATE
    }
    return Ship(
        ship.source,
        {TYPE: read_option(facts[TYPE], "general cargo ship")}
        | {name: (value, value) for name, value in usual.items()}
        | kept
        | dict.fromkeys(_DATES, (day, day)),
        ship.places,
        companions=ship.companions,
    )
