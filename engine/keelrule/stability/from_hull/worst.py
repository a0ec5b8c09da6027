"""Finds the extent and the tank fillings that give each damage case its least s."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np
from attrs import evolve

from keelrule.hull.damage.room_sets import RoomSet
from keelrule.language.columns import UNBOUNDED
from keelrule.rulebook.names import Definition
from keelrule.stability.case_s import case_s
from keelrule.stability.from_hull.floating import WHOLE_RANGE, Floater
from keelrule.stability.from_hull.outcomes import as_results, details
from keelrule.stability.from_hull.stages import Damage, StageRules, flood
from keelrule.stability.from_hull.tanks import Tanks
from keelrule.stability.method import Method, known
from keelrule.stability.results import DamageResults
from keelrule.values.progress import report_progress

_BATCH = 2000
_FIRST_REACH, _SAME_ANGLE = 21.0, 1e-3  # degrees; any reach gives the same s, and this is quick
_Extent = tuple[int, RoomSet]


class Case(NamedTuple):
    loading: int
    whole: RoomSet
    """The rooms that the whole damage opens."""
    lesser: Callable[[], Iterable[RoomSet]]
    """It is not called if the whole damage already gives an s of 0."""


class Score(NamedTuple):
    """The least and the most that s can be, and the damage that gives each."""

    low: float
    high: float
    at_low: Damage
    at_high: Damage

    def worse(self, other: Score) -> Score:
        if other.low >= self.low and other.high >= self.high:
            return self
        by_low = other if (other.low, other.high) < (self.low, self.high) else self
        by_high = other if (other.high, other.low) < (self.high, self.low) else self
        return Score(by_low.low, by_high.high, by_low.at_low, by_high.at_high)


class Search:
    def __init__(self, floater: Floater, method: Method) -> None:
        self.floater, self.method = floater, method
        self.rules = StageRules(
            bool(method.truth(Definition.STAGES_COUNT).may[0]),
            _seconds(method, Definition.INSTANT_EQUALISATION, 0.0),
            _seconds(method, Definition.LONGEST_EQUALISATION, math.inf),
        )
        self._whole_range = min(method.gz_max_reach(), WHOLE_RANGE)
        self._tanks = Tanks(floater.rooms, floater.loadings)
        self._draughts = np.array([loading.name for loading in floater.loadings])
        self._scores: dict[_Extent, Score] = {}

    def worst(self, cases: Sequence[Case], task: str) -> list[Score]:
        try:
            extents = [[(case.loading, case.whole)] for case in cases]
            self._try(f"{task}: whole extents", self._untried(extents), WHOLE_RANGE)
            for case, own in zip(cases, extents, strict=True):
                if self._scores[own[0]].high > 0:
                    own += [(case.loading, rooms) for rooms in case.lesser()]
            self._try(f"{task}: lesser extents", self._untried(extents))
            self._try_tanks(task, [own for own in extents if self._least(own).high > 0])
        finally:
            self.floater.store()  # so that work which was stopped is not lost
        return [self._least(own) for own in extents]

    def results(self, scores: Sequence[Score]) -> DamageResults:
        """Every stage of the damages that govern. `case` counts in `scores`."""
        pairs = [
            (case, damage)
            for case, score in enumerate(scores)
            for damage in dict.fromkeys((score.at_high, score.at_low))
        ]
        damages = [damage._replace(max_range=self._whole_range) for _, damage in pairs]
        rows, floated = flood(self.floater, damages, self.rules)
        self.floater.store()
        results = as_results(self.floater, rows, floated, self.method)
        cases = np.array([case for case, _ in pairs], dtype=np.intp)
        return evolve(
            results, case=cases[results.case], details=details(self.floater, rows, floated)
        )

    def _untried(self, extents: Iterable[list[_Extent]]) -> list[Damage]:
        wanted = dict.fromkeys(extent for own in extents for extent in own)
        return [Damage(*extent) for extent in wanted if extent not in self._scores]

    def _least(self, extents: list[_Extent]) -> Score:
        least = self._scores[extents[0]]
        for extent in extents[1:]:
            least = least.worse(self._scores[extent])
        return least

    def _try_tanks(self, task: str, cases: Iterable[list[_Extent]]) -> None:
        extents = list(dict.fromkeys(extent for own in cases for extent in own))
        damages = [Damage(*e, full) for e in extents for full in self._tanks.fillings(e[1])]
        self._try(f"{task}: tanks full or empty", damages)
        # Where s is below 1, one tank at a time is changed for as long as s falls.
        while extents := [e for e in extents if 0 < self._scores[e].high < 1]:
            before = [self._scores[extent] for extent in extents]
            damages = [
                score.at_high._replace(full=full)
                for score in before
                for full in self._tanks.neighbours(score.at_high.breached, score.at_high.full)
            ]
            self._try(f"{task}: single tanks", damages)
            pairs = zip(extents, before, strict=True)
            extents = [extent for extent, was in pairs if self._scores[extent].high < was.high]

    def _try(self, task: str, damages: Sequence[Damage], reach: float = _FIRST_REACH) -> None:
        scores, reach = self._scores, min(reach, self._whole_range)
        for start in range(0, len(damages), _BATCH):
            report_progress(task, start, len(damages))
            for score in self._scored(damages[start : start + _BATCH], reach):
                extent = score.at_low[:2]
                scores[extent] = scores[extent].worse(score) if extent in scores else score
        if damages:
            report_progress(task, len(damages), len(damages))

    def _scored(self, damages: Sequence[Damage], reach: float) -> list[Score]:
        """The curve is followed beyond `reach` only where the rest of it could change s."""
        damages = [damage._replace(max_range=reach) for damage in damages]
        draughts = self._draughts[[damage.loading for damage in damages]]
        results = as_results(self.floater, *flood(self.floater, damages, self.rules), self.method)
        s = case_s(results, draughts, self.method)
        bounds = zip(s.low.tolist(), s.high.tolist(), damages, strict=True)
        scores = [Score(low, high, damage, damage) for low, high, damage in bounds]
        if reach < self._whole_range:
            goes_on = results.range > reach - _SAME_ANGLE
            at_best = evolve(
                results,
                gz_max=np.where(goes_on, UNBOUNDED, results.gz_max),
                range=np.where(goes_on, self._whole_range, results.range),
            )
            most = case_s(at_best, draughts, self.method)
            again = np.flatnonzero((most.low > s.low) | (most.high > s.high)).tolist()
            whole = self._scored([damages[at] for at in again], self._whole_range) if again else []
            for at, score in zip(again, whole, strict=True):
                scores[at] = score
        return scores


def _seconds(method: Method, name: Definition, otherwise: float) -> float:
    return (known(method.number(name)) if method.versions(name) else None) or otherwise
