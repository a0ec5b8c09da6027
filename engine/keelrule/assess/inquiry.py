"""One ship under one rulebook on one day: what every question starts from."""

import datetime
from collections.abc import Callable, Collection
from functools import cached_property

import numpy as np
from attrs import evolve

from keelrule.assess.calculation.derived import CalculatedShip
from keelrule.assess.calculation.steps import INDEX, NAMED_DAMAGES, CalculationStep, calculate_facts
from keelrule.assess.working.view import View
from keelrule.rulebook.apply.fleet import default_as_of
from keelrule.rulebook.apply.situation import BEFORE, Situation, assumptions
from keelrule.rulebook.defaults import defaults_of, general_facts
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import Ground, Inference
from keelrule.ships.ship import Ship
from keelrule.values.dates import calendar_date, day_number, read_day, today
from keelrule.values.errors import Place, located, refuse
lazy from keelrule.hull.from_ship import has_hull

Day = datetime.date | str | None


def day_of(day: Day, rulebook: Rulebook, name: str = "as-of") -> int | None:
    if day is None:
        return None
    with located(Place(name)):
        number = day_number(read_day(day) if isinstance(day, str) else day)
    first = min(instrument.in_force for instrument in rulebook.instruments.values())
    if number < first:
        raise refuse(name, f"the rulebook starts on {calendar_date(first)}; give a later day")
    return number


def _day_for(ship: Ship, rulebook: Rulebook, as_of: Day) -> int:
    day = day_of(as_of, rulebook)
    if day is None:
        return int(default_as_of(ship.fleet(rulebook), rulebook.facts, today())[0])
    return day


def calculated(
    ship: Ship,
    rulebook: Rulebook,
    as_of: Day = None,
    *,
    typical: bool = False,
    skip: Collection[CalculationStep] = (),
) -> CalculatedShip:
    """The ship as it is recorded on that day, with the facts that can be calculated for it."""
    day = _day_for(ship, rulebook, as_of)
    found = calculate_facts(ship.as_on(day), rulebook, day, typical=typical, skip=skip)
    return evolve(found, stated=ship)


def for_applicability(ship: Ship, rulebook: Rulebook, as_of: Day, typical: bool) -> Inquiry:
    """Which requirements apply does not depend on the slow damage calculations of a hull."""
    skip = (NAMED_DAMAGES, INDEX) if has_hull(ship) else ()
    known = calculated(ship, rulebook, as_of, typical=typical, skip=skip)
    return Inquiry(known, rulebook, as_of, typical=typical)


class Inquiry:
    def __init__(
        self,
        ship: Ship | CalculatedShip,
        rulebook: Rulebook,
        as_of: Day = None,
        *,
        typical: bool = False,
        before: Ship | None = None,
    ) -> None:
        """A plain `Ship` stands for `calculated(ship, …)`. `before` is the ship before the work."""
        if isinstance(ship, Ship):
            ship = calculated(ship, rulebook, as_of, typical=typical)
        self.calculated, self.stated, self.ship = ship, ship.stated, ship.ship
        self.rulebook, self.typical = rulebook, typical
        self.as_of, self._before = _day_for(ship.stated, rulebook, as_of), before
        self.remarks: list[str] = [*ship.stated.remarks, *ship.remarks]
        """Warnings from reading the ship and from calculating its facts."""
        self.rests_on: dict[str, tuple[str, ...]] = dict(ship.rests_on)
        """For a calculated fact that is only bounded, the facts to ask for in its place."""
        self.situation = self.situation_of(self.ship)
        self.view = View(self.situation.frame)

    def situation_of(self, ship: Ship) -> Situation:
        return Situation(
            self.rulebook,
            ship.fleet(self.rulebook),
            np.array([float(self.as_of)]),
            assumptions(self.rulebook, typical=self.typical),
            self._before.fleet(self.rulebook) if self._before else None,
        )

    @cached_property
    def _without_assumptions(self) -> list[list[tuple[list[Inference], Situation]]]:
        """Series of steps. Each step withholds some assumptions more than the step before it.

        The defaults that bear on a few results have a series of their own, so that a doubt about
        the regime does not bring in the defaults of every other edition.
        """
        rulebook, situation = self.rulebook, self.situation
        unstated = [i for i in defaults_of(rulebook) if self._is_left_out(i.fact)]
        general = [i for i in unstated if i.fact in general_facts(rulebook)]
        particular = [i for i in unstated if i not in general]
        steps = []
        kept = situation.assumed
        for ground, defaults in ((Ground.TYPICAL, []), (Ground.ASSUMED, general)):
            dropped = [i for i in rulebook.inferences if i.ground == ground and i.id in kept]
            kept -= {inference.id for inference in dropped}
            if in_play := [*filter(self._is_in_play, dropped), *defaults]:
                steps.append((in_play, situation.variant(kept, [i.fact for i in defaults])))
        doubting = situation.variant(situation.assumed, [i.fact for i in particular])
        return [steps, [(particular, doubting)] if particular else []]

    def _is_in_play(self, assumption: Inference) -> bool:
        stated = self.situation.unassumed  # which is where an assumption's `when` is tested
        frames = [stated.frame, *([stated.before.frame] if self._before else [])]
        when = assumption.when
        holds = when is None or any(frame.truth(when).of_row() for frame in frames)
        return holds and self._is_left_out(assumption.fact)

    def _is_left_out(self, name: str) -> bool:
        return any(name not in ship.facts for ship in filter(None, (self.ship, self._before)))

    def assumed_by[Answer](
        self, answer: Callable[[Situation], Answer], needs: Callable[[Situation], Collection[str]]
    ) -> tuple[str, ...]:
        """The ids of the assumptions and defaults without which an answer would be another."""
        found: list[str] = []
        given = answer(self.situation)
        for steps in self._without_assumptions:
            so_far = given
            for inferences, without in steps:
                if (other := answer(without)) != so_far:
                    needed = {name.removeprefix(BEFORE) for name in needs(without)}
                    named = [i for i in inferences if i.fact in needed]
                    assumed = [i for i in inferences if i.ground != Ground.DEFAULT]
                    found += [i.id for i in named or assumed or inferences]
                so_far = other
        return tuple(found)
