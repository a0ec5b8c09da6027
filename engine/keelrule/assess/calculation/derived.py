"""What one calculation gives, and a ship with all its calculations."""

from collections.abc import Mapping
from typing import TypeVar

from attrs import evolve, field, frozen

from keelrule.rulebook.vocabulary import FactValue
from keelrule.ships.ship import Ship

_Product = TypeVar("_Product")


@frozen(eq=False)
class Derived:
    facts: Mapping[str, FactValue] = field(factory=dict)
    """They replace the stated facts of the same names."""
    fields: tuple[str, ...] = ()
    """As `list.field`, where only some fields of a stated list were calculated."""
    withdrawn: tuple[str, ...] = ()
    """Stated facts that must count as not given."""
    remarks: tuple[str, ...] = ()
    """Warnings for the top of the report."""
    rests_on: Mapping[str, tuple[str, ...]] = field(factory=dict)
    """For a fact that is only bounded or withdrawn, the facts to ask for in its place."""
    products: tuple[object, ...] = ()
    """What later steps and reports need besides facts, such as curves. They are found by type."""


@frozen(eq=False)
class CalculatedShip:
    stated: Ship
    ship: Ship
    """With the calculated facts."""
    origins: Mapping[str, str] = field(factory=dict)
    """For each calculated fact or `list.field`, what it was calculated from, in words."""
    remarks: tuple[str, ...] = ()
    rests_on: Mapping[str, tuple[str, ...]] = field(factory=dict)
    products: tuple[object, ...] = ()

    def every(self, kind: type[_Product]) -> tuple[_Product, ...]:
        return tuple(product for product in self.products if isinstance(product, kind))

    def latest(self, kind: type[_Product]) -> _Product | None:
        return next(reversed(self.every(kind)), None)

    def adding(self, derived: Derived, origin: str) -> "CalculatedShip":
        kept = {n: value for n, value in self.ship.facts.items() if n not in derived.withdrawn}
        lists = {name.partition(".")[0] for name in derived.fields}
        calculated = [*(name for name in derived.facts if name not in lists), *derived.fields]
        return CalculatedShip(
            self.stated,
            evolve(self.ship, facts={**kept, **derived.facts}),
            {**self.origins, **dict.fromkeys(calculated, origin)},
            (*self.remarks, *derived.remarks),
            {**self.rests_on, **derived.rests_on},
            (*self.products, *derived.products),
        )
