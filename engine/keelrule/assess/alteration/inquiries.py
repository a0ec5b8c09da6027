"""Inquiries about a ship beside its earlier state, as it is or as it is supposed to be."""

from attrs import evolve

from keelrule.assess.calculation.derived import CalculatedShip
from keelrule.assess.calculation.steps import calculate_facts
from keelrule.assess.inquiry import Inquiry
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import IMPOSED_REGIME, REGIME, FactValue
from keelrule.ships.ship import Ship
from keelrule.values.dates import calendar_date


class Altered(Inquiry):
    """The law is that of the day the work began, but what was recorded since then counts."""

    def __init__(
        self,
        ship: Ship | CalculatedShip,
        rulebook: Rulebook,
        day: int,
        before: Ship | None = None,
        *,
        compute: bool = True,
    ) -> None:
        """Without `compute`, nothing is calculated: the facts are taken as they stand."""
        if isinstance(ship, Ship):
            ship = calculate_facts(ship, rulebook, day) if compute else CalculatedShip(ship, ship)
        super().__init__(ship, rulebook, calendar_date(day), before=before)

    def supposing(self, facts: dict[str, FactValue]) -> Altered:
        """With facts that no calculation rests on, so that none is made again."""
        ship = self.ship.with_facts(facts)
        known = evolve(self.calculated, stated=ship, ship=ship)
        other = Altered(known, self.rulebook, self.as_of, self._before)
        other.remarks, other.rests_on = self.remarks, dict(self.rests_on)
        return other


class Compared(Altered):
    """A ship whose verdicts are only compared with others, so its assumptions are not traced."""

    def assumed_by(self, answer: object, needs: object) -> tuple[str, ...]:
        return ()


def under(regime: str, ship: Ship, rulebook: Rulebook) -> Ship:
    return ship.with_facts({IMPOSED_REGIME: rulebook.facts[REGIME].options.meanings[regime]})


def as_new(inquiry: Inquiry) -> Inquiry:
    """The same ship, had it been ordered, laid down and delivered on the as-of date."""
    rulebook, day = inquiry.rulebook, float(inquiry.as_of)
    dates = [fact for fact in rulebook.facts.values() if fact.moves_as_of]
    left_out = {*(fact.name for fact in dates), *rulebook.audit.not_as_new}
    facts = {name: value for name, value in inquiry.ship.facts.items() if name not in left_out}
    facts |= {fact.name: (day, day) for fact in dates if fact.default is None}
    return Compared(Ship(inquiry.ship.source, facts), rulebook, inquiry.as_of, compute=False)
