"""Calculates the figures of the damage results and intact conditions that give a GZ curve."""

import math
from collections.abc import Collection, Mapping
from typing import cast

from attrs import evolve, field, frozen

from keelrule.language.columns import NONE
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import span_text
from keelrule.rulebook.vocabulary import Fact, FactValue, ListItem, Span
from keelrule.ships.ship import Ship
from keelrule.stability.column_map import ColumnMap
from keelrule.stability.curves.criteria import CRITERIA, CurveFigures
from keelrule.stability.curves.curve import GzCurve, PositiveRange
from keelrule.stability.curves.heeling import Weather
from keelrule.stability.curves.reading import Exports, how_read, read_curve
from keelrule.stability.method import Method
from keelrule.values.documents import Node
from keelrule.values.errors import Place, Problems, quoted, refuse

CURVE, FLOODING_ANGLE = "gz_curve", "flooding_angle"
_SMALL_ANGLE, _LEAST_SHARE_OF_GM = 10, 0.5  # a test of plausibility, not a criterion
_LEAST_SHARE_OF_LEVER = 0.001
_FORM_STABILITY = 0.5
"""In metres: more than the form of a hull adds to the slope over the small angle."""

Figures = dict[str, Span]


@frozen
class NamedCurve:
    """The curve of one item of a list, with all that a plot of it would mark."""

    list: str
    position: int
    name: str
    curve: GzCurve
    flooding_angle: float | None
    used: PositiveRange | None
    """The range that starts at equilibrium. None if the curve is never positive."""
    area_limits: tuple[float, ...]
    """The angles at which the criteria divide or end its areas."""
    figures: Figures
    weather: Weather | None
    needs: Mapping[str, Collection[str]]
    """For a figure that is missing or only bounded, the facts that would determine it."""
    doubted: Figures = field(factory=dict)
    """The range that takes the place of a stated figure which the curve denies."""


def curve_figures(
    ship: Ship, situation: Situation
) -> tuple[dict[str, FactValue], tuple[NamedCurve, ...], tuple[str, ...]]:
    """The lists with each curve's figures as fields of its item, the curves, and remarks."""
    problems, reader, curves = Problems(), _Reader(ship, situation), []
    facts: dict[str, FactValue] = {}
    for name in (name for name in CRITERIA if name in ship.facts):
        items = list(cast(tuple[ListItem, ...], ship.facts[name]))
        for position, item in enumerate(items):
            with problems.gathered():
                if found := reader.curve_of(item, name, position):
                    curves.append(found)
                    filled = _filled(item, found, situation.rulebook.facts[name])
                    items[position] = evolve(filled, values={**filled.values, **found.doubted})
        facts[name] = tuple(items)
    problems.raise_any()
    return facts, tuple(curves), (*reader.remarks, *how_read(reader.files))


class _Reader:
    def __init__(self, ship: Ship, situation: Situation) -> None:
        self._ship, self._units = ship, situation.rulebook.units
        self._method = Method(situation, Place(ship.source))
        self._map = ColumnMap.of(ship.facts)
        self.files: Exports = {}
        self.remarks: list[str] = []

    def _doubted_gm(self, item: ListItem, curve: GzCurve) -> Figures:
        """A GM that is far from the slope of its own curve may be anything between the two.

        One that is too low is not on the safe side: it lowers the angle of roll.
        """
        stated = cast(Span | None, item.values.get("gm"))
        (start, upright), (angle, lever) = curve.points[:2]
        if not stated or start != 0 or not 0 < angle <= _SMALL_ANGLE:
            return {}
        slope = (lever - upright) / math.sin(math.radians(angle))
        too_high = stated[0] > 0 and slope < _LEAST_SHARE_OF_GM * stated[0]
        too_low = stated[1] < min(_LEAST_SHARE_OF_GM * slope, slope - _FORM_STABILITY)
        if not (too_high or too_low):
            return {}
        self.remarks.append(
            f"The GM of {quoted(item.label)}, {stated[0]:g} m, is inconsistent with its GZ curve,"
            f" whose slope up to {angle:g} deg gives {slope:.2f} m. Correct one of them."
        )
        return {"gm": (min(slope, stated[0]), max(slope, stated[1]))}

    def curve_of(self, item: ListItem, name: str, position: int) -> NamedCurve | None:
        written = cast(Node | None, item.values.get(CURVE))
        angle = cast(Span | None, item.values.get(FLOODING_ANGLE))
        cut = angle[0] if angle and angle[0] > NONE else None
        if written is None and cut is not None:
            cause = f"{quoted(item.label)} has a `{FLOODING_ANGLE}` but no `{CURVE}` to cut"
            fix = "give the curve, or remove the angle and give figures that stop at it"
            raise refuse(self._ship.places[name], f"{cause}; {fix}")
        if written is None:
            return None
        curve = read_curve(written, self._units, self._ship.companions, self.files, self._map)
        if angle is None:
            cause = f"the curve of {quoted(item.label)} counts only up to its `{FLOODING_ANGLE}`"
            fix = "give it, or write `none` if no opening can let water in"
            raise refuse(written.place, f"{cause}; {fix}")
        doubted = self._doubted_gm(item, curve)
        found = CRITERIA[name](curve, cut, {**item.values, **doubted}, self._method)
        if doubted and (share := _share_left(cast(Span, item.values["gm"]), doubted["gm"])) < 1:
            lower = GzCurve.of((heel, lever * share) for heel, lever in curve.points)
            _widen(found, CRITERIA[name](lower, cut, item.values, self._method), f"{name}.gm")
        used = next(iter(curve.ranges(cut)), None)
        return NamedCurve(
            *(name, position, item.label, curve, cut, used),
            *(found.area_limits, found.figures, found.weather, found.needs, doubted),
        )


def _share_left(stated: Span, doubted: Span) -> float:
    """Of each lever, if the GM is right and the curve is too high, as in feet read as metres."""
    return max(stated[1] / doubted[1], _LEAST_SHARE_OF_LEVER) if doubted[1] > stated[1] else 1.0


def _widen(found: CurveFigures, other: CurveFigures, needed: str) -> None:
    """Each figure may be that of either curve."""
    for key, own in found.figures.items():
        ends = *own, *other.figures.get(key, own)
        if (wider := (min(ends), max(ends))) != own:
            found.figures[key] = wider
            found.needs[key] = {*found.needs.get(key, ()), needed}


def _filled(item: ListItem, found: NamedCurve, fact: Fact) -> ListItem:
    """A stated figure may only narrow what the curve does not determine."""
    place = cast(Node, item.values[CURVE]).place
    for key, (low, high) in found.figures.items():
        stated = cast(Span | None, item.values.get(key))
        if stated and not low <= stated[0] <= high:
            type = fact.fields[key].type
            gives = f"its curve gives {span_text(type, low, high)}"
            cause = (
                f"{quoted(item.label)} states `{key}` as {span_text(type, *stated)}, but {gives}"
            )
            raise refuse(place, f"{cause}; remove the figure or the curve")
    return evolve(item, values={**found.figures, **item.values})
