"""The least GM with which the ship survives the damages that the rules prescribe."""

from collections.abc import Callable, Mapping
from typing import cast

import numpy as np
from attrs import evolve

from keelrule.assess.calculation.derived import CalculatedShip
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.judging.compliance import items_concerned
from keelrule.assess.stability.from_hull.named_damages import COMPLETE, named_damage_facts
from keelrule.assess.stability.limits.intact import checks_of, inquiry_of, to_enter
from keelrule.assess.stability.limits.notes import LeastGm, Notes
from keelrule.assess.stability.limits.result import Criterion
from keelrule.hull.model import HullModel
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import FactValue, ListItem
from keelrule.stability.from_hull.stages import Damage
from keelrule.stability.loading.listed import LOADING, items_of
from keelrule.stability.loading.loading import at_draught
from keelrule.stability.method import DRAUGHTS, Method
from keelrule.stability.named_results import DAMAGE_RESULTS
from keelrule.values.errors import Place

CENTIMETRE = 100
_REPLACED = (DAMAGE_RESULTS, LOADING, *(f"{key}_{at}" for key in ("kg", "gm") for at in DRAUGHTS))
_Failures = dict[str, Criterion]
"""By the name of a draught, a criterion that is not met there."""
_Least = tuple[Criterion, float | None]


def damage_limits(
    inquiry: Inquiry,
    model: HullModel,
    draughts: list[float],
    floors: Mapping[float, float],
    named: Mapping[str, float],
    trim: float,
    notes: Notes,
) -> LeastGm:
    """`floors` has the GM that the other criteria need at each draught.

    Each trial floods every damage, so these criteria are searched together, and only above that.
    """
    if not model.rooms:
        notes.warnings.append(
            "No damage is calculated, so the true limits may be higher. Enter the rooms (`rooms`)."
        )
        return {}
    trials, found = _Trials(inquiry), LeastGm()

    def bounds(draught: float, trim: float = 0.0) -> tuple[int, int]:
        km = at_draught(model, draught, trim)[1].kmt
        return int(min(floors[draught], km) * CENTIMETRE), int(km * CENTIMETRE)

    if Method(inquiry.situation, Place("")).versions(Definition.FLOODED_COMPARTMENTS):
        for draught in reversed(draughts):
            if least := trials.least_at(draught, trim, *bounds(draught, trim)):
                found.setdefault(least[0], {})[draught] = least[1]
    elif set(named) == set(DRAUGHTS):
        starts = {name: bounds(named[name]) for name in DRAUGHTS}
        raised = _search(starts, trials.at_three_draughts)
        found = _joined(
            {n: low / CENTIMETRE for n, (low, _) in starts.items()}, raised, named, floors
        )
    for criterion, data in trials.undetermined.items():
        notes.warnings.append(
            f"For lack of data, this may need a higher GM: {criterion.title}.{data}"
        )
    if trials.has_results:
        notes.assumptions.append("A prescribed damage has a figure only where it governs.")
    else:
        notes.warnings += trials.remarks
    return found


class _Trials:
    def __init__(self, inquiry: Inquiry) -> None:
        self._inquiry = inquiry
        kept = {name: value for name, value in inquiry.ship.facts.items() if name not in _REPLACED}
        self._ship = evolve(inquiry.ship, facts=kept)
        self._worst: set[Damage] = set()
        self.undetermined: dict[Criterion, str] = {}
        self.remarks: tuple[str, ...] = ()
        self.has_results = False

    def at_three_draughts(self, gm: Mapping[str, float]) -> _Failures:
        return self._failures({f"gm_{name}": (own, own) for name, own in gm.items()}, DRAUGHTS)

    def least_at(self, draught: float, trim: float, low: int, most: int) -> _Least | None:
        """The search floods only the damages that have been the worst. All then confirm it."""

        def trial(gm: Mapping[str, float], every_damage: bool = False) -> _Failures:
            figures = {"draught": draught, "trim": trim, "gm": gm[""]}
            item = ListItem("", {name: (value, value) for name, value in figures.items()})
            return self._failures({LOADING: (item,)}, ("",), None if every_damage else self._worst)

        least = None
        while True:
            if self._worst and (raised := _search({"": (low, most)}, trial)):
                least = raised[""]
                if least[1] is None:
                    return least
                low = round(least[1] * CENTIMETRE)
            if not (failures := trial({"": low / CENTIMETRE}, every_damage=True)):
                return least
            if low >= most:
                return failures[""], None
            low += 1
            least = failures[""], low / CENTIMETRE

    def _failures(
        self, facts: dict[str, FactValue], names: tuple[str, ...], only: set[Damage] | None = None
    ) -> _Failures:
        ship = self._ship.with_facts(facts)
        derived = named_damage_facts(
            CalculatedShip(ship, ship), self._inquiry.situation_of(ship), only
        )
        self._worst |= {found for found in derived.products if isinstance(found, Damage)}
        self.remarks, self.has_results = derived.remarks, DAMAGE_RESULTS in derived.facts
        if not self.has_results:
            return {}
        # A limit is for one draught, so it does not wait for the results at ds.
        derived = evolve(derived, facts={**derived.facts, COMPLETE: (1.0, 1.0)})
        inquiry = inquiry_of(CalculatedShip(ship, ship).adding(derived, ""), self._inquiry)
        failures: _Failures = {}
        bits = inquiry.rulebook.facts[DAMAGE_RESULTS].fields["draught"].options.meanings
        items, doubtful = items_of(inquiry.ship, DAMAGE_RESULTS), set()
        for criterion, versions in checks_of(inquiry, DAMAGE_RESULTS).items():
            for version in versions:
                assert version.body
                for _, item, counts in items_concerned(version, inquiry.view):
                    holds = item.truth(version.body)
                    if holds is False and counts:
                        at = cast(int, items[item.row].values.get("draught", -1))
                        failures |= {n: criterion for n in names if not n or at & bits[n]}
                    elif not holds:
                        doubtful.add(criterion)
        for criterion in doubtful if not failures else ():
            self.undetermined[criterion] = to_enter(criterion, inquiry, DAMAGE_RESULTS)
        return failures


def _search(
    bounds: Mapping[str, tuple[int, int]], trial: Callable[[Mapping[str, float]], _Failures]
) -> dict[str, _Least]:
    """Halves the GM at every draught at once. One that passes at its lower bound is left out."""
    low = {name: least for name, (least, _) in bounds.items()}
    governing = trial({name: gm / CENTIMETRE for name, gm in low.items()})
    high = {name: bounds[name][1] + 1 if name in governing else low[name] for name in low}
    while waiting := [name for name in low if high[name] - low[name] > 1]:
        middle = {name: (low[name] + high[name]) // 2 for name in low}
        failures = trial({name: gm / CENTIMETRE for name, gm in middle.items()})
        for name in waiting:
            if name in failures:
                low[name], governing[name] = middle[name], failures[name]
            else:
                high[name] = middle[name]
    return {
        name: (criterion, high[name] / CENTIMETRE if high[name] <= bounds[name][1] else None)
        for name, criterion in governing.items()
    }


def _joined(
    enough: Mapping[str, float],
    raised: Mapping[str, _Least],
    named: Mapping[str, float],
    floors: Mapping[float, float],
) -> LeastGm:
    """Straight lines join the three draughts, as they do for the GM of the index."""
    order = sorted(named, key=lambda name: named[name])
    at = [named[name] for name in order]
    gm = np.array([raised[name][1] if name in raised else enough[name] for name in order], float)
    found = LeastGm()
    for draught in (draught for draught in floors if raised and at[0] <= draught <= at[-1]):
        nearest = min(raised, key=lambda name: abs(named[name] - draught))
        value = float(gm[at.index(draught)] if draught in at else np.interp(draught, at, gm))
        if not value <= floors[draught]:
            found.setdefault(raised[nearest][0], {})[draught] = None if np.isnan(value) else value
    return found
