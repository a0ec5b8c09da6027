"""One ship under one rulebook on one day: what every question about her starts from."""

import datetime
from collections.abc import Callable, Collection
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from keelrule.assess.working.view import View
from keelrule.rulebook.apply.fleet import default_as_of
from keelrule.rulebook.apply.situation import Situation, assumptions
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import Ground, Inference, ListItem
from keelrule.ships.ship import Ship
from keelrule.values.dates import calendar_date, day_number, read_day, today
from keelrule.values.errors import Place, located, refuse

if TYPE_CHECKING:
    from keelrule.stability.curves.named_curves import NamedCurve

Day = datetime.date | str | None
_Answer = TypeVar("_Answer")


def day_of(day: Day, rulebook: Rulebook, name: str = "as-of") -> int | None:
    if day is None:
        return None
    with located(Place(name)):
        number = day_number(read_day(day) if isinstance(day, str) else day)
    first = min(instrument.in_force for instrument in rulebook.instruments.values())
    if number < first:
        raise refuse(name, f"the rulebook starts on {calendar_date(first)}; give a later day")
    return number


def _speaks_of_curves(ship: Ship) -> bool:
    lists = (value for value in ship.facts.values() if isinstance(value, tuple))
    items = (item for listed in lists for item in listed if isinstance(item, ListItem))
    return any(item.values.keys() & {"gz_curve", "flooding_angle"} for item in items)


class Inquiry:
    def __init__(
        self,
        ship: Ship,
        rulebook: Rulebook,
        as_of: Day = None,
        *,
        typical: bool = False,
        before: Ship | None = None,
    ) -> None:
        """`before` is the same ship before an alteration."""
        self.rulebook, self.typical, self.stated = rulebook, typical, ship
        day = day_of(as_of, rulebook)
        if day is None:
            day = int(default_as_of(ship.fleet(rulebook), rulebook.facts, today())[0])
        self.as_of, self._before = day, before
        self.remarks: list[str] = [*ship.remarks]
        """Warnings that came up as she was read, or while facts were worked out for her."""
        self.rests_on: dict[str, tuple[str, ...]] = {}
        """For a computed fact that is not settled, the facts to ask for in its place."""
        self.curves: tuple[NamedCurve, ...] = ()
        self.ship = self._with_computed_facts(ship.as_on(day))
        self.situation = self.situation_of(self.ship)
        self.view = View(self.situation.frame)

    def _with_computed_facts(self, ship: Ship) -> Ship:
        """Lays what can be worked out from her sections over what she states."""
        if _speaks_of_curves(ship):
            from keelrule.stability.curves.named_curves import with_curve_figures

            ship, self.curves = with_curve_figures(ship, self.situation_of(ship))
        if "subdivision" in ship.facts:
            from keelrule.assess.stability.calculated_facts import with_index

            ship, remarks, rests_on = with_index(ship, self.situation_of(ship))
            self.remarks += remarks
            self.rests_on |= rests_on
        return ship

    def situation_of(self, ship: Ship) -> Situation:
        return Situation(
            self.rulebook,
            ship.fleet(self.rulebook),
            np.array([float(self.as_of)]),
            assumptions(self.rulebook, typical=self.typical),
            self._before.fleet(self.rulebook) if self._before else None,
        )

    @cached_property
    def _without_assumptions(self) -> list[tuple[list[Inference], Situation]]:
        """The typical ranges in play with the situation that lacks them; then all assumptions."""
        steps = []
        kept = self.situation.assumed
        for ground in (Ground.TYPICAL, Ground.ASSUMED):
            dropped = [i for i in self.rulebook.inferences if i.ground == ground and i.id in kept]
            kept -= {inference.id for inference in dropped}
            if in_play := [i for i in dropped if i.fact not in self.ship.facts]:
                steps.append((in_play, self.situation.assuming(kept)))
        return steps

    def assumed_by(
        self, answer: Callable[[Situation], _Answer], needs: Callable[[Situation], Collection[str]]
    ) -> tuple[str, ...]:
        """The ids of the assumptions without which an answer would be another."""
        found: list[str] = []
        so_far = answer(self.situation) if self._without_assumptions else None
        for inferences, without in self._without_assumptions:
            if (other := answer(without)) != so_far:
                needed = needs(without)
                found += [i.id for i in [i for i in inferences if i.fact in needed] or inferences]
            so_far = other
        return tuple(found)
