"""Calculates the figures of the damage results and intact conditions that give a GZ curve."""

from collections.abc import Collection, Mapping
from typing import cast

from attrs import evolve, frozen

from keelrule.language.columns import NONE
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import span_text
from keelrule.rulebook.vocabulary import Fact, FactValue, ListItem, Span
from keelrule.ships.ship import Ship
from keelrule.stability.curves.criteria import CRITERIA
from keelrule.stability.curves.curve import GzCurve, PositiveRange
from keelrule.stability.curves.heeling import Weather
from keelrule.stability.curves.reading import Exports, read_curve
from keelrule.stability.method import Method
from keelrule.values.documents import Node
from keelrule.values.errors import Place, Problems, quoted, refuse

CURVE, FLOODING_ANGLE = "gz_curve", "flooding_angle"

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


def curve_figures(
    ship: Ship, situation: Situation
) -> tuple[dict[str, FactValue], tuple[NamedCurve, ...]]:
    """The lists with each curve's figures as fields of its item, and the curves."""
    problems, reader, curves = Problems(), _Reader(ship, situation), []
    facts: dict[str, FactValue] = {}
    for name in (name for name in CRITERIA if name in ship.facts):
        items = list(cast(tuple[ListItem, ...], ship.facts[name]))
        for position, item in enumerate(items):
            with problems.gathered():
                if found := reader.curve_of(item, name, position):
                    curves.append(found)
                    items[position] = _filled(item, found, situation.rulebook.facts[name])
        facts[name] = tuple(items)
    problems.raise_any()
    return facts, tuple(curves)


class _Reader:
    def __init__(self, ship: Ship, situation: Situation) -> None:
        self._ship, self._units = ship, situation.rulebook.units
        self._method = Method(situation, Place(ship.source))
        self._read: Exports = {}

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
        curve = read_curve(written, self._units, self._ship.companions, self._read)
        if angle is None:
            cause = f"the curve of {quoted(item.label)} counts only up to its `{FLOODING_ANGLE}`"
            fix = "give it, or write `none` if no opening can let water in"
            raise refuse(written.place, f"{cause}; {fix}")
        found = CRITERIA[name](curve, cut, item.values, self._method)
        used = next(iter(curve.ranges(cut)), None)
        return NamedCurve(
            *(name, position, item.label, curve, cut, used),
            *(found.area_limits, found.figures, found.weather, found.needs),
        )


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
