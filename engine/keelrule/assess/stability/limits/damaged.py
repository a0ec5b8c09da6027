"""The least GM with which the ship survives the damages that the rules prescribe."""

from collections.abc import Callable, Mapping
from typing import cast

import numpy as np
from attrs import evolve

from keelrule.assess.calculation.derived import CalculatedShip
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.judging.compliance import items_concerned
from keelrule.assess.stability.from_hull.named_damages import named_damage_facts
from keelrule.assess.stability.limits.intact import checks_of, inquiry_of
from keelrule.assess.stability.limits.notes import LeastGm, Notes
from keelrule.assess.stability.limits.result import Criterion
from keelrule.hull.model import HullModel
from keelrule.rulebook.fact_formatting import listed
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import FactValue, ListItem
from keelrule.stability.loading.listed import LOADING, items_of
from keelrule.stability.loading.loading import at_draught
from keelrule.stability.method import DRAUGHTS, Method
from keelrule.stability.named_results import DAMAGE_RESULTS
from keelrule.values.errors import Place

CENTIMETRE = 100
_REPLACED = (DAMAGE_RESULTS, LOADING, *(f"{key}_{at}" for key in ("kg", "gm") for at in DRAUGHTS))
_Failures = dict[str, Criterion]
"""By the name of a draught, a criterion that is not met there."""


def damage_limits(
    inquiry: Inquiry,
    model: HullModel,
    draughts: list[float],
    named: Mapping[str, float],
    trim: float,
    notes: Notes,
) -> LeastGm:
    """All these criteria are searched together, so only the one that governs has a figure."""
    if not model.rooms:
        return {}
    trials, found = _Trials(inquiry), LeastGm()

    def km(draught: float, trim: float = 0.0) -> float:
        return at_draught(model, draught, trim)[1].kmt

    if Method(inquiry.situation, Place("")).versions(Definition.FLOODED_COMPARTMENTS):
        for draught in draughts:
            least = _search({"": km(draught, trim)}, trials.at_one_draught(draught, trim))
            for criterion, gm in least.values():
                found.setdefault(criterion, {})[draught] = gm
    elif set(named) == set(DRAUGHTS):
        least = _search({name: km(named[name]) for name in DRAUGHTS}, trials.at_three_draughts)
        found = _joined(least, named, draughts)
    if trials.undetermined:
        which = listed(sorted(criterion.title for criterion in trials.undetermined))
        notes.warnings.append(f"For lack of data, the limit may be higher for: {which}.")
    notes.warnings += trials.remarks if not trials.has_results else ()
    return found


class _Trials:
    def __init__(self, inquiry: Inquiry) -> None:
        self._inquiry = inquiry
        kept = {name: value for name, value in inquiry.ship.facts.items() if name not in _REPLACED}
        self._ship = evolve(inquiry.ship, facts=kept)
        self.undetermined: set[Criterion] = set()
        self.remarks: tuple[str, ...] = ()
        self.has_results = False

    def at_three_draughts(self, gm: Mapping[str, float]) -> _Failures | None:
        return self._failures({f"gm_{name}": (own, own) for name, own in gm.items()}, DRAUGHTS)

    def at_one_draught(
        self, draught: float, trim: float
    ) -> Callable[[Mapping[str, float]], _Failures | None]:
        def trial(gm: Mapping[str, float]) -> _Failures | None:
            figures = {"draught": draught, "trim": trim, "gm": gm[""]}
            item = ListItem("", {name: (value, value) for name, value in figures.items()})
            return self._failures({LOADING: (item,)}, ("",))

        return trial

    def _failures(self, facts: dict[str, FactValue], names: tuple[str, ...]) -> _Failures | None:
        """None if no damage is prescribed for the ship, or none can be calculated."""
        ship = self._ship.with_facts(facts)
        derived = named_damage_facts(CalculatedShip(ship, ship), self._inquiry.situation_of(ship))
        self.remarks, self.has_results = derived.remarks, DAMAGE_RESULTS in derived.facts
        if not self.has_results:
            return None
        inquiry, failures = inquiry_of(ship.with_facts(dict(derived.facts)), self._inquiry), {}
        bits = inquiry.rulebook.facts[DAMAGE_RESULTS].fields["draught"].options.meanings
        items = items_of(inquiry.ship, DAMAGE_RESULTS)
        for criterion, versions in checks_of(inquiry, DAMAGE_RESULTS).items():
            for version in versions:
                assert version.body
                for _, item, counts in items_concerned(version, inquiry.view):
                    holds = item.truth(version.body)
                    if holds is False and counts:
                        at = cast(int, items[item.row].values.get("draught", -1))
                        failures |= {n: criterion for n in names if not n or at & bits[n]}
                    elif not holds:
                        self.undetermined.add(criterion)
        return failures


def _search(
    km: Mapping[str, float], trial: Callable[[Mapping[str, float]], _Failures | None]
) -> dict[str, tuple[Criterion, float | None]]:
    """Halves the GM at every draught at once. A draught that passes with no GM is left out."""
    most = {name: int(height * CENTIMETRE) for name, height in km.items()}
    low, high = dict.fromkeys(km, -1), {name: gm + 1 for name, gm in most.items()}
    governing: _Failures = {}
    while waiting := [name for name in km if high[name] - low[name] > 1]:
        middle = {name: max((low[name] + high[name]) // 2, 0) for name in km}
        failures = trial({name: gm / CENTIMETRE for name, gm in middle.items()})
        if failures is None:
            return {}
        for name in waiting:
            if name in failures:
                low[name], governing[name] = middle[name], failures[name]
            else:
                high[name] = middle[name]
    return {
        name: (criterion, high[name] / CENTIMETRE if high[name] <= most[name] else None)
        for name, criterion in governing.items()
    }


def _joined(
    least: Mapping[str, tuple[Criterion, float | None]],
    named: Mapping[str, float],
    draughts: list[float],
) -> LeastGm:
    """Straight lines join the three draughts, as they do for the GM of the index."""
    order = sorted(named, key=lambda name: named[name])
    at = [named[name] for name in order]
    gm = np.array([least[name][1] if name in least else 0.0 for name in order], dtype=float)
    found = LeastGm()
    for draught in (draught for draught in draughts if least and at[0] <= draught <= at[-1]):
        nearest = min(least, key=lambda name: abs(named[name] - draught))
        value = float(gm[at.index(draught)] if draught in at else np.interp(draught, at, gm))
        found.setdefault(least[nearest][0], {})[draught] = None if np.isnan(value) else value
    return found
