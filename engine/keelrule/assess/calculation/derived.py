"""What one calculation gives, and a ship with all its calculations."""

from collections.abc import Mapping
from typing import cast

from attrs import evolve, field, frozen

from keelrule.rulebook.vocabulary import FactValue, Span
from keelrule.ships.ship import Ship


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
    disputed: tuple[str, ...] = ()
    """Stated dimensions that now span the stated and the measured value."""
    assumed: Mapping[str, tuple[str, ...]] = field(factory=dict)
    """For a fact, the assumptions to print beside each result that uses it."""
    why_bounded: Mapping[str, str] = field(factory=dict)
    """For a fact that is given and is still a range: the cause, and what to do about it."""
    notes: tuple[str, ...] = ()
    """What was calculated, for the end of the report."""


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
    why_bounded: Mapping[str, str] = field(factory=dict)
    notes: tuple[str, ...] = ()

    def every[Product](self, kind: type[Product]) -> tuple[Product, ...]:
        return tuple(product for product in self.products if isinstance(product, kind))

    def latest[Product](self, kind: type[Product]) -> Product | None:
        return next(reversed(self.every(kind)), None)

    def adding(self, derived: Derived, origin: str) -> CalculatedShip:
        kept = {n: value for n, value in self.ship.facts.items() if n not in derived.withdrawn}
        lists = {name.partition(".")[0] for name in derived.fields}
        calculated = [*(name for name in derived.facts if name not in lists), *derived.fields]
        as_stated = {name: cast(Span, kept[name]) for name in derived.disputed}
        # What is calculated from the loading also rests on the figures that were carried over.
        carried = [text for n, own in self.stated.assumed.items() if n in kept for text in own]
        assumed = {name: (*carried, *own) for name, own in derived.assumed.items()}
        return CalculatedShip(
            self.stated,
            evolve(
                self.ship,
                facts={**kept, **derived.facts},
                as_stated=self.ship.as_stated | as_stated,
                assumed=self.ship.assumed | assumed,
            ),
            {**self.origins, **dict.fromkeys(calculated, origin)},
            (*self.remarks, *derived.remarks),
            {**self.rests_on, **derived.rests_on},
            (*self.products, *derived.products),
            {**self.why_bounded, **derived.why_bounded},
            (*self.notes, *derived.notes),
        )
