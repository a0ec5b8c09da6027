"""The prescribed damages that are judged by s: bow, side, bottom and fore peak."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from keelrule.hull.damage.boundaries import THIN
from keelrule.hull.damage.compartments import spaced
from keelrule.hull.model import HullModel
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import ListItem, Span
from keelrule.stability.case_s import case_s
from keelrule.stability.from_hull.floating import Floater
from keelrule.stability.from_hull.layout import forward_perpendiculars, transverse_bulkheads
from keelrule.stability.from_hull.loadings import LoadingBeforeDamage
from keelrule.stability.from_hull.outcomes import FloodedShip, damage_name
from keelrule.stability.from_hull.prescribed.positions import (
    DamagePosition,
    along_the_bottom,
    along_the_side,
    forward_of,
)
from keelrule.stability.from_hull.worst import Case, Score, Search
from keelrule.stability.method import Method, known
from keelrule.stability.named_results import NamedDamage, as_items

BOW, SIDE, BOTTOM, FORE_PEAK = "bow", "side", "bottom", "fore peak"
MOST_LISTED = 10
"""Of one kind of damage in one loading condition."""


def positions_of(kind: str, model: HullModel, method: Method) -> list[DamagePosition]:
    def extent(name: str) -> float:
        return float(method.exact(method.number(name), f"the {kind} damage")[0])

    perpendicular, foremost = forward_perpendiculars(model, method)
    if kind == BOW:
        return [forward_of(model, perpendicular - extent(Definition.BOW_DAMAGE_REACH))]
    if kind == FORE_PEAK:
        distance = method.fact("collision_bulkhead_distance")
        if not distance.high[0] < perpendicular:
            method.exact(distance, "the fore peak")
        # A distance that is in dispute is a range, and still means the one bulkhead within it.
        aft, forward = perpendicular - distance.high[0], foremost - distance.low[0]
        within = (x for x in transverse_bulkheads(model, method) if aft - THIN < x < forward + THIN)
        return [forward_of(model, min(within, default=float(aft)))]
    if kind == BOTTOM:
        breadths = Definition.BOTTOM_DAMAGE_BREADTH, Definition.BOTTOM_DAMAGE_BREADTH_FORWARD
        return list(
            along_the_bottom(
                model,
                extent(Definition.BOTTOM_DAMAGE_LENGTH),
                (extent(breadths[0]), extent(breadths[1])),
                perpendicular - extent(Definition.BOTTOM_DAMAGE_FORWARD_PART),
                max(extent(Definition.BOTTOM_DAMAGE_HEIGHT), _height_under_lower_holds(method)),
            )
        )
    length = extent(Definition.SIDE_DAMAGE_LENGTH)
    is_anywhere = method.truth(Definition.SIDE_DAMAGE_CROSSES_BULKHEADS).may[0]
    return list(
        along_the_side(
            model,
            method.particular("deepest_draught")[0],
            length,
            extent(Definition.SIDE_DAMAGE_PENETRATION),
            extent(Definition.SIDE_DAMAGE_TOP),
            spaced(transverse_bulkheads(model, method), length),
            math.inf if is_anywhere else 0,
        )
    )


def _height_under_lower_holds(method: Method) -> float:
    """The rooms do not show which hold is meant, so this height is taken along the whole ship."""
    name = Definition.LOWER_HOLD_DAMAGE_HEIGHT
    return (known(method.number(name)) if method.versions(name) else None) or 0.0


def may_have_large_hold(method: Method) -> bool:
    """Whether that height may apply, although the ship file does not show that it does."""
    has_rule = bool(method.versions(Definition.LOWER_HOLD_DAMAGE_HEIGHT))
    return has_rule and not _height_under_lower_holds(method)


class Survival:
    """The least s of a damage at each of its positions, from each loading condition."""

    def __init__(
        self, kind: str, model: HullModel, method: Method, loadings: Sequence[LoadingBeforeDamage]
    ) -> None:
        self.kind, self.method = kind, method
        self.positions = positions_of(kind, model, method)
        self._search = Search(Floater(model, loadings), method)
        cases = [
            Case(number, position.extents[0], partial(iter, position.extents[1:]))
            for number in range(len(loadings))
            for position in self.positions
        ]
        self._scores = self._search.worst(cases, f"{kind.capitalize()} damage")

    @property
    def least_s(self) -> Span:
        return min(s.low for s in self._scores), min(s.high for s in self._scores)

    def items(self) -> tuple[ListItem, ...]:
        """The worst position in each loading condition, and others where s is below 1."""
        chosen = list(self._worst())
        results = self._search.results([score for _, score in chosen])
        loadings = [self._search.floater.loadings[score.at_low.loading] for _, score in chosen]
        draughts = np.array([loading.name for loading in loadings])
        results = results.only(case_s(results, draughts, self.method).counted)
        damages = []
        for case, ship in zip(results.case.tolist(), results.details, strict=True):
            assert isinstance(ship, FloodedShip)
            choices = {"damage": self.kind, "draught": loadings[case].name}
            damages.append(NamedDamage(damage_name(ship, chosen[case][0].side), choices))
        trims = np.array([loading.trim for loading in loadings])[results.case]
        return as_items(results.each_a_case(), damages, self.method, {"trim": trims})

    def _worst(self) -> Iterator[tuple[DamagePosition, Score]]:
        """Of positions with the same s, the one with the least righting lever is the worse."""
        results, count = self._search.results(self._scores), len(self.positions)
        levers = np.full(len(self._scores), np.inf)
        np.fmin.at(levers, results.case[results.is_final], results.gz_max[results.is_final])
        for start in range(0, len(self._scores), count or 1):
            scores = dict(enumerate(self._scores[start : start + count]))
            order = sorted(scores, key=lambda at: (scores[at].high, levers[start + at]))
            first_with = {scores[at].at_high: at for at in reversed(order)}
            below_one = [at for at in order if at in first_with.values() and scores[at].high < 1]
            lowest = min(order, key=lambda at: scores[at].low)
            for at in dict.fromkeys([order[0], lowest, *below_one[:MOST_LISTED]]):
                yield self.positions[at], scores[at]
