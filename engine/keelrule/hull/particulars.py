"""The figures that a ship file states, with which its hull is scaled and compared."""

from typing import cast

from attrs import evolve, fields, frozen

from keelrule.rulebook.vocabulary import Span
from keelrule.ships.ship import Ship


@frozen
class Particulars:
    """Each is named as its fact. Lengths are in metres, and masses in the rulebook's base unit."""

    length: float | None = None
    subdivision_length: float | None = None
    length_overall: float | None = None
    breadth: float | None = None
    depth: float | None = None
    deepest_draught: float | None = None
    light_service_draught: float | None = None
    displacement_ds: float | None = None
    displacement_dl: float | None = None
    lightship_displacement: float | None = None
    deadweight: float | None = None

    @classmethod
    def of(cls, ship: Ship) -> Particulars:
        """Only what is stated: a figure that was calculated from the hull cannot check it."""
        names = [f.name for f in fields(cls) if f.name in ship.facts and f.name in ship.places]
        spans = {name: cast(Span, (ship.facts | ship.as_stated)[name]) for name in names}
        return cls(**{name: low for name, (low, high) in spans.items() if low == high})

    @property
    def any_length(self) -> float | None:
        return self.length or self.subdivision_length

    def for_scaling(self) -> Particulars:
        kept = Particulars(self.any_length, breadth=self.breadth, depth=self.depth)
        return evolve(kept, deepest_draught=self.deepest_draught)
