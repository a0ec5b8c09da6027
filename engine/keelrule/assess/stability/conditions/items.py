"""Puts calculated figures into a listed condition, beside those that it states."""

import math
from collections.abc import Iterator, Mapping
from typing import cast

import numpy as np

from keelrule.assess.stability.conditions.tolerances import ToleranceCheck, spanning
from keelrule.language.columns import NONE
from keelrule.rulebook.vocabulary import Fact, FactValue, ListItem, Span
from keelrule.stability.curves.curve import GzCurve, Point
from keelrule.stability.curves.named_curves import CURVE
from keelrule.stability.loading.intact import Intact
from keelrule.stability.loading.loading import Loading
from keelrule.values.documents import Node, from_python
from keelrule.values.errors import Place

_LOWER_IS_WORSE = (
    *("gm", "displacement", "flooding_angle", "deck_edge_angle", "angle_of_gz_max", "gz_from_30"),
    *("area_to_30", "area_to_40", "area_30_to_40", "weather_area_b", "gz_max"),
    *("floodable_length", "pair_floodable_length"),
)
_HIGHER_IS_WORSE = (
    *("kg", "wind_area", "wind_lever", "weather_area_a"),
    *("steady_wind_heel", "crowding_heel", "turning_heel"),
)


def worse(name: str, one: Span, other: Span) -> Span:
    """Where neither direction is the safe one, a verdict must hold for both."""
    if name in _LOWER_IS_WORSE:
        return min(one[0], other[0]), min(one[1], other[1])
    if name in _HIGHER_IS_WORSE:
        return max(one[0], other[0]), max(one[1], other[1])
    return spanning(one, other)


def with_figures(
    item: ListItem,
    figures: Mapping[str, float],
    loading: Loading,
    fields: Mapping[str, Fact],
    comparison: ToleranceCheck,
    keep_both: bool,
) -> dict[str, FactValue]:
    """The fields that the hull supplies or changes. With `keep_both`, one may become a span."""
    found: dict[str, FactValue] = {}
    for name in (name for name in figures if name in fields):
        value, stated = figures[name], _stated(item, name)
        span = value, value
        if stated is not None and name in loading.used:
            if abs(stated - value) < 1e-6:
                continue
        elif stated is not None:
            # A stated KG may be with or without the correction for free surfaces.
            own = (value - loading.correction if name == "kg" else value), value
            if math.isfinite(stated + value):
                comparison.compare(item.label, name, fields[name], stated, own)
            if keep_both or name in (*_LOWER_IS_WORSE, *_HIGHER_IS_WORSE):
                span = worse(name, span, (stated, stated))
        if math.isfinite(span[0]):
            found[name] = span
        elif fields[name].may_be_none:
            found[name] = NONE, NONE
    return {name: value for name, value in found.items() if value != item.values.get(name)}


def _stated(item: ListItem, name: str) -> float | None:
    span = cast(Span | None, item.values.get(name))
    return None if span is None else math.inf if span[0] == NONE else span[0]


def _disagreements(
    item: ListItem, intact: Intact, comparison: ToleranceCheck, *names: str
) -> Iterator[tuple[str, float]]:
    for name in names:
        stated, value = _stated(item, name), intact.figures.get(name)
        if (
            stated is not None
            and value is not None
            and comparison.differs(name, stated, (value,) * 2)
        ):
            yield name, stated


def other_loadings(
    item: ListItem, loading: Loading, intact: Intact, comparison: ToleranceCheck
) -> Iterator[dict[str, float]]:
    """The condition at each stated draught, trim, displacement or LCG that the hull disputes."""
    own = intact.figures
    trim = own.get("trim", _stated(item, "trim") or 0.0)
    same = {"kg": own["kg"], "tcg": loading.gravity[1], "trim": trim}
    for name, stated in _disagreements(item, intact, comparison, "draught", "trim", "displacement"):
        yield same | ({"draught": own["draught"]} if name == "trim" else {}) | {name: stated}
    for name, stated in _disagreements(item, intact, comparison, "lcg"):
        yield same | {"displacement": own["displacement"], name: stated}


def worse_of(intact: Intact, other: Intact) -> Intact:
    figures = dict(intact.figures)
    for name in figures.keys() & other.figures.keys() & {*_LOWER_IS_WORSE, *_HIGHER_IS_WORSE}:
        figures[name] = worse(name, (figures[name],) * 2, (other.figures[name],) * 2)[0]
    if intact.levers is None or other.levers is None:
        return Intact(figures, None)
    return Intact(figures, np.minimum(intact.levers, other.levers))


def stated_rise(item: ListItem, intact: Intact, comparison: ToleranceCheck) -> float:
    """How much higher G is by a stated GM or KG. It may allow for a free surface not listed."""
    found = _disagreements(item, intact, comparison, "gm", "kg")
    rises = ((stated - intact.figures[n]) * (1 if n == "kg" else -1) for n, stated in found)
    return max([0.0, *rises])


def lower_curve(
    label: str, points: list[Point], stated: GzCurve, comparison: ToleranceCheck
) -> list[Point]:
    """The calculated curve, lowered wherever a stated point lies below it."""
    angles, levers = np.array(points).T
    shared = [(angle, lever) for angle, lever in stated.points if angle <= angles[-1]]
    if not shared:
        return points
    at, own = np.array(shared).T
    ours = np.asarray(np.interp(at, angles, levers))
    for n in np.argsort(-np.abs(own - ours)):
        if comparison.differs(CURVE, own[n], (ours[n], ours[n])):
            stated_point = f"the stated GZ at {at[n]:g} deg is {own[n]:z.3f} m"
            comparison.warn(label, CURVE, f"{stated_point}, but the hull gives {ours[n]:z.3f} m")
            break
    lowered = levers + np.interp(angles, at, np.minimum(own - ours, 0))
    return list(zip(angles.tolist(), lowered.tolist(), strict=True))


def curve_node(points: list[Point], place: Place) -> Node:
    """With the top of the parabola through the highest points, which fixes the angle of GZmax."""
    at = int(np.argmax([lever for _, lever in points]))
    if 0 < at < len(points) - 2:
        angles, levers = np.array(points[at - 1 : at + 2]).T
        a, b, c = np.polyfit(angles, levers, 2).tolist()
        if a < 0 and abs(-b / (2 * a) - points[at][0]) > 1e-3:
            points = sorted([*points, (-b / (2 * a), c - b * b / (4 * a))])
    heel, gz = zip(*points, strict=True)
    return from_python({"heel": heel, "gz": gz}, place, by_key=False)
