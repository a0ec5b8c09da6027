"""The conditions that a ship file lists."""

from typing import cast

from keelrule.hull.model import HullModel
from keelrule.rulebook.vocabulary import ListItem, Span
from keelrule.ships.ship import Ship
from keelrule.stability.loading.loading import (
    GIVEN_BY,
    Loading,
    is_a_loading,
    of_figures,
    of_weights,
)
from keelrule.stability.loading.weights import read_weights
from keelrule.stability.method import Method

INTACT, LOADING = "intact_conditions", "loading_conditions"


def items_of(ship: Ship, name: str) -> tuple[ListItem, ...]:
    return cast(tuple[ListItem, ...], ship.facts.get(name, ()))


def stated_number(ship: Ship, name: str) -> float | None:
    return cast(Span, ship.facts[name])[0] if name in ship.facts else None


def loading_of(item: ListItem, ship: Ship, model: HullModel, method: Method) -> Loading | None:
    """None if the item gives too little to float the ship. It may raise `Unreadable`."""
    given = {key: cast(Span, item.values[key])[0] for key in GIVEN_BY if key in item.values}
    if weights := read_weights(item.values, ship, model, method):
        # A stated total may be the sum of the tanks' moments, so it is not added to them.
        own = sum(weight.free_surface_moment for weight in weights)
        return of_weights(weights, max(given.get("free_surface_moment", 0.0) - own, 0.0))
    return of_figures(model, given) if is_a_loading(given) else None
