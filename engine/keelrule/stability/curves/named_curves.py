"""Works out the figures of the damage results and intact conditions that give a GZ curve."""

from collections.abc import Callable, Mapping
from typing import cast

from attrs import evolve, frozen

from keelrule.language.columns import NONE, UNBOUNDED, Number
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import span_text
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import Fact, FactValue, ListItem, Span
from keelrule.ships.ship import Ship
from keelrule.stability.curves.curve import GzCurve, PositiveRange
from keelrule.stability.curves.reading import Exports, read_curve
from keelrule.stability.method import Method, known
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
    """The range in which she comes to rest. None if the curve is never positive."""
    area_limits: tuple[float, ...]
    """The angles at which the criteria part or end its areas."""
    figures: Figures


def curve_figures(
    ship: Ship, situation: Situation
) -> tuple[dict[str, FactValue], tuple[NamedCurve, ...]]:
    """The lists with each curve's figures as fields of its item, and the curves."""
    problems, reader, curves = Problems(), _Reader(ship, situation), []
    facts: dict[str, FactValue] = {}
    for name in (name for name in _CRITERIA if name in ship.facts):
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
            mend = "give the curve, or remove the angle and give figures that stop at it"
            raise refuse(self._ship.places[name], f"{cause}; {mend}")
        if written is None:
            return None
        curve = read_curve(written, self._units, self._ship.companions, self._read)
        if angle is None:
            cause = f"the curve of {quoted(item.label)} counts only up to its `{FLOODING_ANGLE}`"
            mend = "give it, or write `none` if no opening can flood her"
            raise refuse(written.place, f"{cause}; {mend}")
        used, last = next(iter(curve.ranges(cut)), None), curve.points[-1][0]
        part = used or PositiveRange(((0.0, 0.0),), 0.0, None)
        figures, limits = _CRITERIA[name](part, item.values, self._method)
        if used is None and "heel" in figures:
            figures["heel"] = last, UNBOUNDED  # she comes to rest nowhere on the curve
        return NamedCurve(name, position, item.label, curve, cut, used, limits, figures)


def _damaged(
    part: PositiveRange, fields: Mapping[str, FactValue], method: Method
) -> tuple[Figures, tuple[float, ...]]:
    figures = {"heel": (part.heel, part.heel), "range": part.range, "gz_max": part.gz_max}
    compartments = cast(Span | None, fields.get("compartments"))
    end = compartments and _angle(method, Definition.RESIDUAL_AREA_END, Number.of(compartments[0]))
    return (figures | {"area": part.area(end=end)}, (end,)) if end else (figures, ())


def _intact(
    part: PositiveRange, fields: Mapping[str, FactValue], method: Method
) -> tuple[Figures, tuple[float, ...]]:
    figures = {"angle_of_gz_max": part.angle_of_gz_max}
    middle, end = (
        _angle(method, Definition.INTACT_MIDDLE_ANGLE),
        _angle(method, Definition.INTACT_END_ANGLE),
    )
    if middle is None or end is None:
        return figures, ()
    figures["area_to_30"], figures["area_to_40"] = part.area(end=middle), part.area(end=end)
    figures["area_30_to_40"] = part.area(middle, end)
    figures["gz_from_30"] = part.greatest_lever(middle)
    return figures, (middle, end)


def _angle(method: Method, name: str, *arguments: Number) -> float | None:
    """None where no criterion of hers has such an angle."""
    return known(method.number(name, *arguments)) if method.versions(name) else None


_Criteria = Callable[
    [PositiveRange, Mapping[str, FactValue], Method], tuple[Figures, tuple[float, ...]]
]
_CRITERIA: dict[str, _Criteria] = {"damage_results": _damaged, "intact_conditions": _intact}


def _filled(item: ListItem, found: NamedCurve, fact: Fact) -> ListItem:
    """A stated figure may only narrow what the curve leaves open."""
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
