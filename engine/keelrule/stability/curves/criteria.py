"""Which figures each list of conditions takes from a GZ curve. The limits are the rulebook's."""

from collections.abc import Callable, Mapping
from typing import cast

import numpy as np
from attrs import define, field

from keelrule.language.columns import ALWAYS, UNBOUNDED, Number
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import FactValue, Span
from keelrule.stability.curves.curve import GzCurve, PositiveRange
from keelrule.stability.curves.heeling import Weather, heel_under, weather
from keelrule.stability.method import Method, known, span_of

DAMAGE, INTACT = "damage_results", "intact_conditions"
_NO_RANGE = PositiveRange(((0.0, 0.0),), 0.0, None)
_WEATHER = ("steady_wind_heel", "weather_area_a", "weather_area_b")


@define
class CurveFigures:
    figures: dict[str, Span] = field(factory=dict)
    area_limits: tuple[float, ...] = ()
    """The angles at which the criteria divide or end the areas."""
    weather: Weather | None = None
    needs: dict[str, set[str]] = field(factory=dict)
    """For a figure that is missing or only bounded, the facts that would determine it."""


Fields = Mapping[str, FactValue]


def _damaged(curve: GzCurve, cut: float | None, fields: Fields, method: Method) -> CurveFigures:
    part = next(iter(curve.ranges(cut)), _NO_RANGE)
    final = method.situation.rulebook.facts[DAMAGE].fields["stage"].options.meanings["final"]
    reach = method.gz_max_reach() if fields.get("stage", final) == final else UNBOUNDED
    # With no positive range, there is no equilibrium on the curve.
    heel = (curve.points[-1][0], UNBOUNDED) if part is _NO_RANGE else (part.heel, part.heel)
    found = CurveFigures(
        {"heel": heel, "range": part.range, "gz_max": part.greatest_lever(end=part.heel + reach)}
    )
    compartments = cast(Span | None, fields.get("compartments"))
    if end := compartments and _angle(method, Definition.RESIDUAL_AREA_END, compartments[0]):
        found.figures["area"], found.area_limits = part.area(end=end), (end,)
    return found


def _intact(curve: GzCurve, cut: float | None, fields: Fields, method: Method) -> CurveFigures:
    part = next(iter(curve.ranges(cut)), _NO_RANGE)
    found = CurveFigures({"angle_of_gz_max": part.angle_of_gz_max})
    middle = _angle(method, Definition.INTACT_MIDDLE_ANGLE)
    end = _angle(method, Definition.INTACT_END_ANGLE)
    if middle is not None and end is not None:
        found.area_limits = middle, end
        found.figures |= {
            "area_to_30": part.area(end=middle),
            "area_to_40": part.area(end=end),
            "area_30_to_40": part.area(middle, end),
            "gz_from_30": part.greatest_lever(middle),
        }
    if method.versions(Definition.STEADY_WIND_LEVER):
        found.figures["gz_max"] = part.gz_max
        _add_weather(found, curve, cut, _Inputs(fields), method)
    if method.versions(Definition.TURNING_LEVER):
        _add_passenger_heels(found, curve, _Inputs(fields), method)
    return found


@define
class _Inputs:
    fields: Fields

    def __call__(self, *names: str) -> list[Number]:
        return [self._number(name) for name in names]

    def _number(self, name: str) -> Number:
        """One that is not given is any positive figure."""
        low, high = cast(Span, self.fields.get(name, (1e-6, UNBOUNDED)))
        if low == high:
            return Number.of(low)
        return Number(np.array([low]), np.array([high]), lambda: {f"{INTACT}.{name}": ALWAYS})


def _add_weather(
    found: CurveFigures, curve: GzCurve, cut: float | None, given: _Inputs, method: Method
) -> None:
    wind = given("wind_area", "wind_lever", "displacement")
    rolling = given("draught", "kg", "gm", "waterline_length", "block_coefficient")
    steady = method.number(Definition.STEADY_WIND_LEVER, *wind)
    roll = method.number(Definition.ROLL_ANGLE, *rolling)
    for_wind = {name for number in wind for name in number.needs()}
    for_roll = {name for number in (roll, *rolling) for name in number.needs()}
    found.needs |= dict.fromkeys(_WEATHER, for_wind) | {"weather_area_a": for_wind | for_roll}
    gust, end = (
        method.number(Definition.GUST_LEVER, steady),
        _angle(method, Definition.WEATHER_END_ANGLE),
    )
    levers = span_of(steady), span_of(gust)
    if end is None or np.isnan(levers).any() or _absent(wind):
        return
    # A stronger wind gives more heel and less of area b. Area a may move either way.
    least, most = (
        weather(curve, cut, (s, g), _bounds(roll), end) for s, g in zip(*levers, strict=True)
    )
    found.weather, ends = most, (*least.area_a, *most.area_a)
    found.figures |= {
        "steady_wind_heel": (least.steady_heel[0], most.steady_heel[1]),
        "weather_area_a": (min(ends), max(ends)),
        "weather_area_b": (most.area_b[0], least.area_b[1]),
    }


def _absent(numbers: list[Number]) -> bool:
    return any(number.high[0] == UNBOUNDED for number in numbers)


def _add_passenger_heels(
    found: CurveFigures, curve: GzCurve, given: _Inputs, method: Method
) -> None:
    [displacement] = given("displacement")
    moment, turning = (
        method.fact("intact_crowding_moment"),
        given("draught", "kg", "waterline_length"),
    )
    lever = method.number(Definition.TURNING_LEVER, *turning)
    found.needs["crowding_heel"] = {*moment.needs(), *displacement.needs()}
    found.needs["turning_heel"] = {name for number in (lever, *turning) for name in number.needs()}
    if not _absent([displacement]):
        (least, most), (light, heavy) = _bounds(moment), span_of(displacement)
        found.figures["crowding_heel"] = heel_under(curve, (least / heavy, most / light))
    if not _absent(turning):
        found.figures["turning_heel"] = heel_under(curve, _bounds(lever))


def _bounds(number: Number) -> Span:
    """A formula with no value, such as the roll of a ship with a negative GM, bounds nothing."""
    low, high = span_of(number)
    return (0.0, UNBOUNDED) if np.isnan(low + high) else (max(low, 0.0), high)


def _angle(method: Method, name: str, *arguments: float) -> float | None:
    """None where no criterion for the ship has such an angle."""
    return known(method.number(name, *arguments)) if method.versions(name) else None


CRITERIA: dict[str, Callable[[GzCurve, float | None, Fields, Method], CurveFigures]] = {
    DAMAGE: _damaged,
    INTACT: _intact,
}
